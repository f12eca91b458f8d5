import assert from "node:assert/strict";
import { vk } from "../../../lib/gpu/mod.ts";
import { contents, glsl, gpuTest, openDevice, sharedAdapter } from "../../support/gpu.ts";

const [vertex, paint, copy] = await Promise.all([
  glsl(
    "vertex",
    `layout(location = 0) in vec2 corner; layout(location = 1) in vec2 shift;
    void main() { gl_Position = vec4(corner.x + shift.x, corner.y, shift.y, 1); }`,
  ),
  glsl(
    "fragment",
    `layout(push_constant) uniform Push { float value; };
    layout(location = 0) out float a; layout(location = 1) out uint b;
    void main() { a = value; b = uint(gl_FragCoord.x); }`,
  ),
  glsl(
    "fragment",
    `layout(binding = 0) uniform sampler2D source; layout(location = 0) out float a;
    void main() { a = texelFetch(source, ivec2(gl_FragCoord.xy), 0).r + 1; }`,
  ),
]);

const { R32Sfloat, R32Uint, R32G32Sfloat, D32SfloatS8Uint, R8Unorm } = vk.Format;
const DRAWN = vk.ImageUsage.ColorAttachment | vk.ImageUsage.Sampled;

/** Draws a bar over the first of four columns, or of `width` in clip space, moved by each instance's (x, depth). */
function bars(device, stack, shifts, width = 0.5) {
  const buffer = (data) => stack.use(device.createBuffer({ data }));
  return {
    layout: [
      { stride: 8, attributes: [{ location: 0, format: R32G32Sfloat }] },
      { stride: 8, perInstance: true, attributes: [{ location: 1, format: R32G32Sfloat }] },
    ],
    vertexBuffers: [
      buffer(Float32Array.of(-1, -1, width - 1, -1, -1, 1, width - 1, 1)),
      buffer(Float32Array.from(shifts)),
    ],
    indices: { buffer: buffer(Uint16Array.of(0, 1, 2, 2, 1, 3)), type: "uint16" },
    count: 6,
  };
}

gpuTest("indexed, instanced and indirect draws fill two targets under depth and stencil", async (device) => {
  using stack = new DisposableStack();
  const { layout, ...geometry } = bars(device, stack, [0, 0.25, 1, 0.75]);
  const target = (format, usage = DRAWN) => stack.use(device.createTexture({ format, size: [4, 1], usage }));
  const [a, b, depth] = [
    target(R32Sfloat),
    target(R32Uint),
    target(D32SfloatS8Uint, vk.ImageUsage.DepthStencilAttachment),
  ];
  const count = { compareOp: vk.CompareOp.Always, passOp: vk.StencilOp.IncrementAndClamp, writeMask: 255 };
  using pipeline = device.createGraphicsPipeline({
    shaders: [vertex, paint],
    vertexBuffers: layout,
    colors: [{ format: R32Sfloat }, { format: R32Uint }],
    depthFormat: D32SfloatS8Uint,
    depthStencil: {
      depthTestEnable: true,
      depthCompareOp: vk.CompareOp.Less,
      stencilTestEnable: true,
      front: count,
      back: count,
    },
  });
  using indirect = device.createBuffer({ data: Uint32Array.of(6, 1, 0, 0, 0) });
  await device.submit((commands) =>
    commands.renderPass({
      colors: [{ target: a, clear: [-1] }, { target: b, clear: [9] }],
      depth: { target: depth, clear: 0.5, clearStencil: 10 },
    }, (pass) => {
      pass.draw({ pipeline, ...geometry, instances: 2, push: { value: 1 } });
      pass.setViewport({ x: 1, width: 4, height: 1 });
      pass.draw({ pipeline, ...geometry, indirect, push: { value: 2 } });
    })
  );
  assert.deepEqual(await contents(a, Float32Array), [1, 2, -1, -1]); // The second instance is behind the clear depth.
  assert.deepEqual(await contents(b), [0, 1, 9, 9]);
  assert.deepEqual(await contents(depth, Uint8Array, { aspect: vk.ImageAspect.Stencil }), [11, 11, 10, 10]);
});

gpuTest("half a pixel's samples resolve to half its value, which the next pass samples", async (device) => {
  using stack = new DisposableStack();
  const { layout, ...geometry } = bars(device, stack, [0, 0], 0.75);
  using many = device.createTexture({ format: R8Unorm, size: [4, 1], samples: 4, usage: DRAWN });
  using one = device.createTexture({ format: R8Unorm, size: [4, 1], layers: 2, usage: DRAWN });
  using result = device.createTexture({ format: R32Sfloat, size: [4, 1], usage: DRAWN });
  using sampler = device.createSampler();
  const pipelineOf = (shader, format, samples) =>
    stack.use(
      device.createGraphicsPipeline({
        shaders: [vertex, shader],
        vertexBuffers: layout,
        colors: [{ format }],
        samples,
      }),
    );
  const texture = one.view({ layers: 1 });
  const toSecondLayer = { colors: [{ target: many, resolve: one.view({ layer: 1 }) }] };
  await assert.rejects(device.submit((commands) => commands.renderPass(toSecondLayer)), /first level and layer only/);
  await device.submit((commands) => {
    commands.renderPass(
      { colors: [{ target: many, clear: [0], resolve: texture, discard: true }] },
      (pass) => pass.draw({ pipeline: pipelineOf(paint, R8Unorm, 4), ...geometry, push: { value: 0.8 } }),
    );
    commands.renderPass(
      { colors: [{ target: result }] },
      (pass) =>
        pass.draw({ pipeline: pipelineOf(copy, R32Sfloat), ...geometry, bindings: { source: { texture, sampler } } }),
    );
  });
  assert.deepEqual(await contents(one, Uint8Array), [204, 102, 0, 0, 0, 0, 0, 0]);
  assert.ok(Math.abs((await contents(result, Float32Array))[0] - 1.8) < 1e-6);
});

Deno.test("a draw that does not fit its pass never reaches the driver", async () => {
  using device = openDevice({ adapter: sharedAdapter() });
  using stack = new DisposableStack();
  const { layout, ...geometry } = bars(device, stack, [0, 0]);
  using texture = device.createTexture({ name: "both", format: R32Sfloat, size: [4, 1], usage: DRAWN });
  using other = device.createTexture({ format: R8Unorm, size: [4, 1], usage: DRAWN });
  using sampler = device.createSampler();
  const options = { shaders: [vertex, copy], vertexBuffers: layout, colors: [{ format: R32Sfloat }] };
  using pipeline = device.createGraphicsPipeline(options);
  const draw = (target, change) =>
    device.submit((commands) =>
      commands.renderPass(
        { colors: [{ target }] },
        (pass) => pass.draw({ pipeline, ...geometry, bindings: { source: { texture, sampler } }, ...change }),
      )
    );
  await assert.rejects(draw(texture), /texture "both" is read and written by one command or pass/);
  await assert.rejects(draw(other), /draws to colours \[R32Sfloat\].* but the pass has colours \[R8Unorm\]/);
  await assert.rejects(draw(texture, { count: 7 }), /the count of a draw must be a whole number from 0 to 6, not 7/);
  assert.throws(
    () => device.createGraphicsPipeline({ ...options, vertexBuffers: [] }),
    /no vertex buffer feeds "corner"/,
  );
  assert.throws(() => device.createGraphicsPipeline({ ...options, shaders: [copy] }), /it takes a vertex shader/);
});
