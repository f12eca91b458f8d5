/** Pictures on the GPU, and the samplers that read them. @module */
import { InputError } from "../base/mod.ts";
import { type Sampler, type Texture, vk } from "../gpu/mod.ts";
import { type Image, toEightBit } from "../image/mod.ts";
import { DEFAULT_SAMPLER, type Picture, type Sampler as Sampling } from "../scene/mod.ts";
import type { Job } from "./job.ts";

export type Decoded = Awaited<ReturnType<Picture["decode"]>>;

const LARGEST_HALF = 65504;
const FILTERS = { nearest: vk.Filter.Nearest, linear: vk.Filter.Linear };
const WRAPS = {
  repeat: vk.SamplerAddressMode.Repeat,
  clamp: vk.SamplerAddressMode.ClampToEdge,
  mirror: vk.SamplerAddressMode.MirroredRepeat,
};

export const CLAMPED: Sampling = { ...DEFAULT_SAMPLER, wrapU: "clamp", wrapV: "clamp" };

/** A sampler that will `compare` tells whether a depth is lit. */
export function samplerFor({ device, cache }: Job, sampling: Sampling, compare: boolean = false): Sampler {
  const { magFilter, minFilter, mipFilter, wrapU, wrapV } = sampling;
  return cache.get(
    device,
    `sampler ${[magFilter, minFilter, mipFilter, wrapU, wrapV, compare]}`,
    () =>
      device.createSampler({
        magFilter: FILTERS[magFilter],
        minFilter: FILTERS[minFilter],
        mipmapMode: mipFilter === "linear" ? vk.SamplerMipmapMode.Linear : vk.SamplerMipmapMode.Nearest,
        // Not 0, which would always pick the magnifying filter.
        maxLod: mipFilter === "none" ? 0.25 : undefined,
        addressModeU: WRAPS[wrapU],
        addressModeV: WRAPS[wrapV],
        compareEnable: compare,
        compareOp: vk.CompareOp.LessOrEqual,
      }),
  );
}

function texelsOf(image: Decoded, srgb: boolean): [vk.Format, ArrayBufferView] {
  const { data } = image;
  if (data instanceof Float32Array) {
    return [vk.Format.R16G16B16A16Sfloat, new Float16Array(data.map((value) => Math.min(value, LARGEST_HALF)))];
  }
  if (srgb) return [vk.Format.R8G8B8A8Srgb, toEightBit(image as Image).data];
  return [data instanceof Uint16Array ? vk.Format.R16G16B16A16Unorm : vk.Format.R8G8B8A8Unorm, data];
}

/** A texture of one picture, or a cube of six. */
export function uploadPictures(job: Job, pictures: Picture[], srgb: boolean, mipmaps: boolean): Texture {
  const { device, recorder } = job;
  const images = pictures.map((picture) => job.images.get(picture)!);
  const texels = images.map((image) => texelsOf(image, srgb));
  const [[{ name }], [{ width, height }], [[format]]] = [pictures, images, texels];
  const isCube = pictures.length === 6;
  const unlike = images.findIndex((image, i) =>
    image.width !== width || image.height !== width || texels[i][0] !== format
  );
  if (isCube && unlike >= 0) {
    throw new InputError("the faces of a cube must be square, and of one size and depth", {
      at: pictures[unlike].name,
    });
  }
  const texture = device.createTexture({
    name,
    format,
    size: [width, height],
    kind: isCube ? "cube" : "2d",
    mipLevels: mipmaps ? "all" : 1,
    uninitialized: true,
  });
  texels.forEach(([, data], layer) => texture.write(data, { layer, layers: 1 }));
  recorder.commands.generateMipmaps(texture);
  return texture;
}

export function textureOf(job: Job, picture: Picture, srgb: boolean, { mipFilter }: Sampling): Texture {
  const mipmaps = mipFilter !== "none";
  return job.cache.get(picture, `${srgb} ${mipmaps}`, () => uploadPictures(job, [picture], srgb, mipmaps));
}

/** For a sampler that a shader declares but, as it is specialized, never reads. */
export function placeholder({ device, cache }: Job, kind: "2d" | "cube" | "depth"): Texture {
  return cache.get(device, `placeholder ${kind}`, () =>
    device.createTexture({
      name: "placeholder",
      size: [1, 1],
      format: kind === "depth" ? vk.Format.D32Sfloat : vk.Format.R8G8B8A8Unorm,
      kind: kind === "cube" ? "cube" : "2d",
    }));
}
