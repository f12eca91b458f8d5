import assert from "node:assert/strict";
import { UnsupportedError, vk } from "../../../lib/gpu/mod.ts";
import { contents, glsl, gpuTest, openDevice, sharedAdapter } from "../../support/gpu.ts";

const format = vk.Format.R32Sfloat;
const ramp = (length) => Float32Array.from({ length }, (_, i) => i);

gpuTest("every kind of texture holds its data, and a shader finds each texel", async (device) => {
  const kinds = [
    [{ kind: "1d", size: [8] }, "sampler1D", "texelFetch(t, 5, 0)", 8, 5],
    [{ kind: "1d", size: [4], layers: 2 }, "sampler1DArray", "texelFetch(t, ivec2(2, 1), 0)", 8, 6],
    [{ size: [4, 2] }, "sampler2D", "texelFetch(t, ivec2(3, 1), 0)", 8, 7],
    [{ size: [2, 2], layers: 3 }, "sampler2DArray", "texelFetch(t, ivec3(1, 0, 2), 0)", 12, 9],
    [{ size: [2, 2, 2] }, "sampler3D", "texelFetch(t, ivec3(0, 1, 1), 0)", 8, 6],
    [{ kind: "cube", size: [1, 1] }, "samplerCube", "textureLod(t, vec3(0, -1, 0), 0)", 6, 3],
  ];
  const shaders = await Promise.all(
    kinds.map(([, type, fetch]) =>
      glsl(
        "compute",
        `layout(binding = 0) uniform ${type} t; layout(binding = 1) buffer Out { float v; };
      void main() { v = ${fetch}.r; }`,
      )
    ),
  );
  using sampler = device.createSampler();
  using Out = device.createBuffer({ size: 4 });
  for (const [i, [shape, type, , texels, expected]] of kinds.entries()) {
    using texture = device.createTexture({ format, ...shape, data: ramp(texels) });
    using pipeline = device.createComputePipeline({ shader: shaders[i] });
    await device.submit((commands) =>
      commands.dispatch({ pipeline, bindings: { t: { texture, sampler }, Out }, workgroups: 1 })
    );
    assert.deepEqual(await contents(Out, Float32Array), [expected], type);
    assert.deepEqual(await contents(texture, Float32Array), [...ramp(texels)], type);
  }
});

gpuTest("each mipmap is the mean of the level above, layer by layer", async (device) => {
  // Every device filters halves, but not floats.
  const [format, data] = [vk.Format.R16Sfloat, Float16Array.from(ramp(32))];
  using texture = device.createTexture({ format, size: [4, 4], layers: 2, mipLevels: "all", data });
  assert.deepEqual(await contents(texture, Float16Array, { mip: 2 }), [0, 0]);
  await device.submit((commands) => commands.generateMipmaps(texture));
  assert.deepEqual(await contents(texture, Float16Array, { mip: 1, layers: 1 }), [2.5, 4.5, 10.5, 12.5]);
  assert.deepEqual(await contents(texture, Float16Array, { mip: 2 }), [7.5, 23.5]);
});

gpuTest("clears, copies and blits reach only their regions", async (device) => {
  using source = device.createTexture({ format, size: [2, 1], data: Float32Array.of(1, 2) });
  using target = device.createTexture({ format, size: [4, 2] });
  using buffer = device.createBuffer({ size: 32 });
  await device.submit((commands) => {
    commands.clearTexture(target, { color: [9] });
    commands.copyTexture(source, { texture: target, origin: [1, 0] });
    commands.blit(source, { texture: target, origin: [0, 1] }, vk.Filter.Nearest);
    commands.copyTextureToBuffer(target, buffer);
    commands.copyBufferToTexture({ buffer, offset: 8 }, source);
  });
  assert.deepEqual(await contents(buffer, Float32Array), [9, 1, 2, 9, 1, 1, 2, 2]);
  assert.deepEqual(await contents(source, Float32Array), [2, 9]);
});

gpuTest("depth and stencil are written and read apart", async (device) => {
  const usage = vk.ImageUsage.DepthStencilAttachment;
  using texture = device.createTexture({ format: vk.Format.D32SfloatS8Uint, size: [2, 1], usage });
  texture.write(Float32Array.of(0.25, 0.5));
  texture.write(Uint8Array.of(3, 4), { aspect: vk.ImageAspect.Stencil });
  assert.deepEqual(await contents(texture, Float32Array), [0.25, 0.5]);
  assert.deepEqual(await contents(texture, Uint8Array, { aspect: vk.ImageAspect.Stencil }), [3, 4]);
});

Deno.test("a texture that cannot be is refused before the driver sees it", () => {
  using device = openDevice({ adapter: sharedAdapter() });
  const make = (options) => () => device.createTexture({ name: "t", format, size: [4, 4], ...options });
  assert.throws(
    make({ size: [100_000, 1] }),
    /the width of texture "t" must be a whole number from 1 to \d+, not 100000/,
  );
  assert.throws(make({ mipLevels: 4 }), /number of levels .* from 1 to 3, not 4/);
  assert.throws(make({ samples: 3 }), /cannot have 3 samples on this device; use 1 or 4/);
  assert.throws(make({ kind: "cube", size: [4, 2] }), /must be square/);
  assert.throws(make({ data: new Uint8Array(3) }), /takes 64 bytes here, not 3/);
  assert.throws(make({ format: vk.Format.D32Sfloat, usage: vk.ImageUsage.ColorAttachment }), UnsupportedError);
});
