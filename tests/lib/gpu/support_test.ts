// What a device lacks is refused by name, and what it has works. Each test asks the device which of the two to expect.
import assert from "node:assert/strict";
import { UnsupportedError, ValidationError, vk } from "../../../lib/gpu/mod.ts";
import { shaderNeeds } from "../../../lib/gpu/shader_features.ts";
import { CAPABILITIES } from "../../../lib/shader/spirv/enumerants.ts";
import { contents, glsl, openDevice, sharedAdapter } from "../../support/gpu.ts";

const requiring = (extensions, body) =>
  extensions.split(" ").map((name) => `#extension GL_${name} : require\n`).join("") + body;
const buffer = (type) => `layout(binding = 0) buffer Out { ${type} v; };`;
const FLOAT_ATOMICS = "EXT_shader_atomic_float";

// A feature or extension, a compute shader that needs it, and the first word that the shader stores.
const NEEDS = [
  [
    "VK_AMD_shader_trinary_minmax",
    requiring("AMD_shader_trinary_minmax", `${buffer("uint")} void main() { v = max3(v, v + 1, 4); }`),
    4,
  ],
  ["shaderFloat64", `${buffer("uint")} void main() { v = uint(double(v) + 7.5lf); }`, 7],
  [
    "shaderBufferFloat32Atomics",
    requiring(FLOAT_ATOMICS, `${buffer("float")} void main() { atomicExchange(v, 2); }`),
    2 ** 30,
  ],
  [
    "shaderBufferFloat64Atomics",
    requiring(FLOAT_ATOMICS, `${buffer("double")} void main() { atomicExchange(v, 0); }`),
    0,
  ],
  [
    "shaderSharedFloat32AtomicAdd",
    requiring(FLOAT_ATOMICS, `${buffer("float")} shared float s; void main() { s = 1; atomicAdd(s, 1); v = s; }`),
    2 ** 30,
  ],
  [
    "shaderDeviceClock",
    requiring(
      "EXT_shader_realtime_clock",
      `${buffer("uint")} void main() { v = min(clockRealtime2x32EXT().x | 3, 3); }`,
    ),
    3,
  ],
  [
    "shaderSMBuiltins",
    requiring("NV_shader_sm_builtins", `${buffer("uint")} void main() { v = min(gl_SMCountNV, 1); }`),
    1,
  ],
];

const manyBlocks = (count) => {
  const indices = [...Array(count).keys()];
  return indices.map((i) => `layout(binding = ${i + 1}) uniform B${i} { uint p${i}; };`).join("\n") +
    `${buffer("uint")} void main() { v = ${indices.map((i) => `p${i}`).join(" + ")}; }`;
};

const [needing, vertex, half, red, reference, sampling] = await Promise.all([
  Promise.all(NEEDS.map(([, source]) => glsl("compute", source))),
  glsl(
    "vertex",
    "void main() { gl_Position = vec4(gl_VertexIndex == 1 ? 3 : -1, gl_VertexIndex == 2 ? 3 : -1, 0, 1); }",
  ),
  glsl(
    "fragment",
    requiring(
      "EXT_shader_explicit_arithmetic_types_float16",
      "layout(location = 0) out f16vec4 c; void main() { c = f16vec4(1); }",
    ),
  ),
  glsl("fragment", "layout(location = 0) out vec4 c; void main() { c = vec4(1, 0, 0, 1); }"),
  glsl(
    "compute",
    requiring(
      "EXT_buffer_reference",
      `layout(buffer_reference) buffer Cell { uint v; };
    layout(push_constant) uniform Push { Cell cell; }; void main() { cell.v += 5; }`,
    ),
  ),
  glsl(
    "compute",
    `${buffer("uint")} layout(binding = 1) uniform usampler2D fetched;
    layout(binding = 2) uniform utexture2D filtered; layout(binding = 3) uniform sampler how;
    void main() { v = texelFetch(fetched, ivec2(0), 0).r + textureLod(usampler2D(filtered, how), vec2(0), 0).r; }`,
  ),
]);

const lacking = (pattern) => (error) => error instanceof UnsupportedError && pattern.test(error.message);

Deno.test("support", async (t) => {
  using device = openDevice({ adapter: sharedAdapter() });
  const { adapter } = device;
  const run = (pipeline, inputs) =>
    device.submit((commands) => commands.dispatch({ pipeline, ...inputs, workgroups: 1 }));
  const graphics = (options) => () =>
    device.createGraphicsPipeline({ shaders: [vertex, red], colors: [{ format: vk.Format.R8G8B8A8Unorm }], ...options })
      [Symbol.dispose]();

  await t.step("what a shader needs is on without being asked for, or else named", async () => {
    for (const [i, [feature, , expected]] of NEEDS.entries()) {
      const make = () => device.createComputePipeline({ shader: needing[i] });
      if (!adapter.support.hasFeature(feature) && !adapter.support.provides(feature)) {
        assert.throws(make, (error) => error instanceof UnsupportedError && error.missing.includes(feature), feature);
        continue;
      }
      using pipeline = make(), Out = device.createBuffer({ size: 8 });
      await run(pipeline, { bindings: { Out } });
      assert.equal((await contents(Out))[0], expected, feature);
    }
    if (adapter.support.hasFeature("storageInputOutput16")) graphics({ shaders: [vertex, half] })();
    else assert.throws(graphics({ shaders: [vertex, half] }), lacking(/lacks .*storageInputOutput16/));
  });

  await t.step("a capability or extension that Vulkan does not allow is refused", () => {
    const declaring = (more) => () =>
      device.createComputePipeline({
        shader: { ...reference, interface: { ...reference.interface, capabilities: [], ...more } },
      });
    assert.throws(
      declaring({ capabilities: ["Kernel"] }),
      lacking(/the SPIR-V capability Kernel, which Vulkan does not/),
    );
    assert.throws(declaring({ extensions: ["SPV_NONE_such"] }), lacking(/the SPIR-V extension SPV_NONE_such/));
  });

  await t.step("one uniform buffer more than a stage may have is refused", async () => {
    const limit = adapter.limits.maxPerStageDescriptorUniformBuffers;
    // A device with room for a million is asked for one array.
    const source = limit < 64
      ? manyBlocks(limit + 1)
      : `${buffer("uint")} layout(binding = 1) uniform B { uint p; } b[${limit + 1}]; void main() { v = b[0].p; }`;
    const shader = await glsl("compute", source);
    assert.throws(
      () => device.createComputePipeline({ shader }),
      lacking(new RegExp(`maxPerStageDescriptorUniformBuffers of ${limit + 1} for test.compute \\(it has ${limit}\\)`)),
    );
  });

  await t.step("targets, blending, samples and vertex formats are held against the device", () => {
    const { R8G8B8A8Unorm: format, R32Uint } = vk.Format;
    const colors = Array(adapter.limits.maxColorAttachments + 1).fill({ format });
    assert.throws(graphics({ colors }), lacking(/maxColorAttachments/));
    assert.throws(
      graphics({ colors: [{ format: R32Uint, blend: { blendEnable: true } }] }),
      lacking(/R32_UINT for ColorAttachmentBlend/),
    );
    assert.throws(graphics({ depthFormat: format, samples: 3 }), lacking(/3 samples/));
    const vertexBuffers = [{ stride: 16, attributes: [{ format: vk.Format.D32Sfloat }] }];
    assert.throws(graphics({ vertexBuffers }), lacking(/D32_SFLOAT for VertexBuffer/));
    assert.throws(
      graphics({ colors: [{ format: vk.fromCName(vk.Format, "VK_FORMAT_BC1_RGB_UNORM_BLOCK") }] }),
      lacking(/for ColorAttachment/),
    );
    if (!adapter.support.hasFeature("depthBounds")) {
      assert.throws(graphics({ depthStencil: { depthBoundsTestEnable: true } }), lacking(/depthBounds/));
    }
    assert.throws(
      () => device.createSampler({ anisotropyEnable: true, maxAnisotropy: 1e6 }),
      lacking(/[sS]amplerAnisotropy/),
    );
  });

  await t.step(
    "a format without linear filtering may be fetched through a linear sampler, but not filtered",
    async () => {
      using pipeline = device.createComputePipeline({ shader: sampling }), Out = device.createBuffer({ size: 4 });
      using texture = device.createTexture({ format: vk.Format.R32Uint, size: [1, 1], data: Uint32Array.of(4) });
      using linear = device.createSampler({ magFilter: vk.Filter.Linear }), nearest = device.createSampler();
      const bindings = { Out, fetched: { texture, sampler: linear }, filtered: texture };
      assert.throws(
        () => device.createBindGroup(pipeline, { ...bindings, how: linear }),
        lacking(/R32_UINT for SampledImageFilterLinear/),
      );
      device.createBindGroup(pipeline, { ...bindings, how: nearest })[Symbol.dispose]();
      await run(pipeline, { bindings: { ...bindings, fetched: { texture, sampler: nearest }, how: nearest } });
      assert.deepEqual(await contents(Out), [8]);
    },
  );

  await t.step("a shader stores through a buffer's address", async () => {
    using pipeline = device.createComputePipeline({ shader: reference });
    using cell = device.createBuffer({ data: Uint32Array.of(1) });
    await run(pipeline, { push: { cell: cell.address }, addressed: [cell] });
    assert.deepEqual(await contents(cell), [6]);
    using plain = device.createBuffer({ name: "plain", size: 4, usage: vk.BufferUsage.Storage });
    assert.throws(() => plain.address, /buffer "plain" lacks the usage ShaderDeviceAddress/);
  });

  await t.step("every level of a compressed texture starts as zeros, in memory that was used before", async () => {
    const format = ["BC1_RGBA_UNORM", "ETC2_R8G8B8_UNORM"].map((name) =>
      vk.fromCName(vk.Format, `VK_FORMAT_${name}_BLOCK`)
    )
      .find((each) => adapter.formatFeatures(each));
    device.createTexture({ format: vk.Format.R8Unorm, size: [64, 64], data: new Uint8Array(4096).fill(9) })
      [Symbol.dispose]();
    await device.idle();
    using texture = device.createTexture({
      format,
      size: [8, 8],
      layers: 2,
      mipLevels: "all",
      data: new Uint8Array(64).fill(1),
    });
    assert.deepEqual(await contents(texture, Uint8Array), Array(64).fill(1));
    for (const mip of [1, 2, 3]) assert.deepEqual(await contents(texture, Uint8Array, { mip }), Array(16).fill(0));
  });

  await t.step("each kind of queue does what that kind can do on every device, and no more", async () => {
    const { ColorAttachment, DepthStencilAttachment } = vk.ImageUsage;
    using color = device.createTexture({
      format: vk.Format.R8Unorm,
      size: [4, 4],
      mipLevels: 2,
      usage: ColorAttachment,
    });
    using other = device.createTexture({ format: vk.Format.R8Unorm, size: [4, 4] });
    using depth = device.createTexture({ format: vk.Format.D16Unorm, size: [4, 4], usage: DepthStencilAttachment });
    using bytes = device.createBuffer({ size: 64 }), timer = device.createTimer();
    using pipeline = device.createComputePipeline({ shader: reference });
    const leastQueues = {
      transfer: [
        (commands) => commands.fillBuffer(bytes),
        (commands) => commands.copyTexture(color, other),
        (commands) => commands.copyBufferToTexture({ buffer: bytes, offset: 4 }, { texture: color, mip: 1 }),
      ],
      compute: [
        (commands) => commands.dispatch({ pipeline, push: { cell: bytes.address }, addressed: [bytes], workgroups: 1 }),
        (commands) => commands.clearTexture(color),
        (commands) => commands.time(timer, () => {}),
        (commands) => commands.copyTextureToBuffer({ texture: color, size: [2, 2] }, bytes),
        (commands) => commands.copyTexture({ texture: color, mip: 1 }, other),
        (commands) => commands.copyTextureToBuffer(color, { buffer: bytes, offset: 1 }),
      ],
      graphics: [
        (commands) => commands.generateMipmaps(color),
        (commands) => commands.blit(color, other),
        (commands) => commands.renderPass({ colors: [{ target: color }] }),
        (commands) => commands.clearTexture(depth),
        (commands) => commands.copyBufferToTexture(bytes, depth),
      ],
    };
    const kinds = Object.keys(leastQueues);
    for (const [least, works] of Object.entries(leastQueues)) {
      for (const work of works) {
        for (const queue of kinds) {
          if (kinds.indexOf(queue) >= kinds.indexOf(least)) await device.submit(work, { queue });
          else {await assert.rejects(
              device.submit(work, { queue }),
              new RegExp(`"${queue}" queue .*; use the`),
              `${work}`,
            );}
        }
      }
    }
  });
});

Deno.test("reflection knows every capability of the registry by its number", () => {
  const known = new Set(CAPABILITIES.values());
  const unknown = [...vk.spirvRequirements().keys()].filter((name) => !name.startsWith("SPV_") && !known.has(name));
  // Two are other names of known numbers, and SPIR-V has no number for the third.
  assert.deepEqual(unknown.sort(), [
    "ClusterCullingShadingHUAWEI",
    "CooperativeMatrixPerElementOperationsNV",
    "CooperativeMatrixReductionsNV",
  ]);
});

Deno.test("a device that has everything gets no two features that exclude each other", () => {
  const extensions = new Map(vk.extensionNames().map((name) => [name, 1]));
  const support = { extensions, provides: () => true, hasFeature: vk.isFeatureName };
  const enabled = (...requested) => Object.values(shaderNeeds(support, requested)).flat().join(" ");
  assert.match(enabled(), /CooperativeMatrixFeaturesKHR.cooperativeMatrix /);
  assert.match(enabled(), /pipelineFragmentShadingRate/);
  assert.doesNotMatch(enabled(), /shadingRateImage|fragmentDensityMap|EXT_buffer_device_address|AddressFeaturesEXT/);
  assert.doesNotMatch(enabled("shadingRateImage"), /FragmentShadingRate/);
  assert.doesNotMatch(enabled("VK_EXT_buffer_device_address"), /bufferDeviceAddress|rayQuery/);
});

Deno.test("an optional feature that the layer does not know is left out, and a required one is not", () => {
  const adapter = sharedAdapter();
  const { raw } = adapter;
  const extension = "VK_GOOGLE_decorate_string";
  using _ = { [Symbol.dispose]: () => delete raw.createDevice };
  const createDevice = raw.createDevice.bind(raw);
  raw.createDevice = (info) => {
    if (!info.enabledExtensionNames.includes(extension)) return createDevice(info);
    throw new ValidationError([`vkCreateDevice: ${extension} is unknown`]);
  };
  assert.throws(() => openDevice({ adapter, extensions: [extension] }), ValidationError);
  using device = openDevice({ adapter });
  assert.deepEqual([device.has(extension), device.has("bufferDeviceAddress")], [false, true]);
});
