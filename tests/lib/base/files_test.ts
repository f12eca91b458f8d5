import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { relative } from "node:path";
import {
  decodeText,
  EnvironmentError,
  InputError,
  isInside,
  readBytes,
  resolveReference,
  walkFiles,
  writeFile,
} from "../../../lib/base/mod.ts";
import { tempFolder } from "../../support/mod.ts";

Deno.test("text reads the same in every encoding and line ending", () => {
  const text = "größe\n二\n";
  const utf16 = (each) => Buffer.from(each, "utf16le");
  const saved = [text, `\ufeff${text}`, text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "\r")]
    .flatMap((each) => [Buffer.from(each), utf16(each), utf16(each).swap16()]);
  for (const bytes of saved) assert.equal(decodeText(bytes, "a"), text);
});

Deno.test("a legacy code page is refused at its first odd byte, unless let through", () => {
  const bytes = Buffer.from("a\ngröße", "latin1");
  assert.throws(() => decodeText(bytes, "a.txt"), { message: /^a\.txt:2:3: this is not UTF-8 text; save/ });
  assert.equal(decodeText(bytes, "a.txt", { lenient: true }).slice(0, 5), "a\ngr\ufffd");
});

Deno.test("what is not a readable file is refused with its cause", async () => {
  using folder = tempFolder({ pointer: "version https://git-lfs.github.com/spec/v1\n", big: "12345" });
  await assert.rejects(readBytes(folder.at("absent")), /absent: cannot read: no such file/);
  await assert.rejects(readBytes(folder.path), /this is a folder/);
  await assert.rejects(readBytes(folder.at("pointer")), /Git LFS pointer/);
  await assert.rejects(readBytes(folder.at("big"), 4), /past the limit of 4/);
  await assert.rejects(readBytes("/dev/zero"), /this is a device/);
});

Deno.test("a write replaces the file behind a link, keeps its mode and leaves nothing else", () => {
  using folder = tempFolder({ real: "old" });
  Deno.chmodSync(folder.at("real"), 0o600);
  Deno.symlinkSync("real", folder.at("link"));
  writeFile(folder.at("link"), "new");
  assert.equal(Deno.readTextFileSync(folder.at("real")), "new");
  assert.equal(Deno.statSync(folder.at("real")).mode & 0o777, 0o600);
  assert.deepEqual([...Deno.readDirSync(folder.path)].map(({ name }) => name).sort(), ["link", "real"]);
});

Deno.test("a bad path is the user's fault, and a full disk the machine's", () => {
  using folder = tempFolder({ file: "" });
  assert.throws(() => writeFile(folder.at("file", "below"), "x"), InputError);
  assert.throws(() => writeFile("/dev/full", "x"), EnvironmentError);
});

Deno.test("walking is sorted, passes over hidden folders and survives a loop of links", () => {
  using folder = tempFolder({ "b/c": "", a: "", ".git/d": "", "node_modules/e": "" });
  Deno.symlinkSync("..", folder.at("b", "up"));
  assert.deepEqual(walkFiles(folder.path).map((file) => relative(folder.path, file)), ["a", "b/c"]);
});

Deno.test("neither dots, links nor a shared prefix pass for the inside of a folder", () => {
  using folder = tempFolder({ "in/a": "", "in2/a": "" });
  Deno.symlinkSync("../in2", folder.at("in", "link"));
  const inside = (path) => isInside(folder.at("in"), `${folder.path}/${path}`);
  assert.deepEqual(["in", "in/new/b", "in/..b"].map(inside), [true, true, true]);
  assert.deepEqual(["in/../in2/a", "in2/a", "in/link/new"].map(inside), [false, false, false]);
});

Deno.test("references may use backslashes", () => {
  assert.equal(resolveReference("scenes/a.json", "assets\\b.png"), "scenes/assets/b.png");
});
