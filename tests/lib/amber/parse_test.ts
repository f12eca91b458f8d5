import assert from "node:assert/strict";
import fc from "fast-check";
import { parseScript } from "../../../lib/amber/load.ts";
import { warningsOf } from "../../../lib/amber/mod.ts";
import { InputError } from "../../../lib/base/mod.ts";
import { SEEDED } from "../../support/mod.ts";
import { amber, GRAPHICS, SCRIPTS } from "./support.ts";

async function assertRefusals(cases) {
  for (const [text, message] of cases) {
    const error = await parseScript(text, "s").then(({ fault }) => fault, (error) => error);
    assert.ok(error instanceof InputError, `${text}\n${error?.stack}`);
    assert.ok(error.message.startsWith(message), `${text}\n${error.message}`);
  }
}

async function contents(declaration) {
  const { type, count, initialize } = (await parseScript(amber(declaration), "s")).buffers.get("b");
  const bytes = new Uint8Array(count * type.size);
  initialize?.(bytes);
  return bytes.toHex();
}

Deno.test("a mistake in AmberScript has its line, column and remedy", async () => {
  const buffer = "BUFFER b DATA_TYPE int32 DATA 1 END";
  await assertRefusals([
    [amber("", "  BUFER b"), 's:3:3: unknown statement "BUFER"; did you mean "BUFFER"?'],
    [amber("BUFFER b \\", "  DATA_TYPE flaot"), 's:3:13: unknown data type "flaot"; did you mean "float"?'],
    [
      amber("BUFFER b FORMAT R8G8B8A8_UNROM"),
      's:2:17: unknown format "R8G8B8A8_UNROM"; did you mean "R8G8B8A8_UNORM"?',
    ],
    [amber("BUFFER b DATA_TYPE int8 DATA 1.5 END"), "s:2:30: expected a whole number for this type, but found 1.5"],
    [amber("BUFFER b DATA_TYPE vec2<int8> DATA 1 2 3 END"), "s:2:42: 3 values do not make whole elements"],
    [amber("BUFFER b DATA_TYPE int8 DATA 1", "2"), "s:2:8: this block has no END"],
    [amber("BUFFER b DATA_TYPE int8 SIZE -1"), "s:2:30: expected a count of elements, a whole number of 0 or more"],
    [amber("BUFFER b DATA_TYPE double SIZE 4000000000 FILL 1"), "s:2:8: a buffer of 32,000,000,000 bytes is past"],
    [amber("IMAGE b FORMAT R8_UINT DIM_2D WIDTH 2"), "s:2:37: this IMAGE needs a HEIGHT"],
    [amber("IMAGE b FORMAT R8_UINT WIDTH 2 DATA 1 END"), "s:2:39: an image of this size takes 2 values, not 1 value"],
    [amber("STRUCT t STRIDE 2", "float a", "END", "BUFFER b DATA_TYPE t"), 's:5:20: the members of "t" overlap'],
    [amber(buffer, buffer), 's:3:8: there is a buffer named "b" already'],
    [amber(buffer, "EXPECT b IDX 2 EQ 1"), "s:3:14: the offset 2 is not a multiple of the 4 bytes of int32"],
    [amber(buffer, "EXPECT b IDX 0 EQ"), "s:3:18: expected a number, but the line ends"],
    [amber(buffer, "EXPECT b IDX 0 TOLERANCE 1 LT 1"), 's:3:28: unknown comparison "LT"'],
    [amber("SAMPLER s MIN_LOD 2.0"), "s:2:19: MAX_LOD is less than MIN_LOD"],
    [amber("SHADER vertex v GLSL", "void main() {}"), "s:2:17: this block has no END"],
    [amber("SHADER compute c SPIRV-HEX", "03 02", "  2x", "END"), 's:4:3: expected a byte in hex, but found "2x"'],
    [amber("SHADER compute c OPENCL-C"), "s:2:18: vkgold does not run OpenCL C"],
    [
      amber("DEVICE_FEATURE Float16Int8Features.shaderFlaot16"),
      's:2:16: unknown feature "Float16Int8Features.shaderFlaot16"; did',
    ],
    [amber("PIPELINE compute p", "END"), "s:2:18: this pipeline has no compute shader"],
    [amber(GRAPHICS, "END extra"), 's:9:5: expected the end of the line, but found "extra"'],
    [amber(GRAPHICS, "END", "RUN p 1 1 1"), 's:10:7: unknown draw "1"'],
    [amber(GRAPHICS, "END", "RUN p DRAW_ARRAY AS POINT_LIST"), "s:10:21: this draw needs a pipeline with VERTEX_DATA"],
    [amber(GRAPHICS, "END", "CLEAR_COLOR p 0 0 256 0"), "s:10:19: expected blue, a whole number from 0 to 255"],
    [amber(GRAPHICS, "END", "REPEAT 1000001"), "s:10:8: expected a count, a whole number from 1 to 1000000"],
    [
      amber(GRAPHICS, "END", "DERIVE_PIPELINE q FROM p", "FRAMEBUFFER_SIZE 2 2", "END"),
      's:7:19: "framebuffer" is 250x250 here',
    ],
  ]);
});

Deno.test("a mistake in VkScript has its line, column and remedy", async () => {
  const test = (...lines) => ["[vertex shader passthrough]", "[test]", ...lines].join("\n");
  await assertRefusals([
    ["", "s: this script has no shader"],
    ["# comment\nBUFFER b", 's:2:1: expected a [section], but found "BUFFER"; AmberScript starts with #!amber'],
    ["\n[fragmnet shader]", 's:2:1: unknown section "fragmnet shader"; did you mean "fragment shader"?'],
    ["[test] probe all rgb 1 1 1", 's:1:1: "probe all rgb 1 1 1" follows a heading'],
    ["[require]\ngeometryShadr", 's:2:1: unknown feature "geometryShadr"; did you mean "geometryShader"?'],
    ["[vertex data]\n0/float/vec2 1/R8_UINT\n1 2", "s:3:4: expected a number, but the line ends"],
    ["[vertex data]\n0/float/mat2", 's:2:1: "0/float/mat2" is not an attribute'],
    [
      test("cullMode VK_CULL_MODE_BAK_BIT"),
      's:3:10: unknown value "VK_CULL_MODE_BAK_BIT"; did you mean "VK_CULL_MODE_BACK_BIT"?',
    ],
    [test("probe rgb (0, 0 (1, 1, 1)"), 's:3:17: expected ), but found "("'],
    [test("probe all rgb 1 1 1 1"), 's:3:21: expected the end of the line, but found "1"'],
    [test("compute 1 1 1"), "s:3:1: this command needs a [compute shader]"],
    [test("probe ssbo int 1:2 0 == 1"), "s:3:18: there is no buffer at 1:2"],
    [test("ssbo 0 subdata int 0 1", "ssbo 0 subdata float 4 1"), "s:4:16: the type of 0:0 is int, not float"],
    [test("ssbo 0 subdata vec3 0 1 2"), "s:3:25: vec3 takes a multiple of 3 values"],
    [test("draw arrays indexed POINT_LIST 0 1"), "s:3:34: [indices] has only 0 indices"],
  ]);
});

Deno.test("a script that cannot fail is warned of", async () => {
  const of = async (test) => String(warningsOf(await parseScript(`[vertex shader passthrough]\n[test]\n${test}`, "s")));
  assert.match(await of("clear"), /^s: this script expects nothing/);
  assert.match(await of("tolerance 1\nprobe all rgb 0 0 0"), /^s:4: .* allows any value/);
  assert.equal(await of("tolerance 1%\nprobe all rgb 0 0 0\ntolerance 0.5\nprobe all rgb 0 0 0"), "");
});

Deno.test("values become the bytes that their type and layout say", async () => {
  const cases = [
    ["BUFFER b DATA_TYPE int16 DATA -2 0x1234 END", "feff3412"],
    ["BUFFER b DATA_TYPE uint8 SIZE 3 SERIES_FROM 254 INC_BY 1", "feff00"],
    ["BUFFER b DATA_TYPE int64 DATA -9007199254740993 END", "ffffffffffffdfff"],
    ["BUFFER b DATA_TYPE float SIZE 2 FILL 1", "0000803f0000803f"],
    ["BUFFER b DATA_TYPE float DATA -0 -0.0 1e1 END", "000000000000008000002041"],
    // 0.3 lies nearer to 0x34cd.
    ["BUFFER b DATA_TYPE float16 DATA 0.3 -0.3 inf END", "cc34ccb4007c"],
    ["BUFFER b DATA_TYPE vec3<uint8> DATA 1 2 3 4 5 6 END", "0102030004050600"],
    ["BUFFER b DATA_TYPE vec2<uint32>[] STD140 DATA 1 2 END", "0100000002000000" + "00".repeat(8)],
    ["BUFFER b DATA_TYPE R5G6B5_UNORM_PACK16 DATA 0xf800 END", "00f8"],
    ["STRUCT t STRIDE 6\nint8 a\nint16 c # aligned\nEND\nBUFFER b DATA_TYPE t DATA 1 2 END", "010002000000"],
  ];
  for (const [declaration, hex] of cases) assert.equal(await contents(declaration), hex, declaration);
});

Deno.test("no change to a script makes a parser hang or throw anything but an InputError", async () => {
  const rays = new URL("../../rays/statements.amber", import.meta.url);
  const texts = [...SCRIPTS, rays].map((file) => Deno.readTextFileSync(file).split(/(\s+)/));
  const strange = [
    "",
    "\n",
    "\\\n",
    '"',
    "(",
    "%",
    "[",
    "END",
    "-1",
    "0",
    "1e999",
    "nan",
    "4294967295",
    "9".repeat(30),
    "__proto__",
    "constructor",
  ];
  const word = fc.oneof(
    fc.constantFrom(...strange),
    fc.constantFrom(...new Set(texts.flat())),
    fc.string({ unit: "binary" }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), word), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(fc.constantFrom(...texts), edits, async (words, edits) => {
    const text = edits.reduce((all, [at, word]) => all.with(at % all.length, word), words).join("");
    // Under the second name, VkScript goes to VkRunner's parser.
    for (const file of text.startsWith("#!amber") ? ["s"] : ["s", "s.shader_test"]) {
      await parseScript(text, file).catch((error) => assert.ok(error instanceof InputError && error.at, error.stack));
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 15 * SEEDED.numRuns });
});
