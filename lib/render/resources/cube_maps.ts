/** Cube maps made from pictures, and blurred for each roughness. @module */
import { type SampledTexture, type Texture, vk } from "../../gpu/mod.ts";
import type { Picture } from "../../scene/mod.ts";
import type { Shader, ShaderValue } from "../../shader/mod.ts";
import type { Job } from "../job.ts";
import { builtIn } from "../shaders/built_in.ts";
import { CLAMPED, samplerFor, uploadPictures } from "./textures.ts";
import { CUBE_FACES } from "../plan/view.ts";

const FORMAT = vk.Format.R16G16B16A16Sfloat;
const LARGEST_SIDE = 1024;
const FILTERED_SIDE = 256;
/** For roughness 0, 0.2, ... 1. Wider lobes take more samples, which their smaller levels can afford. */
const SAMPLES = [1, 16, 48, 128, 384, 1024];

function createCube({ device }: Job, name: string, side: number, mipLevels: number | "all"): Texture {
  const usage = vk.ImageUsage.Sampled | vk.ImageUsage.ColorAttachment;
  return device.createTexture({
    name,
    kind: "cube",
    format: FORMAT,
    size: [side, side],
    mipLevels,
    usage,
    uninitialized: true,
  });
}

function drawFaces(
  job: Job,
  cube: Texture,
  mip: number,
  shader: Shader,
  source: SampledTexture,
  push: Record<string, ShaderValue>,
): void {
  const { device, recorder } = job;
  using pipeline = device.createGraphicsPipeline({
    shaders: [builtIn("fullscreen.vert"), shader],
    colors: [{ format: FORMAT }],
  });
  CUBE_FACES.forEach((axes, layer) =>
    recorder.commands.renderPass(
      { colors: [{ target: cube.view({ mip, layer }) }] },
      (pass) => pass.draw({ pipeline, bindings: { source }, push: { ...push, axes }, count: 3 }),
    )
  );
}

function unwrapPanorama(job: Job, picture: Picture, srgb: boolean): Texture {
  const { width } = job.images.get(picture)!;
  const side = Math.min(2 ** Math.ceil(Math.log2(Math.max(width / 4, 32))), LARGEST_SIDE);
  const level = Math.max(Math.log2(width / 4 / side), 0);
  using texture = uploadPictures(job, [picture], srgb, level > 0);
  const cube = createCube(job, picture.name, side, "all");
  const sampler = samplerFor(job, { ...CLAMPED, wrapU: "repeat" });
  drawFaces(job, cube, 0, builtIn("panorama.frag"), { texture, sampler }, { level });
  job.recorder.commands.generateMipmaps(cube);
  return cube;
}

/** A cube with mipmaps, from a panorama or from six faces. */
export function cubeOf(job: Job, pictures: Picture[], srgb: boolean): Texture {
  return job.cache.get(
    pictures[0],
    JSON.stringify(["cube", srgb, pictures.map(({ name }) => name)]),
    () => pictures.length === 1 ? unwrapPanorama(job, pictures[0], srgb) : uploadPictures(job, pictures, srgb, true),
  );
}

export function createFilteredCube(job: Job): Texture {
  return createCube(job, "filtered environment", FILTERED_SIDE, SAMPLES.length);
}

/** Fills the levels of `filtered` with what ever rougher surfaces reflect of `cube`. */
export function filterCube(job: Job, cube: Texture, filtered: Texture): Texture {
  const source = { texture: cube, sampler: samplerFor(job, CLAMPED) };
  SAMPLES.forEach((samples, mip) => {
    const finestLevel = Math.log2(cube.size[0] / FILTERED_SIDE) + mip - 1;
    const roughness = mip / (SAMPLES.length - 1);
    drawFaces(job, filtered, mip, builtIn("prefilter.frag"), source, { roughness, samples, finestLevel });
  });
  return filtered;
}

/** The scene's environment, filtered once for as long as pictures keep using it. */
export function filteredEnvironment(job: Job, pictures: Picture[]): Texture {
  return job.cache.get(
    pictures,
    "filtered",
    () => filterCube(job, cubeOf(job, pictures, true), createFilteredCube(job)),
  );
}
