/** The types of descriptor, under AmberScript's words for them. @module */
import { vk } from "../gpu/mod.ts";
import type { DescriptorKind } from "../shader/mod.ts";

export interface DescriptorType {
  raw: vk.DescriptorType;
  /** What a shader may have declared for it. */
  kinds: DescriptorKind[];
  /** The usage that it needs of an image, or of a texel buffer. */
  image?: vk.ImageUsage;
  texels?: vk.BufferUsage;
}

const [Type, { Sampled, Storage }, { UniformTexel, StorageTexel }] = [vk.DescriptorType, vk.ImageUsage, vk.BufferUsage];
const COMBINED: DescriptorKind[] = ["combined-image-sampler", "sampled-image", "sampler"];

export const SAMPLER: DescriptorType = { raw: Type.Sampler, kinds: ["sampler"] };
export const ACCELERATION_STRUCTURE: DescriptorType = {
  raw: Type.AccelerationStructureKHR,
  kinds: ["acceleration-structure"],
};
export const BUFFER_DESCRIPTORS: Record<string, DescriptorType> = {
  uniform: { raw: Type.UniformBuffer, kinds: ["uniform-buffer"] },
  storage: { raw: Type.StorageBuffer, kinds: ["storage-buffer"] },
  uniform_dynamic: { raw: Type.UniformBufferDynamic, kinds: ["uniform-buffer"] },
  storage_dynamic: { raw: Type.StorageBufferDynamic, kinds: ["storage-buffer"] },
  uniform_texel_buffer: { raw: Type.UniformTexelBuffer, kinds: ["uniform-texel-buffer"], texels: UniformTexel },
  storage_texel_buffer: { raw: Type.StorageTexelBuffer, kinds: ["storage-texel-buffer"], texels: StorageTexel },
  storage_image: { raw: Type.StorageImage, kinds: ["storage-image"], image: Storage },
  sampled_image: { raw: Type.SampledImage, kinds: ["sampled-image"], image: Sampled },
  combined_image_sampler: { raw: Type.CombinedImageSampler, kinds: COMBINED, image: Sampled },
};
