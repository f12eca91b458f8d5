// Our Vulkan layer, in programs that do not know of it.
import assert from "node:assert/strict";
import { delimiter, dirname, join } from "node:path";
import { vk } from "../../../lib/gpu/mod.ts";
import { decodeFrame } from "../../../lib/programs/frames.ts";
import { Pool } from "../../../lib/harness/workers/pool.ts";
import { readImage } from "../../../lib/image/mod.ts";
import { ROOT, run, swiftShaderEnv, tempFolder, vkgold } from "../../support/mod.ts";
import { deno, runWith, validatingOurLayer } from "./support.ts";

const NO_DISPLAY = { DISPLAY: "", WAYLAND_DISPLAY: "" };

Deno.test("frames of windowed programs", async (t) => {
  await using pool = new Pool({ jobs: 1 });

  await t.step("they are captured exactly and opaque, by a layer that is itself valid", async () => {
    using folder = tempFolder();
    const command = validatingOurLayer(deno(join(import.meta.dirname, "windowed.ts"), "Infinity"));
    const { endless } = await runWith(pool, folder, {
      programs: [{ name: "endless", command, env: NO_DISPLAY, frames: [9, 1, 2] }],
    }, { update: "missing" });
    assert.equal(endless.status, "passed", endless.message);
    for (const frame of [1, 2, 9]) {
      const { width, height, data } = await readImage(folder.at(`golden/endless.frame-${frame}.png`));
      assert.deepEqual([width, height], [37, 21]);
      assert.deepEqual(data, data.map((_, i) => [(i >> 2) % 37, Math.floor((i >> 2) / 37), frame, 255][i % 4]));
    }
  });

  await t.step("too few are a failure", async () => {
    using folder = tempFolder();
    const command = ["vkcube", "--c", "2", "--width", "16", "--height", "16"];
    const { short } = await runWith(pool, folder, {
      programs: [{ name: "short", command, env: NO_DISPLAY, frames: [1, 50] }],
    }, { update: "missing" });
    assert.deepEqual([short.status, short.checks], ["failed", []]);
    assert.match(short.message, /^the program ended, having presented [23] frames of 50/);
  });

  await t.step("the example project passes, and shows vkcube turning", async () => {
    const example = (name) => Deno.readFileSync(join(ROOT, "examples/programs", name));
    using folder = tempFolder({
      "triangle.ts": `import "${join(ROOT, "examples/triangle.ts")}";`,
      "programs/golden/triangle.screenshot.png": example("golden/triangle.screenshot.png"),
    });
    const settings = JSON.parse(new TextDecoder().decode(example("vkgold.json")));
    const env = { ...NO_DISPLAY, PATH: dirname(Deno.execPath()) + delimiter + Deno.env.get("PATH") };
    const programs = settings.programs.map((program) => ({ ...program, env }));
    const inner = { write: (name, text) => folder.write(`programs/${name}`, text) };
    const { triangle, cube } = await runWith(pool, inner, { ...settings, programs }, { update: "missing" });
    assert.deepEqual([triangle, cube].map(({ message }) => message), [undefined, undefined]);
    assert.deepEqual(triangle.checks.map(({ status }) => status), ["matched"]);
    const [first, tenth] = await Promise.all(
      [1, 10].map((n) => readImage(folder.at(`programs/golden/cube.frame-${n}.png`))),
    );
    // vkcube clears all four channels to 0.2.
    assert.deepEqual([...first.data.subarray(0, 4)], [51, 51, 51, 255]);
    assert.ok(first.data.some((value, i) => value !== tenth.data[i]));
  });
});

Deno.test("a program sees only the chosen device", async () => {
  const programs = [{ name: "engine", command: ["./engine", "{out}/a.ppm", "16"] }];
  using folder = tempFolder({ "vkgold.json": JSON.stringify({ version: 1, programs }) });
  assert.equal(
    (await run("cc", [join(import.meta.dirname, "engine.c"), "-o", folder.at("engine"), "-lvulkan"])).code,
    0,
  );
  const lavapipe = [...Deno.readDirSync("/usr/share/vulkan/icd.d")].find(({ name }) => name.startsWith("lvp_icd")).name;
  const drivers = [`/usr/share/vulkan/icd.d/${lavapipe}`, swiftShaderEnv().VK_DRIVER_FILES].join(delimiter);
  const options = { cwd: folder.path, env: { VK_DRIVER_FILES: drivers, VK_ICD_FILENAMES: drivers } };
  const { code, out } = await vkgold(["test", "--device", "1", "--update", "missing"], options);
  assert.equal(code, 0, out);
  // The vendors are Mesa, 0x10005, and Google, 0x1ae0.
  const vendor = /SwiftShader/.test(out) ? 0xe0 : 0x05;
  assert.deepEqual([...(await readImage(folder.at("golden/engine.a.png"))).data], [1, 1, vendor, 255]);
});

Deno.test("swapchain formats are read as their bits say", () => {
  const decode = (format, texels) => {
    const header = Uint32Array.of(format, 1, 1, texels.byteLength);
    return [...decodeFrame(Uint8Array.of(...new Uint8Array(header.buffer), ...new Uint8Array(texels.buffer))).data];
  };
  assert.deepEqual(decode(vk.Format.B8G8R8A8Srgb, Uint8Array.of(1, 2, 3, 4)), [3, 2, 1, 255]);
  assert.deepEqual(decode(vk.Format.R8G8B8A8Unorm, Uint8Array.of(1, 2, 3, 4)), [1, 2, 3, 255]);
  assert.deepEqual(decode(vk.Format.A2R10G10B10UnormPack32, Uint32Array.of(1023 << 20 | 1)), [65535, 0, 64, 65535]);
  assert.deepEqual(decode(vk.Format.R5G6B5UnormPack16, Uint16Array.of(31 << 11 | 21 << 5)), [255, 85, 0, 255]);
  assert.deepEqual(decode(vk.Format.R16G16B16A16Sfloat, Float16Array.of(8, -1, 0.5, 0)), [8, -1, 0.5, 1]);
  assert.throws(() => decode(vk.Format.Bc1RgbUnormBlock, Uint8Array.of()), /format 131 cannot be captured/);
});
