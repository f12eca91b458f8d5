import assert from "node:assert/strict";
import { basename, join } from "node:path";
import { parseScript } from "../../../lib/amber/load.ts";
import { loadScript, precompileScripts, renderScript, ScriptRunner } from "../../../lib/amber/mod.ts";
import { Adapter } from "../../../lib/gpu/mod.ts";
import { encodePng } from "../../../lib/image/mod.ts";
import { compileSource } from "../../../lib/shader/mod.ts";
import { ROOT, tempFolder } from "../../support/mod.ts";
import { amber, compute, GRAPHICS, SCRIPTS } from "./support.ts";

/** A test that gets a function to run the text of scripts with. */
function scriptTest(name, body, validation = true) {
  Deno.test(name, async (test) => {
    using adapter = Adapter.open({ validation });
    using runner = new ScriptRunner(adapter);
    await body(async (text, file = "s", options) => await runner.run(await parseScript(text, file, options)), test);
  });
}

const PASSED = { failures: [] };
const RED_SQUARE = [GRAPHICS, "ATTACH f", "FRAMEBUFFER_SIZE 2 1"];

scriptTest("each script passes, and fails where its expectations are made wrong", async (run, test) => {
  await precompileScripts(SCRIPTS);
  for (const file of SCRIPTS) {
    await test.step(basename(file), async () => {
      const lines = Deno.readTextFileSync(file).split("\n");
      assert.deepEqual(await run(lines.join("\n")), PASSED);
      const isExpectation = (line) => /^(EXPECT \w+ IDX|probe|relative)/.test(line);
      const spoil = (line) => line.replace(/-?[\d.]+(?=\)?$)/, (value) => value > 100 ? 3 : Number(value) + 9);
      const { failures } = await run(lines.map((line) => isExpectation(line) ? spoil(line) : line).join("\n"));
      assert.deepEqual(failures.map(({ line }) => line), lines.flatMap((line, i) => isExpectation(line) ? i + 1 : []));
    });
  }
});

scriptTest("a failure comes once, with the image as it was then", async (run) => {
  const { failures } = await run(amber(
    "BUFFER b FORMAT B8G8R8A8_UNORM",
    ...RED_SQUARE,
    "BIND BUFFER b AS color LOCATION 0\nEND",
    "RUN p DRAW_RECT POS 1 0 SIZE 1 1",
    "REPEAT 3\nEXPECT b IDX 0 0 SIZE 2 1 EQ_RGB 255 0 0\nCLEAR p\nEND",
  ));
  assert.deepEqual(failures, [{
    line: 16,
    message: 'expected (255, 0, 0), but "b" has (0, 0, 0) at (0, 0) (1 of 2 pixels wrong)',
    image: { width: 2, height: 1, data: Uint8Array.of(0, 0, 0, 0, 255, 0, 0, 255) },
  }]);
});

scriptTest("what the device lacks skips a script before any fault in it counts", async (run) => {
  const lacks = async (text) => (await run(text)).skipped.replace(/.* lacks /, "");
  assert.equal(
    await lacks("[require]\nVK_EXT_nothing\nsparseResidency16Samples\n[nonsense]"),
    "sparseResidency16Samples, VK_EXT_nothing",
  );
  assert.equal(await lacks(amber("PIPELINE nonsense p", "DEVICE_EXTENSION VK_EXT_nothing")), "VK_EXT_nothing");
  assert.equal(await lacks(amber("INSTANCE_EXTENSION VK_KHR_win32_surface")), "VK_KHR_win32_surface");
  const stage = "SubgroupSupportedStages.missKHR";
  assert.equal(
    await lacks(amber("DEVICE_FEATURE SubgroupSupportedOperations.basic", `DEVICE_FEATURE ${stage}`)),
    stage,
  );
  const target = (declaration) => amber(declaration, GRAPHICS, "BIND BUFFER b AS color LOCATION 0\nEND\nCLEAR p");
  assert.equal(await lacks(target("BUFFER b FORMAT R8G8B8A8_UNORM SAMPLES 64")), "images with 64 samples");
  assert.match(await lacks(target("BUFFER b FORMAT R64G64B64_SFLOAT")), /R64G64B64_SFLOAT/);

  const kernel = amber("DEVICE_FEATURE shaderInt64", "SHADER compute c OPENCL-C");
  await assert.rejects(run(kernel), { name: "InputError", message: /^s:3:18: vkgold does not run OpenCL C/ });
});

scriptTest("a feature that one script turned on is off for the next", async (run) => {
  const script = [compute("layout(binding = 0) buffer B { double d; }; void main() { d *= 2; }")];
  script.unshift("BUFFER b DATA_TYPE double DATA 2 END");
  script.push("BIND BUFFER b AS storage DESCRIPTOR_SET 0 BINDING 0\nEND\nRUN p 1 1 1\nEXPECT b IDX 0 EQ 4");
  assert.deepEqual(await run(amber("DEVICE_FEATURE shaderFloat64", ...script)), PASSED);
  await assert.rejects(run(amber(...script)), {
    name: "ValidationError",
    message: /^s:11: .*Float64.*\nWith --validation off, /s,
  });
  assert.deepEqual(await run(amber("DEVICE_FEATURE shaderFloat64", ...script)), PASSED);
});

scriptTest(
  "a shader that needs what the device does not offer is skipped, though the script names nothing",
  async (run) => {
    const shader = `#extension GL_NV_shader_sm_builtins : require
    layout(binding = 0) buffer B { uint b; }; void main() { b = gl_SMCountNV; }`;
    const script = amber(
      "BUFFER b DATA_TYPE uint32 DATA 0 END",
      compute(shader),
      "BIND BUFFER b AS storage DESCRIPTOR_SET 0 BINDING 0\nEND\nRUN p 1 1 1\nEXPECT b IDX 0 NE 0",
    );
    assert.match((await run(script, "s", { targetEnv: "spv1.3" })).skipped, /lacks shaderSMBuiltins$/);
  },
);

scriptTest("a size that the script did not give is called the default", async (run) => {
  const messageOf = async (text) => (await run(text)).failures[0].message;
  const probe = "END\nEXPECT framebuffer IDX 255 0 SIZE 1 1 EQ_RGB 0 0 0";
  const script = (...size) =>
    amber(
      "BUFFER framebuffer FORMAT R8G8B8A8_UNORM",
      GRAPHICS,
      "BIND BUFFER framebuffer AS color LOCATION 0",
      ...size,
      probe,
    );
  assert.match(await messageOf(script()), /is 250x250 by default; set its size with FRAMEBUFFER_SIZE$/);
  assert.match(await messageOf(script("FRAMEBUFFER_SIZE 250 250")), /is 250x250$/);
  assert.match(
    await messageOf("[vertex shader passthrough]\n[test]\nclear\nprobe rgb (255, 0) (0, 0, 0)"),
    /by default; .* fbsize in \[require\]$/,
  );
});

scriptTest("an error that another target would cure names the oldest such target", async (run) => {
  const assembly = (instruction) =>
    amber(`SHADER compute c SPIRV-ASM
      OpCapability Shader
      OpMemoryModel Logical GLSL450
      OpEntryPoint GLCompute %main "main"
      OpExecutionMode %main LocalSize 1 1 1
      %void = OpTypeVoid
      %function = OpTypeFunction %void
      %float = OpTypeFloat 32
      %first = OpTypeStruct %float
      %second = OpTypeStruct %float
      %zero = OpConstantNull %first
      %main = OpFunction %void None %function
      %entry = OpLabel
      %copy = ${instruction} %second %zero
      OpReturn
      OpFunctionEnd\nEND\nPIPELINE compute p\nATTACH c\nEND\nRUN p 1 1 1`);
  await assert.rejects(run(assembly("OpCopyLogical")), { message: /^s:15:.*compile with --target-env spv1\.4\.$/s });
  assert.deepEqual(await run(assembly("OpCopyLogical"), "s", { targetEnv: "spv1.4" }), PASSED);
  await assert.rejects(run(assembly("OpCopyLogically")), ({ message }) => !message.includes("--target-env"));
});

scriptTest("an instance extension is turned on, for its script alone", async (run) => {
  const swapchain = "DEVICE_EXTENSION VK_KHR_swapchain\nBUFFER b DATA_TYPE int32 DATA 1 END\nEXPECT b IDX 0 EQ 1";
  assert.deepEqual(await run(amber("INSTANCE_EXTENSION VK_KHR_surface", swapchain)), PASSED);
  await assert.rejects(run(amber(swapchain)), { name: "ValidationError", message: /VK_KHR_surface/ });
});

scriptTest("an extension brings its features, subgroups can be sized, and indices can be bytes", async (run) => {
  const subgroups = amber(
    "DEVICE_EXTENSION VK_KHR_zero_initialize_workgroup_memory\nDEVICE_FEATURE SubgroupSizeControl.subgroupSizeControl",
    "BUFFER b DATA_TYPE uint32 DATA 7 7 END",
    compute(`#extension GL_EXT_null_initializer : require
      #extension GL_KHR_shader_subgroup_basic : require
      shared uint zero = {};
      layout(binding = 0) buffer B { uint b, size; };
      void main() { b = zero; size = gl_SubgroupSize; }`),
    "SUBGROUP c\nREQUIRED_SIZE MAX\nEND\nBIND BUFFER b AS storage DESCRIPTOR_SET 0 BINDING 0\nEND",
    "RUN p 1 1 1\nEXPECT b IDX 0 EQ 0\nEXPECT b IDX 4 NE 7",
  );
  assert.deepEqual(await run(subgroups, "s", { targetEnv: "vulkan1.1" }), PASSED);
  assert.match((await run(subgroups.replace("MAX", "1"), "s", { targetEnv: "vulkan1.1" })).skipped, /subgroups of 1 /);
  await assert.rejects(run(subgroups), /SPIR-V version 1\.3 or later; choose a newer target environment/);

  const indexed = amber(
    "DEVICE_FEATURE IndexTypeUint8Features.indexTypeUint8\nBUFFER b FORMAT R8G8B8A8_UNORM",
    "BUFFER corners DATA_TYPE vec2<float> DATA 0 0  -1 -1  9 -1  -1 9 END\nBUFFER order DATA_TYPE uint8 DATA 0 1 2 0 END",
    ...RED_SQUARE,
    "VERTEX_DATA corners LOCATION 0\nINDEX_DATA order\nBIND BUFFER b AS color LOCATION 0\nEND",
    "RUN p DRAW_ARRAY AS TRIANGLE_LIST INDEXED START_IDX 1\nEXPECT b IDX 0 0 SIZE 2 1 EQ_RGB 255 0 0",
  );
  assert.deepEqual(await run(indexed), PASSED);
});

scriptTest("three components make one texel, in an image that the device does not list too", async (run) => {
  const script = amber(
    "IMAGE rgb FORMAT R8G8B8_UNORM WIDTH 2 DATA 1 2 3 4 5 6 END\nBUFFER b DATA_TYPE uint32 SIZE 2 FILL 0",
    compute(`layout(binding = 0) uniform sampler2D image; layout(binding = 1) uniform samplerBuffer texels;
      layout(binding = 2) buffer B { uint a, b; };
      void main() { a = packUnorm4x8(texelFetch(image, ivec2(1, 0), 0)); b = packUnorm4x8(texelFetch(texels, 1)); }`),
    "BIND BUFFER rgb AS combined_image_sampler SAMPLER s DESCRIPTOR_SET 0 BINDING 0",
    "BIND BUFFER rgb AS uniform_texel_buffer DESCRIPTOR_SET 0 BINDING 1",
    "BIND BUFFER b AS storage DESCRIPTOR_SET 0 BINDING 2\nEND\nRUN p 1 1 1\nEXPECT b IDX 0 EQ 0xff060504 0xff060504",
  );
  assert.deepEqual(await run(script.replace("IMAGE", "SAMPLER s\nIMAGE")), PASSED);
}, false);

scriptTest("what would mislead the driver is an error at its line", async (run) => {
  const refused = (message, ...lines) => assert.rejects(run(amber(...lines)), { name: "InputError", message });
  const start = [
    "BUFFER b DATA_TYPE int32 DATA 0 END",
    compute("layout(binding = 1) buffer B { int i; } b[2]; void main() { b[1].i++; }"),
  ];
  const bound = (how, more = "") => `BIND ${how} DESCRIPTOR_SET 0 BINDING 1 ${more}\nEND\nRUN p 1 1 1`;
  await refused(/^s:4: 'oops': undeclared/, compute("void main() { oops; }"), "END");
  await refused(/^s:10: the shader uses set 0, binding 1, but nothing/, ...start, "END\nRUN p 1 1 1");
  await refused(/^s:9:\d+: the shader has 2 descriptors here, not 1/, ...start, bound("BUFFER b AS storage"));
  await refused(/^s:9:\d+: the shader has a storage-buffer here/, ...start, bound("BUFFER_ARRAY b b AS storage_image"));
  await refused(/^s:11: 8 bytes .* do not fit/, ...start, bound("BUFFER_ARRAY b b AS storage", "DESCRIPTOR_RANGE 4 8"));
  const asDepth = ["BUFFER b FORMAT R8_UNORM", GRAPHICS, "BIND BUFFER b AS depth_stencil\nEND\nCLEAR p"];
  await refused(/^s:12: "b" has the wrong format/, ...asDepth);
  await refused(/^s:10: there is no depth/, GRAPHICS, "END\nCLEAR_DEPTH p 0.5");
  await refused(
    /^s:12: "b" cannot be an image/,
    "BUFFER b DATA_TYPE mat2x2<float> SIZE 1 FILL 0",
    GRAPHICS,
    "BIND BUFFER b AS color LOCATION 0\nEND\nCLEAR p",
  );
});

Deno.test("files beside a script give its shaders and data, however the script was saved", async () => {
  const source = "#version 450\nlayout(binding = 0) buffer B { uint b; }; void main() { b += 1; }";
  const code = new Uint8Array((await compileSource(source, { stage: "compute" })).code.buffer);
  const steps = [
    "GLSL FILE sub\\a.comp",
    "SPIRV-BIN FILE a.spv",
    `SPIRV-HEX\n${code.toHex().replace(/../g, "0x$& ")}\nEND`,
  ];
  const script = amber(
    'BUFFER text DATA_TYPE uint32 SIZE 2 FILE TEXT "é t.txt"',
    "BUFFER binary DATA_TYPE uint32 SIZE 2 FILE BINARY a.bin",
    "BUFFER picture FORMAT R8G8B8A8_UNORM FILE PNG a.png",
    ...steps.map((how, i) =>
      `SHADER compute c${i} ${how}\nPIPELINE compute p${i}\nATTACH c${i}
      BIND BUFFER text AS storage DESCRIPTOR_SET 0 BINDING 0\nEND\nRUN p${i} 1 1 1`
    ),
    "EXPECT text EQ_BUFFER binary\nEXPECT picture IDX 0 1 SIZE 1 1 EQ_RGBA 5 6 7 8",
  );
  using folder = tempFolder({
    "a.amber": new Uint8Array(
      Uint16Array.from(`\ufeff${script.replaceAll("\n", "\r\n")}`, (c) => c.charCodeAt(0)).buffer,
    ),
    "sub/a.comp": source,
    "a.spv": code,
    "é t.txt": "1 # one\n0x10",
    "a.bin": new Uint8Array(Uint32Array.of(4, 16).buffer),
    "a.png": await encodePng({ width: 1, height: 2, data: Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8) }),
  });
  const loaded = await loadScript(folder.at("a.amber"));
  assert.deepEqual(
    loaded.files,
    ["a.amber", "é t.txt", "a.bin", "a.png", "sub/a.comp", "a.spv"].map((f) => folder.at(f)),
  );
  using adapter = Adapter.open({ validation: true });
  using runner = new ScriptRunner(adapter);
  assert.deepEqual([await runner.run(loaded), await runner.run(loaded)], [PASSED, PASSED]);
});

Deno.test("rendering gives the framebuffer, or the image of a name", async () => {
  const script = amber(
    "IMAGE grey FORMAT R32_SFLOAT WIDTH 1 FILL 0.2",
    ...RED_SQUARE,
    "END\nRUN p DRAW_RECT POS 0 0 SIZE 1 1",
  );
  using folder = tempFolder({ "a.amber": script });
  const pixels = async (
    image,
  ) => [...(await renderScript(folder.at("a.amber"), { image, validation: true })).image.data];
  assert.deepEqual(await pixels(), [255, 0, 0, 255, 0, 0, 0, 0]);
  assert.deepEqual(await pixels("grey"), [51, 51, 51, 255]);
  await assert.rejects(pixels("gray"), /no image named "gray"; did you mean "grey"/);
});

scriptTest("the script in the manual passes", async (run) => {
  const [script] = /^#!amber\n[^`]*/m.exec(Deno.readTextFileSync(join(ROOT, "docs/reference/amber.md")));
  assert.deepEqual(await run(script), PASSED);
});
