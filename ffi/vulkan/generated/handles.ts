// deno-fmt-ignore-file
// deno-lint-ignore-file
// Written by `./dev generate` from the Vulkan 1.4.359 registry. Do not edit.
// Copyright 2015-2026 The Khronos Group Inc.
// SPDX-License-Identifier: Apache-2.0 OR MIT
import { Handle, type HandleKind } from "../handle.ts";
import type * as vk from "../mod.ts";

/** A `VkInstance`. */
export class Instance extends Handle<"Instance"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"Instance","objectType":1,"destructor":["vkDestroyInstance"]};
}
/** A `VkInstance`. */
export interface Instance extends vk.InstanceCommands {}

/** A `VkPhysicalDevice`. */
export class PhysicalDevice extends Handle<"PhysicalDevice"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"PhysicalDevice","objectType":2,"parent":"Instance","destructor":[]};
}
/** A `VkPhysicalDevice`. */
export interface PhysicalDevice extends vk.PhysicalDeviceCommands {}

/** A `VkDevice`. */
export class Device extends Handle<"Device"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"Device","objectType":3,"parent":"PhysicalDevice","destructor":["vkDestroyDevice"]};
}
/** A `VkDevice`. */
export interface Device extends vk.DeviceCommands, vk.MappingCommands {}

/** A `VkQueue`. */
export class Queue extends Handle<"Queue"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"Queue","objectType":4,"parent":"Device","destructor":[]};
}
/** A `VkQueue`. */
export interface Queue extends vk.QueueCommands {}

/** A `VkCommandBuffer`. */
export class CommandBuffer extends Handle<"CommandBuffer"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"CommandBuffer","objectType":6,"parent":"CommandPool","destructor":["vkFreeCommandBuffers"]};
}
/** A `VkCommandBuffer`. */
export interface CommandBuffer extends vk.CommandBufferCommands {}

/** A `VkDeviceMemory`. */
export class DeviceMemory extends Handle<"DeviceMemory"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"DeviceMemory","objectType":8,"parent":"Device","destructor":["vkFreeMemory"]};
}

/** A `VkCommandPool`. */
export class CommandPool extends Handle<"CommandPool"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"CommandPool","objectType":25,"parent":"Device","destructor":["vkDestroyCommandPool"]};
}

/** A `VkBuffer`. */
export class Buffer extends Handle<"Buffer"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"Buffer","objectType":9,"parent":"Device","destructor":["vkDestroyBuffer"]};
}

/** A `VkBufferView`. */
export class BufferView extends Handle<"BufferView"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"BufferView","objectType":13,"parent":"Device","destructor":["vkDestroyBufferView"]};
}

/** A `VkImage`. */
export class Image extends Handle<"Image"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"Image","objectType":10,"parent":"Device","destructor":["vkDestroyImage"]};
}

/** A `VkImageView`. */
export class ImageView extends Handle<"ImageView"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"ImageView","objectType":14,"parent":"Device","destructor":["vkDestroyImageView"]};
}

/** A `VkShaderModule`. */
export class ShaderModule extends Handle<"ShaderModule"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"ShaderModule","objectType":15,"parent":"Device","destructor":["vkDestroyShaderModule"]};
}

/** A `VkPipeline`. */
export class Pipeline extends Handle<"Pipeline"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"Pipeline","objectType":19,"parent":"Device","destructor":["vkDestroyPipeline"]};
}

/** A `VkPipelineLayout`. */
export class PipelineLayout extends Handle<"PipelineLayout"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"PipelineLayout","objectType":17,"parent":"Device","destructor":["vkDestroyPipelineLayout"]};
}

/** A `VkSampler`. */
export class Sampler extends Handle<"Sampler"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"Sampler","objectType":21,"parent":"Device","destructor":["vkDestroySampler"]};
}

/** A `VkDescriptorSet`. */
export class DescriptorSet extends Handle<"DescriptorSet"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"DescriptorSet","objectType":23,"parent":"DescriptorPool","destructor":[]};
}

/** A `VkDescriptorSetLayout`. */
export class DescriptorSetLayout extends Handle<"DescriptorSetLayout"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"DescriptorSetLayout","objectType":20,"parent":"Device","destructor":["vkDestroyDescriptorSetLayout"]};
}

/** A `VkDescriptorPool`. */
export class DescriptorPool extends Handle<"DescriptorPool"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"DescriptorPool","objectType":22,"parent":"Device","destructor":["vkDestroyDescriptorPool"]};
}

/** A `VkFence`. */
export class Fence extends Handle<"Fence"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"Fence","objectType":7,"parent":"Device","destructor":["vkDestroyFence"]};
}

/** A `VkSemaphore`. */
export class Semaphore extends Handle<"Semaphore"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"Semaphore","objectType":5,"parent":"Device","destructor":["vkDestroySemaphore"]};
}

/** A `VkEvent`. */
export class Event extends Handle<"Event"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"Event","objectType":11,"parent":"Device","destructor":["vkDestroyEvent"]};
}

/** A `VkQueryPool`. */
export class QueryPool extends Handle<"QueryPool"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"QueryPool","objectType":12,"parent":"Device","destructor":["vkDestroyQueryPool"]};
}

/** A `VkFramebuffer`. */
export class Framebuffer extends Handle<"Framebuffer"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"Framebuffer","objectType":24,"parent":"Device","destructor":["vkDestroyFramebuffer"]};
}

/** A `VkRenderPass`. */
export class RenderPass extends Handle<"RenderPass"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"RenderPass","objectType":18,"parent":"Device","destructor":["vkDestroyRenderPass"]};
}

/** A `VkPipelineCache`. */
export class PipelineCache extends Handle<"PipelineCache"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"PipelineCache","objectType":16,"parent":"Device","destructor":["vkDestroyPipelineCache"]};
}

/** A `VkPipelineBinaryKHR`. */
export class PipelineBinaryKHR extends Handle<"PipelineBinaryKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"PipelineBinaryKHR","objectType":1000483000,"parent":"Device","destructor":["vkDestroyPipelineBinaryKHR"]};
}

/** A `VkIndirectCommandsLayoutNV`. */
export class IndirectCommandsLayoutNV extends Handle<"IndirectCommandsLayoutNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"IndirectCommandsLayoutNV","objectType":1000277000,"parent":"Device","destructor":["vkDestroyIndirectCommandsLayoutNV"]};
}

/** A `VkIndirectCommandsLayoutEXT`. */
export class IndirectCommandsLayoutEXT extends Handle<"IndirectCommandsLayoutEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"IndirectCommandsLayoutEXT","objectType":1000572000,"parent":"Device","destructor":["vkDestroyIndirectCommandsLayoutEXT"]};
}

/** A `VkIndirectExecutionSetEXT`. */
export class IndirectExecutionSetEXT extends Handle<"IndirectExecutionSetEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"IndirectExecutionSetEXT","objectType":1000572001,"parent":"Device","destructor":["vkDestroyIndirectExecutionSetEXT"]};
}

/** A `VkDescriptorUpdateTemplate`. */
export class DescriptorUpdateTemplate extends Handle<"DescriptorUpdateTemplate"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"DescriptorUpdateTemplate","objectType":1000085000,"parent":"Device","destructor":["vkDestroyDescriptorUpdateTemplate","vkDestroyDescriptorUpdateTemplateKHR"]};
}

/** A `VkSamplerYcbcrConversion`. */
export class SamplerYcbcrConversion extends Handle<"SamplerYcbcrConversion"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"SamplerYcbcrConversion","objectType":1000156000,"parent":"Device","destructor":["vkDestroySamplerYcbcrConversion","vkDestroySamplerYcbcrConversionKHR"]};
}

/** A `VkValidationCacheEXT`. */
export class ValidationCacheEXT extends Handle<"ValidationCacheEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"ValidationCacheEXT","objectType":1000160000,"parent":"Device","destructor":["vkDestroyValidationCacheEXT"]};
}

/** A `VkAccelerationStructureKHR`. */
export class AccelerationStructureKHR extends Handle<"AccelerationStructureKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"AccelerationStructureKHR","objectType":1000150000,"parent":"Device","destructor":["vkDestroyAccelerationStructureKHR"]};
}

/** A `VkAccelerationStructureNV`. */
export class AccelerationStructureNV extends Handle<"AccelerationStructureNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"AccelerationStructureNV","objectType":1000165000,"parent":"Device","destructor":["vkDestroyAccelerationStructureNV"]};
}

/** A `VkPerformanceConfigurationINTEL`. */
export class PerformanceConfigurationINTEL extends Handle<"PerformanceConfigurationINTEL"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"PerformanceConfigurationINTEL","objectType":1000210000,"parent":"Device","destructor":["vkReleasePerformanceConfigurationINTEL"]};
}

/** A `VkDeferredOperationKHR`. */
export class DeferredOperationKHR extends Handle<"DeferredOperationKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"DeferredOperationKHR","objectType":1000268000,"parent":"Device","destructor":["vkDestroyDeferredOperationKHR"]};
}

/** A `VkPrivateDataSlot`. */
export class PrivateDataSlot extends Handle<"PrivateDataSlot"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"PrivateDataSlot","objectType":1000295000,"parent":"Device","destructor":["vkDestroyPrivateDataSlot","vkDestroyPrivateDataSlotEXT"]};
}

/** A `VkCuModuleNVX`. */
export class CuModuleNVX extends Handle<"CuModuleNVX"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"CuModuleNVX","objectType":1000029000,"parent":"Device","destructor":["vkDestroyCuModuleNVX"]};
}

/** A `VkCuFunctionNVX`. */
export class CuFunctionNVX extends Handle<"CuFunctionNVX"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"CuFunctionNVX","objectType":1000029001,"parent":"Device","destructor":["vkDestroyCuFunctionNVX"]};
}

/** A `VkOpticalFlowSessionNV`. */
export class OpticalFlowSessionNV extends Handle<"OpticalFlowSessionNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"OpticalFlowSessionNV","objectType":1000464000,"parent":"Device","destructor":["vkDestroyOpticalFlowSessionNV"]};
}

/** A `VkMicromapEXT`. */
export class MicromapEXT extends Handle<"MicromapEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"MicromapEXT","objectType":1000396000,"parent":"Device","destructor":["vkDestroyMicromapEXT"]};
}

/** A `VkShaderEXT`. */
export class ShaderEXT extends Handle<"ShaderEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"ShaderEXT","objectType":1000482000,"parent":"Device","destructor":["vkDestroyShaderEXT"]};
}

/** A `VkTensorARM`. */
export class TensorARM extends Handle<"TensorARM"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"TensorARM","objectType":1000460000,"parent":"Device","destructor":["vkDestroyTensorARM"]};
}

/** A `VkTensorViewARM`. */
export class TensorViewARM extends Handle<"TensorViewARM"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"TensorViewARM","objectType":1000460001,"parent":"Device","destructor":["vkDestroyTensorViewARM"]};
}

/** A `VkDataGraphPipelineSessionARM`. */
export class DataGraphPipelineSessionARM extends Handle<"DataGraphPipelineSessionARM"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"DataGraphPipelineSessionARM","objectType":1000507000,"parent":"Device","destructor":["vkDestroyDataGraphPipelineSessionARM"]};
}

/** A `VkShaderInstrumentationARM`. */
export class ShaderInstrumentationARM extends Handle<"ShaderInstrumentationARM"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"ShaderInstrumentationARM","objectType":1000607000,"parent":"Device","destructor":["vkDestroyShaderInstrumentationARM"]};
}

/** A `VkGpaSessionAMD`. */
export class GpaSessionAMD extends Handle<"GpaSessionAMD"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"GpaSessionAMD","objectType":1000133000,"parent":"Device","destructor":["vkDestroyGpaSessionAMD"]};
}

/** A `VkDisplayKHR`. */
export class DisplayKHR extends Handle<"DisplayKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"DisplayKHR","objectType":1000002000,"parent":"PhysicalDevice","destructor":[]};
}

/** A `VkDisplayModeKHR`. */
export class DisplayModeKHR extends Handle<"DisplayModeKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"DisplayModeKHR","objectType":1000002001,"parent":"DisplayKHR","destructor":[]};
}

/** A `VkSurfaceKHR`. */
export class SurfaceKHR extends Handle<"SurfaceKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"SurfaceKHR","objectType":1000000000,"parent":"Instance","destructor":["vkDestroySurfaceKHR"]};
}

/** A `VkSwapchainKHR`. */
export class SwapchainKHR extends Handle<"SwapchainKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"SwapchainKHR","objectType":1000001000,"parent":"Device","destructor":["vkDestroySwapchainKHR"]};
}

/** A `VkDebugReportCallbackEXT`. */
export class DebugReportCallbackEXT extends Handle<"DebugReportCallbackEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"DebugReportCallbackEXT","objectType":1000011000,"parent":"Instance","destructor":["vkDestroyDebugReportCallbackEXT"]};
}

/** A `VkDebugUtilsMessengerEXT`. */
export class DebugUtilsMessengerEXT extends Handle<"DebugUtilsMessengerEXT"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"DebugUtilsMessengerEXT","objectType":1000128000,"parent":"Instance","destructor":["vkDestroyDebugUtilsMessengerEXT"]};
}

/** A `VkVideoSessionKHR`. */
export class VideoSessionKHR extends Handle<"VideoSessionKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"VideoSessionKHR","objectType":1000023000,"parent":"Device","destructor":["vkDestroyVideoSessionKHR"]};
}

/** A `VkVideoSessionParametersKHR`. */
export class VideoSessionParametersKHR extends Handle<"VideoSessionParametersKHR"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"VideoSessionParametersKHR","objectType":1000023001,"parent":"Device","destructor":["vkDestroyVideoSessionParametersKHR"]};
}

/** A `VkCudaModuleNV`. */
export class CudaModuleNV extends Handle<"CudaModuleNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"CudaModuleNV","objectType":1000307000,"parent":"Device","destructor":["vkDestroyCudaModuleNV"]};
}

/** A `VkCudaFunctionNV`. */
export class CudaFunctionNV extends Handle<"CudaFunctionNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"CudaFunctionNV","objectType":1000307001,"parent":"Device","destructor":["vkDestroyCudaFunctionNV"]};
}

/** A `VkExternalComputeQueueNV`. */
export class ExternalComputeQueueNV extends Handle<"ExternalComputeQueueNV"> {
  /** What the registry says of this type. */
  static override readonly kind: HandleKind = {"name":"ExternalComputeQueueNV","objectType":1000556000,"parent":"Device","destructor":["vkDestroyExternalComputeQueueNV"]};
}
/** A `VkExternalComputeQueueNV`. */
export interface ExternalComputeQueueNV extends vk.ExternalComputeQueueNVCommands {}
