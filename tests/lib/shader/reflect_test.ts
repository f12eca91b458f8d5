import assert from "node:assert/strict";
import fc from "fast-check";
import { InputError } from "../../../lib/base/mod.ts";
import { compileSource, shaderFromSpirv, typeName } from "../../../lib/shader/mod.ts";
import { SEEDED } from "../../support/mod.ts";

async function reflect(stage, body, targetEnv) {
  return (await compileSource(`#version 460\n${body}`, { stage, targetEnv })).interface;
}

Deno.test("every kind of descriptor is told apart, in old and new SPIR-V", async () => {
  const source = `#extension GL_EXT_nonuniform_qualifier : require
    layout(set = 1, binding = 0) uniform Settings { float gain; } settings;
    layout(binding = 0) readonly buffer Input { float x[]; };
    layout(binding = 1) writeonly buffer Output { float y[]; } outputs[2];
    layout(binding = 2) uniform sampler plain;
    layout(binding = 3) uniform utexture3D volumes[];
    layout(binding = 4) uniform samplerCubeArrayShadow shadows;
    layout(binding = 5, rg16i) uniform iimage2DMS target;
    layout(binding = 6) uniform samplerBuffer texels;
    layout(binding = 7, r32f) readonly uniform imageBuffer stored;
    layout(binding = 8, input_attachment_index = 0) uniform subpassInput previous;
    layout(binding = 9, r32ui) uniform uimage2D counter;
    void store() { outputs[1].y[0] = x[0]; }
    void main() {
      store();
      imageAtomicAdd(counter, ivec2(0), 1u);
      textureSize(usampler3D(volumes[int(settings.gain)], plain), 0);
    }`;
  for (
    const { bindings } of await Promise.all(["spv1.0", "vulkan1.3"].map((env) => reflect("fragment", source, env)))
  ) {
    assert.deepEqual(bindings.map((b) => [b.set, b.binding, b.kind, b.count, b.name, b.access, b.used].join(" ")), [
      "0 0 storage-buffer 1  read true",
      "0 1 storage-buffer 2 outputs write true",
      "0 2 sampler 1 plain read true",
      "0 3 sampled-image 0 volumes read true",
      "0 4 combined-image-sampler 1 shadows read false",
      "0 5 storage-image 1 target read-write false",
      "0 6 uniform-texel-buffer 1 texels read false",
      "0 7 storage-texel-buffer 1 stored read false",
      "0 8 input-attachment 1 previous read false",
      "0 9 storage-image 1 counter read-write true",
      "1 0 uniform-buffer 1 settings read true",
    ]);
    assert.equal(bindings[0].block.name, "Input");
    const plain = { arrayed: false, multisampled: false, depth: false };
    assert.deepEqual(bindings.slice(3, 6).map(({ image }) => image), [
      { ...plain, dimension: "3d", sampledType: "uint32" },
      { ...plain, dimension: "cube", sampledType: "float32", arrayed: true, depth: true },
      { ...plain, dimension: "2d", sampledType: "int32", multisampled: true, format: "rg16i" },
    ]);
  }
});

Deno.test("blocks have the offsets and strides of std140, std430 and scalar layout", async () => {
  const members = "{ float a; vec3 b; float c[2]; mat2x3 d; layout(row_major) mat2x3 e; Pair f[2]; }";
  const { bindings } = await reflect(
    "compute",
    `#extension GL_EXT_scalar_block_layout : require
    struct Pair { vec2 p; float q; };
    ${
      ["std140", "std430", "scalar"].map((l, i) => `layout(binding = ${i}, ${l}) buffer B${i} ${members} b${i};`).join(
        "\n",
      )
    }
    void main() {}`,
  );
  const layouts = bindings.map(({ block }) =>
    block.members.map(({ offset, type }) => type.stride ? `${offset}/${type.stride}` : offset).join(" ")
  );
  assert.deepEqual(layouts, [
    "0 16 32/16 64/16 96/16 144/16",
    "0 16 28/4 48/16 80/8 104/16",
    "0 4 16/4 24/12 48/8 72/12",
  ]);
  assert.deepEqual(bindings.map(({ block }) => block.size), [176, 136, 96]);
  const names = bindings[0].block.members.map(({ type }) => typeName(type));
  assert.deepEqual(names, ["float", "vec3", "float[2]", "mat2x3", "mat2x3", "Pair[2]"]);
});

Deno.test("specialization constants have their defaults, and may size workgroups and arrays", async () => {
  const source = `#extension GL_EXT_shader_explicit_arithmetic_types : require
    layout(local_size_x = 8, local_size_x_id = 9, local_size_y = 2) in;
    layout(constant_id = 2) const int N = -3;
    layout(constant_id = 0) const bool FAST = true;
    layout(constant_id = 3) const uint64_t BIG = 0xffffffffffffffffUL;
    layout(constant_id = 1) const float GAIN = 0.5;
    layout(push_constant) uniform Push { layout(offset = 8) float a; int b[N * -2 + 1][2]; };
    void main() { if (FAST && BIG > 0) float x = a * GAIN; }`;
  for (const found of await Promise.all(["spv1.0", "vulkan1.3"].map((env) => reflect("compute", source, env)))) {
    assert.deepEqual(found.constants.slice(0, 4), [
      { id: 0, name: "FAST", scalar: "bool", default: true },
      { id: 1, name: "GAIN", scalar: "float32", default: 0.5 },
      { id: 2, name: "N", scalar: "int32", default: -3 },
      { id: 3, name: "BIG", scalar: "uint64", default: 2n ** 64n - 1n },
    ]);
    assert.deepEqual([found.workgroupSize, found.workgroupSizeIds], [[8, 2, 1], [9, null, null]]);
    const members = found.pushConstants.members.map(({ offset, type }) => [offset, typeName(type)]);
    assert.deepEqual(members, [[8, "float"], [12, "int[7][2]"]]);
    assert.deepEqual(found.capabilities, ["Shader", "Int64"]);
  }
});

Deno.test("inputs and outputs come by location, without built-ins", async () => {
  const { inputs, outputs, extensions, workgroupSize } = await reflect(
    "vertex",
    `layout(location = 2) in mat4 world;
    layout(location = 0) in ivec2 cell;
    layout(location = 1) out dvec3 exact;
    void main() { gl_Position = world[gl_DrawID] * cell.x; }`,
    "spv1.0",
  );
  const list = (variables) => variables.map(({ location, type, name }) => `${location} ${typeName(type)} ${name}`);
  assert.deepEqual([list(inputs), list(outputs)], [["0 ivec2 cell", "2 mat4 world"], ["1 dvec3 exact"]]);
  assert.deepEqual([extensions, workgroupSize], [["SPV_KHR_shader_draw_parameters"], undefined]);
});

Deno.test("an entry point does not get the bindings of another, also where a group decorates them", async () => {
  const entry = (name) =>
    `%${name} = OpFunction %void None %signature\n%${name}0 = OpLabel
    %${name}1 = OpLoad %Block %${name}_data\nOpReturn\nOpFunctionEnd`;
  const source = `OpCapability Shader\nOpMemoryModel Logical GLSL450
    OpEntryPoint GLCompute %a "a"\nOpEntryPoint GLCompute %b "b"
    OpExecutionMode %a LocalSize 1 1 1\nOpExecutionMode %b LocalSize 1 1 1
    OpDecorate %Block Block\nOpMemberDecorate %Block 0 Offset 0
    OpDecorate %set DescriptorSet 3\n%set = OpDecorationGroup\nOpGroupDecorate %set %a_data %b_data
    OpDecorate %a_data Binding 1\nOpDecorate %b_data Binding 2
    %void = OpTypeVoid\n%signature = OpTypeFunction %void\n%float = OpTypeFloat 32
    %Block = OpTypeStruct %float\n%pointer = OpTypePointer Uniform %Block
    %a_data = OpVariable %pointer Uniform\n%b_data = OpVariable %pointer Uniform
    ${entry("a")}\n${entry("b")}`;
  const shader = await compileSource(source, { language: "spirv-assembly", entryPoint: "b", targetEnv: "spv1.0" });
  const found = shader.interface.bindings.map(({ set, binding, block }) => [set, binding, block.members[0].name]);
  assert.deepEqual(found, [[3, 2, "0"]]);
});

Deno.test("shared variables count where they are used, and push constants have their instance name", async () => {
  const { sharedBytes, pushConstantsName } = await reflect(
    "compute",
    `shared vec2 tile[4][8];
    shared uint total, unused[100];
    layout(push_constant) uniform Push { uint step; } pushed;
    void main() { atomicAdd(total, pushed.step); tile[0][0] = vec2(0); }`,
  );
  assert.deepEqual([sharedBytes, pushConstantsName], [4 * 8 * 8 + 4, "pushed"]);
});

Deno.test("no change to a module makes reflection hang or throw anything but an InputError", async () => {
  const source = `#version 460
    layout(local_size_x_id = 0) in;
    layout(constant_id = 1) const int N = 3;
    struct Part { mat3 m; vec2 v[N + 1]; };
    layout(binding = 0) buffer B { Part parts[2]; float rest[]; } b[2];
    layout(binding = 1) uniform sampler2DArray picture;
    layout(push_constant) uniform P { ivec3 at; } p;
    shared float sums[N];
    float read() { return texelFetch(picture, p.at, 0).x; }
    void main() { sums[0] = read(); b[1].rest[0] = sums[1]; }`;
  const { code } = await compileSource(source, { stage: "compute" });
  // Each array becomes its own element.
  const typeArray = 4 << 16 | 28;
  const cyclic = code.map((word, at) => code[at - 2] === typeArray ? code[at - 1] : word);
  assert.throws(() => shaderFromSpirv(cyclic), /nest deeper than 256/);

  // Small numbers are other ids, counts and kinds.
  const word = fc.oneof(fc.nat(code[3]), fc.nat(code[3]), fc.constantFrom(...code), fc.integer());
  const edits = fc.array(fc.tuple(fc.nat(code.length - 1), word), { minLength: 1, maxLength: 4 });
  const property = fc.property(edits, fc.nat(8 * code.length), (edits, end) => {
    const words = code.slice(0, end);
    for (const [at, value] of edits) words[at] = value;
    try {
      shaderFromSpirv(words);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 10 * SEEDED.numRuns });
});
