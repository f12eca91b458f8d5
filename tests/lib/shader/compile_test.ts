import assert from "node:assert/strict";
import { compileShader, compileSource, shaderFromSpirv } from "../../../lib/shader/mod.ts";
import { tempFolder } from "../../support/mod.ts";

const sized = (width, before = "") => `#version 450\n${before}\nlayout(local_size_x = ${width}) in;\nvoid main() {}\n`;
const widthOf = (shader) => shader.interface.workgroupSize[0];
const compute = (source, options) => compileSource(source, { name: "a.comp", ...options });
const refused = (promise, message) => assert.rejects(promise, { name: "InputError", message });

const assembly = (body = "") =>
  `OpCapability Shader
OpMemoryModel Logical GLSL450
OpEntryPoint GLCompute %narrow "narrow"
OpEntryPoint GLCompute %wide "wide"
OpExecutionMode %narrow LocalSize 1 1 1
OpExecutionMode %wide LocalSize 9 1 1
%void = OpTypeVoid
%signature = OpTypeFunction %void
%narrow = OpFunction %void None %signature
%1 = OpLabel ; a comment, and then a blank line

${body}
OpReturn
OpFunctionEnd
%wide = OpFunction %void None %signature
%2 = OpLabel
OpReturn
OpFunctionEnd`;

Deno.test("the stage comes from the option, else the pragma, else the name", async () => {
  const empty = "#version 450\nvoid main() {}";
  const pragma = "#version 450\n#pragma shader_stage(vertex)\nvoid main() {}";
  const shaders = await Promise.all([
    compileSource(empty, { name: "A.FRAG" }),
    compileSource(empty, { name: "a.vert.glsl" }),
    compileSource(pragma, { name: "a.frag" }),
    compileSource(pragma, { name: "a.frag", stage: "compute" }),
    refused(compileSource(empty, { name: "a.glsl" }), /^a\.glsl: cannot tell which stage/),
  ]);
  assert.deepEqual(shaders.slice(0, 4).map(({ stage }) => stage), ["fragment", "vertex", "vertex", "compute"]);
});

Deno.test("each error of a batch goes to its own shader, with the user's file and line", async () => {
  const bad = "#version 450\nvoid main() {\n  missing = 1;\n  absent = 2;\n}";
  const [good] = await Promise.all([
    compute(sized(3, "#extension GL_no_such_thing : warn")),
    refused(compute(bad), "a.comp:3: 'missing': undeclared identifier\na.comp:4: 'absent': undeclared identifier"),
    refused(compute(bad, { name: "script.amber", stage: "compute", lineOffset: 10 }), /^script\.amber:13: 'missing'/),
    refused(compute(bad.replace("void", '#line 40 "my: file.frag"\nvoid')), /^my: file\.frag:41: 'missing'/),
    refused(compute("#version 450\n", { lineOffset: 7 }), /^a\.comp:7: .*Missing entry point/),
  ]);
  assert.deepEqual(good.warnings, ["a.comp:2: '#extension': extension not supported: GL_no_such_thing"]);
});

Deno.test("defines and the target environment reach the compiler", async () => {
  const source = sized("WIDTH + ON");
  const [old, usual] = await Promise.all([
    compute(source, { defines: { WIDTH: 4, ON: true }, targetEnv: "spv1.0" }),
    compute(source, { defines: { WIDTH: "2 * 4", ON: false } }),
  ]);
  assert.deepEqual([widthOf(old), old.code[1], widthOf(usual), usual.code[1]], [5, 0x10000, 8, 0x10500]);
});

Deno.test("options that are not what they claim never reach a command line", async () => {
  await refused(compute(sized(1), { defines: { "A -o x": 1 } }), /"A -o x" is not a name for a macro/);
  await refused(compute(sized(1), { optimize: ["-o", "x"] }), /"-o" is not a pass/);
  await refused(compute(sized(1), { optimize: ["--no-such-pass"] }), /^a\.comp: cannot optimize: .*no-such-pass/);
  await refused(compute(sized(1), { targetEnv: "vulkan12" }), /did you mean "vulkan1\.2"/);
});

Deno.test("optimization passes change the module", async () => {
  const { code } = await compute(sized(1), { optimize: ["--strip-debug"] });
  assert.ok(code.length < (await compute(sized(1))).code.length);
});

Deno.test("includes are found beside their file, in folders and among virtual files, however they were saved", async () => {
  const utf16 = (text) => new Uint8Array(Uint16Array.from(`\ufeff${text}`, (c) => c.charCodeAt(0)).buffer);
  using folder = tempFolder({
    "é x/a.comp": utf16(sized("A + B + C + D", '#include "sub\\a.h"\n#include <c.h>').replaceAll("\n", "\r\n")),
    "é x/sub/a.h": '\ufeff#define A 1\r\n#include "b.h"\r\n#include <virtual/d.h>',
    "é x/sub/b.h": utf16("#define B 2"),
    "common/c.h": "#define C 4",
  });
  const virtualFiles = { "virtual/d.h": '#include "../e.h"', "./e.h": "#define D 8" };
  const shader = await compileShader(folder.at("é x/a.comp"), { includeFolders: [folder.at("common")], virtualFiles });
  assert.equal(widthOf(shader), 15);
  assert.deepEqual(shader.files, ["é x/a.comp", "é x/sub/a.h", "é x/sub/b.h", "common/c.h"].map((f) => folder.at(f)));
});

Deno.test("a fault in or of an include has its place, and one that is switched off is none", async () => {
  const include = (name, virtualFiles) => compute(sized(1, `#include "${name}"`), { virtualFiles });
  const chain = Object.fromEntries(Array.from({ length: 70 }, (_, i) => [`${i}.h`, `#include "${i + 1}.h"`]));
  await Promise.all([
    refused(include("bad.h", { "bad.h": "\nnonsense;" }), /^bad\.h:2: /),
    refused(include("gone.h"), /^a\.comp:2: cannot find the include file gone\.h/),
    refused(include("0.h", chain), /^63\.h:1: includes nest deeper than 64/),
    refused(include("a.h", { "a.h": '\n#include "a.h"\n#include "a.h"' }), /^a\.h:2: a\.h includes itself/),
    include("a.h", { "a.h": '#if 0\n#include "gone.h"\n#endif' }),
    include("a.h", { "a.h": '#ifndef A\n#define A\n#include "b.h"\nint a;\n#endif', "b.h": '#include "a.h"' }),
    include("a.h", { "a.h": '#include "b.h"\n#include "b.h"', "b.h": '#pragma once\n#include "b.h"\nint b;' }),
  ]);
});

Deno.test("a changed include or option is not served from the cache", async () => {
  using folder = tempFolder({ "a.comp": sized("WIDTH", '#include "a.h"'), "a.h": "#define WIDTH 1 + MORE" });
  const width = async (MORE) => widthOf(await compileShader(folder.at("a.comp"), { defines: { MORE } }));
  assert.deepEqual([await width(1), await width(2)], [2, 3]);
  folder.write("a.h", "#define WIDTH 5 + MORE");
  assert.equal(await width(1), 6);
});

Deno.test("HLSL compiles at its entry point, and not without one", async () => {
  const source = "RWStructuredBuffer<float> data : register(u2);\n[numthreads(6, 1, 1)] void Fill() { data[0] = 1; }";
  const [shader] = await Promise.all([
    compileSource(source, { name: "a.comp.hlsl", entryPoint: "Fill" }),
    refused(compileSource(source, { name: "a.comp.hlsl" }), /^a\.comp\.hlsl: .*Entry point not found/),
  ]);
  const [{ kind, binding }] = shader.interface.bindings;
  assert.deepEqual([shader.entryPoint, widthOf(shader), kind, binding], ["Fill", 6, "storage-buffer", 2]);
});

Deno.test("assembly is validated, with the line of the instruction at fault", async () => {
  const assemble = (body, entryPoint) => compileSource(assembly(body), { name: "a.spvasm", entryPoint });
  assert.equal(widthOf(await assemble("", "wide")), 9);
  await refused(assemble("", "wid"), /no entry point named "wid"; did you mean "wide"/);
  await refused(assemble("  OpNonsense"), /^a\.spvasm:12:3: Invalid Opcode/);
  await refused(assemble("%x = OpCopyObject %void %undefined"), /^a\.spvasm:12: invalid SPIR-V: /);
});

Deno.test("a binary is taken in either byte order, and refused if it is damaged", async () => {
  const { code } = await compute(sized(7));
  const bytes = new Uint8Array(code.buffer);
  const swapped = bytes.map((_, i) => bytes[i ^ 3]);
  assert.deepEqual((await compileSource(swapped)).code, code);
  assert.equal(widthOf(shaderFromSpirv(code)), 7);
  await refused(compileSource(bytes.subarray(0, -4), { name: "a.spv" }), /^a\.spv: invalid SPIR-V/);
  await refused(compileSource(bytes.subarray(0, -1), { name: "a.spv" }), /^a\.spv: .* cut short/);
  await refused(compileSource("text", { name: "a.spv" }), /^a\.spv: this is not SPIR-V/);
  await refused(compileSource(bytes, { stage: "vertex" }), /no vertex entry point/);
});
