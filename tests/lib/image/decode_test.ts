import assert from "node:assert/strict";
import sharp from "sharp";
import { compareImages } from "../../../lib/compare/mod.ts";
import { decodeImage, encodePng, measureImage } from "../../../lib/image/mod.ts";
import { noise, picture } from "./support.ts";

const gradient = picture(32, 16, (x, y) => [8 * x, 16 * y, 128]);
const peer = ({ width, height, data }) => sharp(data, { raw: { width, height, channels: 4 } });

Deno.test("JPEG and WebP are told by their content and come out as RGBA", async () => {
  const jpeg = await peer(gradient).jpeg({ quality: 100, chromaSubsampling: "4:4:4" }).toBuffer();
  assert.ok(compareImages(gradient, await decodeImage(jpeg, "photo.png"), { maxDelta: 3 }).passed);
  const clear = picture(5, 3, (x, y) => [x, y, 7, 100 + x]);
  assert.deepEqual(await decodeImage(await peer(clear).webp({ lossless: true }).toBuffer(), "a"), clear);
  const grey = await peer(picture(8, 8, () => [90, 90, 90])).toColourspace("b-w").jpeg().toBuffer();
  assert.deepEqual([...(await decodeImage(grey, "grey.jpg")).data.subarray(0, 4)], [90, 90, 90, 255]);
});

Deno.test("an image is measured by its header", async () => {
  const hdr = new TextEncoder().encode("#?RADIANCE\n\n-Y 16 +X 32\n");
  const files = await Promise.all(["png", "jpeg", "webp"].map((format) => peer(gradient)[format]().toBuffer()));
  for (const { width, height } of await Promise.all([...files, hdr].map(measureImage))) {
    assert.deepEqual([width, height], [32, 16]);
  }
  assert.equal(await measureImage(files[0].subarray(0, 20)), undefined);
});

Deno.test("colour profiles and orientation are not applied", async () => {
  const tagged = await peer(picture(16, 8, () => [255, 0, 0])).withMetadata({ orientation: 6 }).withIccProfile("p3")
    .webp({ lossless: true }).toBuffer();
  // sRGB's red, as Display P3 stores it.
  assert.ok(compareImages(picture(16, 8, () => [234, 51, 35]), await decodeImage(tagged, "a"), { maxDelta: 1 }).passed);
});

Deno.test("truncated, empty and foreign files are named as such", async () => {
  const refuses = (bytes, message) => assert.rejects(decodeImage(bytes, "a"), { name: "InputError", message });
  await refuses((await peer(gradient).jpeg().toBuffer()).subarray(0, -20), /^a: damaged JPEG/);
  await refuses((await peer(gradient).webp().toBuffer()).subarray(0, -20), /^a: damaged WebP/);
  await refuses(await peer(gradient).gif().toBuffer(), /not a PNG, JPEG, WebP, .* or TGA image/);
  await refuses(new Uint8Array(), /empty/);
});

Deno.test("images that are decoded at once keep their own pixels and errors", async () => {
  const next = noise(256);
  const images = [0, 1, 2, 3, 4].map(() => picture(200, 200, () => [next(), next(), next()]));
  const files = await Promise.all(images.map((image) => encodePng(image)));
  const cut = decodeImage(files[0].subarray(0, -9), "cut.png", { threaded: true }).catch((error) => error);
  assert.deepEqual(await Promise.all(files.map((bytes) => decodeImage(bytes, "a", { threaded: true }))), images);
  assert.match(String(await cut), /^InputError: cut.png: damaged PNG: it is cut short/);
});
