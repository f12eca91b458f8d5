// What only the strict profile can show. tests/strict_test.ts runs this file on that driver.
import assert from "node:assert/strict";
import { UnsupportedError, vk } from "../../../lib/gpu/mod.ts";
import { contents, glsl, openDevice, sharedAdapter } from "../../support/gpu.ts";

const MIB = 2 ** 20;
const [vertex, comparing] = await Promise.all([
  glsl("vertex", "layout(location = 0) in vec4 corner; void main() { gl_Position = corner; }"),
  glsl(
    "compute",
    `layout(binding = 0) buffer Out { float v; }; layout(binding = 1) uniform sampler2DShadow depths;
    void main() { v = textureLod(depths, vec3(0.5, 0.5, 0.25), 0); }`,
  ),
]);

Deno.test("strict hardware", async (t) => {
  using device = openDevice({ adapter: sharedAdapter() });
  const lacks = (make, name) =>
    assert.throws(make, (error) => error instanceof UnsupportedError && error.message.includes(name), name);

  await t.step("each kind of queue has a family of its own", () => {
    assert.deepEqual(["graphics", "compute", "transfer"].map((kind) => device.queue(kind).family), [0, 1, 2]);
  });

  await t.step("what does not fit the 16 MiB of video memory goes to the next heap", async () => {
    using stack = new DisposableStack();
    const buffers = [6, 6, 6, 20].map((size) =>
      stack.use(device.createBuffer({ size: size * MIB, data: Uint32Array.of(size) }))
    );
    const texture = stack.use(device.createTexture({ format: vk.Format.R32Uint, size: [2048, 1024] }));
    for (const buffer of buffers) assert.deepEqual(await contents(buffer, Uint32Array, 0, 8), [buffer.size / MIB, 0]);
    assert.deepEqual(await contents(texture, Uint32Array, { origin: [2047, 1023] }), [0]);
    const size = 1025 * MIB;
    assert.throws(() => device.createBuffer({ size }), new RegExp(`no memory left for a buffer of ${size} bytes`));
  });

  await t.step("what the portability subset withholds is refused by name", () => {
    const attributes = [{ format: vk.Format.R32G32B32A32Sfloat }];
    const make = (stride, topology) => () =>
      device.createGraphicsPipeline({ shaders: [vertex], vertexBuffers: [{ stride, attributes }], topology });
    lacks(make(0), "vertexAttributeAccessBeyondStride");
    lacks(make(18), "vertex strides of 18");
    lacks(make(16, vk.PrimitiveTopology.TriangleFan), "triangleFans");
    lacks(() => device.createSampler({ mipLodBias: 1 }), "samplerMipLodBias");
    lacks(
      () => device.createTexture({ format: vk.Format.R8Unorm, size: [1, 1], layers: 2, samples: 4 }),
      "multisampleArrayImage",
    );
  });

  await t.step("depth is compared through an immutable sampler only", async () => {
    const info = { compareEnable: true, compareOp: vk.CompareOp.Less };
    using texture = device.createTexture({ format: vk.Format.D32Sfloat, size: [1, 1], data: Float32Array.of(0.5) });
    using Out = device.createBuffer({ size: 4 }), sampler = device.createSampler(info);
    using mutable = device.createComputePipeline({ shader: comparing });
    lacks(() => device.createBindGroup(mutable, { Out, depths: { texture, sampler } }), "mutableComparisonSamplers");
    using pipeline = device.createComputePipeline({ shader: comparing, layout: { depths: { sampler: info } } });
    await device.submit((commands) =>
      commands.dispatch({ pipeline, bindings: { Out, depths: texture }, workgroups: 1 })
    );
    assert.deepEqual(await contents(Out, Float32Array), [1]);
  });

  await t.step("optional formats and sizes are refused", () => {
    lacks(() => device.createTexture({ format: vk.Format.R16G16B16A16Unorm, size: [1, 1] }), "R16G16B16A16_UNORM");
    assert.throws(
      () => device.createTexture({ format: vk.Format.R8Unorm, size: [4097, 1] }),
      /from 1 to 4096, not 4097/,
    );
    const colors = [{ format: vk.Format.R32G32B32A32Sfloat, blend: { blendEnable: true } }];
    const vertexBuffers = [{ stride: 16, attributes: [{ format: colors[0].format }] }];
    lacks(() => device.createGraphicsPipeline({ shaders: [vertex], vertexBuffers, colors }), "ColorAttachmentBlend");
  });
});

Deno.test("the features of the subset that a driver has are enabled", () => {
  Deno.env.set("STRICT_SUBSET_FEATURES", "all");
  try {
    using device = openDevice();
    assert.ok(device.has("triangleFans") && device.has("mutableComparisonSamplers"));
    device.createSampler({ mipLodBias: 1 })[Symbol.dispose]();
  } finally {
    Deno.env.delete("STRICT_SUBSET_FEATURES");
  }
});
