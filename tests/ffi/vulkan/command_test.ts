import assert from "node:assert/strict";
import { lifetimeOf } from "../../../ffi/vulkan/handle.ts";
import { commandOf } from "../../../ffi/vulkan/classes.ts";
import * as vk from "../../../ffi/vulkan/mod.ts";
import { commandTable } from "../../../ffi/vulkan/tables.ts";
import { EnvironmentError } from "../../../lib/base/mod.ts";
import { assertScriptPasses, openDevice } from "../support.ts";

/** Puts `fault` between the bindings and one C function of a handle's instance or device. */
function inject({ dispatch }, cName, fault) {
  const get = dispatch.get.bind(dispatch);
  dispatch.get = (prototype) =>
    prototype.names[0] === cName ? (...args) => fault(get(prototype), args) : get(prototype);
  return { [Symbol.dispose]: () => delete dispatch.get };
}

/** Native memory as 64-bit words. */
const wordsAt = (address, count) =>
  new BigUint64Array(Deno.UnsafePointerView.getArrayBuffer(Deno.UnsafePointer.create(address), 8 * count));

Deno.test("a core command beyond the version of the instance is absent, though its extension's is not", () => {
  using instance = vk.createInstance({ enabledExtensionNames: ["VK_KHR_get_physical_device_properties2"] });
  const [physical] = instance.enumeratePhysicalDevices();
  const enabledExtensionNames = ["VK_KHR_maintenance1"];
  const device = physical.createDevice({ queueCreateInfos: [{ queuePriorities: [1] }], enabledExtensionNames });
  assert.deepEqual([physical.has("getProperties2"), physical.has("getExternalFenceProperties")], [true, false]);
  assert.deepEqual([device.has("trimCommandPool"), device.has("getQueue2")], [true, false]);
  assert.equal(instance.has("enumeratePhysicalDeviceGroups"), false);
  assert.throws(() => instance.enumeratePhysicalDeviceGroups(), /needs Vulkan 1.1 or VK_KHR_device_group_creation/);
});

Deno.test("a device's commands stop at the version of the validation layer", () => {
  const enabledLayerNames = ["VK_LAYER_KHRONOS_validation"];
  using instance = vk.createInstance({ applicationInfo: { apiVersion: vk.API_VERSION_1_3 }, enabledLayerNames });
  const [physical] = instance.enumeratePhysicalDevices();
  const [layer] = physical.enumerateDeviceLayerProperties().filter(({ layerName }) =>
    layerName === enabledLayerNames[0]
  );
  physical.enumerateDeviceLayerProperties = () => [{ ...layer, specVersion: vk.makeVersion(1, 2, 200) }];
  const device = physical.createDevice({ queueCreateInfos: [{ queuePriorities: [1] }] });
  assert.deepEqual([device.has("waitSemaphores"), device.has("createPrivateDataSlot")], [true, false]);
});

Deno.test("every command of the registry can be built", () => {
  const keys = [...commandTable.keys()];
  assert.ok(keys.length > 600);
  for (const key of keys) assert.match(commandOf(key).prototype.names[0], /^vk[A-Z]/);
});

Deno.test("commands", async (t) => {
  using gpu = openDevice({
    features: ["timelineSemaphore"],
    extensions: ["VK_KHR_push_descriptor"],
  });
  const { instance, physical, device } = gpu;
  const timeline = () =>
    device.createSemaphore({ next: { SemaphoreTypeCreateInfo: { semaphoreType: vk.SemaphoreType.Timeline } } });

  await t.step("an output is returned, with the structs asked for chained to it", () => {
    const { properties, next } = physical.getProperties2([
      "PhysicalDeviceSubgroupProperties",
      "PhysicalDeviceVulkan11Properties",
    ]);
    assert.deepEqual(properties, physical.getProperties());
    assert.ok(next.PhysicalDeviceSubgroupProperties.subgroupSize > 0);
    assert.equal(
      next.PhysicalDeviceSubgroupProperties.subgroupSize,
      next.PhysicalDeviceVulkan11Properties.subgroupSize,
    );
    assert.throws(() => physical.getProperties2(["PhysicalDeviceVulkan11Features"]), /cannot be chained/);
  });

  await t.step("arrays and bytes come back at their length", () => {
    const { memoryTypes, memoryHeaps } = physical.getMemoryProperties();
    assert.ok(
      memoryHeaps.length < vk.MAX_MEMORY_HEAPS &&
        memoryTypes.every(({ heapIndex }) => memoryHeaps[heapIndex].size > 0n),
    );
    assert.deepEqual(
      physical.getQueueFamilyProperties2().map((each) => each.queueFamilyProperties),
      physical.getQueueFamilyProperties(),
    );
    assert.equal(instance.enumeratePhysicalDeviceGroups()[0].physicalDevices[0], physical);
    using cache = device.createPipelineCache({});
    assert.deepEqual(
      [...device.getPipelineCacheData(cache).subarray(16, 32)],
      physical.getProperties().pipelineCacheUUID,
    );
  });

  await t.step("an enumeration starts over when it is incomplete, but not for ever", () => {
    const expected = physical.enumerateDeviceExtensionProperties();
    let lies = 2;
    using _ = inject(lifetimeOf(instance), "vkEnumerateDeviceExtensionProperties", (native, args) => {
      const result = native(...args);
      const count = new Uint32Array(Deno.UnsafePointerView.getArrayBuffer(Deno.UnsafePointer.create(args[2]), 4));
      if (args[3] === 0n && lies-- > 0) count[0]--;
      return result;
    });
    assert.deepEqual(physical.enumerateDeviceExtensionProperties(), expected);
    assert.equal(lies, -1);
    lies = Infinity;
    assert.throws(() => physical.enumerateDeviceExtensionProperties(), { result: vk.Result.Incomplete });
  });

  await t.step("a failure names the command and the result, and other successes are returned", () => {
    assert.throws(() => vk.createInstance({ enabledLayerNames: ["VK_LAYER_none"] }), (error) => {
      assert.ok(error instanceof vk.VulkanError && error instanceof EnvironmentError);
      assert.deepEqual([error.command, error.result], ["vkCreateInstance", -6]);
      return error.message === "vkCreateInstance failed with VK_ERROR_LAYER_NOT_PRESENT";
    });
    using fence = device.createFence({});
    assert.equal(device.getFenceStatus(fence), vk.Result.NotReady);
    assert.equal(device.waitForFences([fence], true, 0), vk.Result.Timeout);
  });

  await t.step("pipelines that were made before a failure are destroyed", () => {
    // An empty compute shader: the header, capability, memory model, entry point, size, types and function.
    const code = [
      0x07230203,
      0x10000,
      0,
      5,
      0,
      0x20011,
      1,
      0x3000e,
      0,
      1,
      0x5000f,
      5,
      1,
      0x6e69616d,
      0,
      0x60010,
      1,
      17,
      1,
      1,
      1,
    ]
      .concat([0x20013, 2, 0x30021, 3, 2, 0x50036, 2, 1, 0, 3, 0x200f8, 4, 0x100fd, 0x10038]);
    using module = device.createShaderModule({ code });
    using layout = device.createPipelineLayout({});
    const info = { layout, stage: { stage: vk.ShaderStage.Compute, module } };
    const { result, pipelines } = device.createComputePipelines(null, [info, info]);
    assert.deepEqual([result, pipelines.map((each) => each instanceof vk.Pipeline)], [vk.Result.Success, [true, true]]);
    // The layer would report a leak when the device goes.
    using _ = inject(lifetimeOf(device), "vkCreateComputePipelines", (native, args) => native(...args) - 1);
    assert.throws(() => device.createComputePipelines(null, [info]), { result: vk.Result.ErrorOutOfHostMemory });
    assert.equal([...lifetimeOf(device).children].filter(({ kind }) => kind.name === "Pipeline").length, 2);
  });

  await t.step("an absent command says what it needs, and a promoted one is found under its old name", () => {
    gpu.submit((commands) => {
      assert.throws(() => commands.drawMeshTasksEXT(1, 1, 1), /vkCmdDrawMeshTasksEXT .* needs VK_EXT_mesh_shader$/);
      assert.deepEqual(["pushDescriptorSet", "traceRaysKHR", "draw"].map((name) => commands.has(name)), [
        true,
        false,
        true,
      ]);
    });
    // The loader exports these two whether they are enabled or not.
    assert.throws(
      () => device.createSwapchainKHR({ surface: vk.SurfaceKHR.borrow(1n, instance) }),
      /needs VK_KHR_swapchain/,
    );
    assert.throws(() => physical.getDisplayPropertiesKHR(), /needs VK_KHR_display/);
    // It also offers a function for every physical device, whichever of them has the extension.
    if (gpu.support.provides("VK_NV_cooperative_matrix")) return;
    assert.equal(physical.has("getCooperativeMatrixPropertiesNV"), false);
    assert.throws(() => physical.getCooperativeMatrixPropertiesNV(), /needs VK_NV_cooperative_matrix/);
  });

  await t.step("arguments of any size reach the driver, and wrong ones do not", () => {
    const count = 15_000;
    const [from, to] = [gpu.hostBuffer(count), gpu.hostBuffer(count)];
    const bytes = Uint8Array.from({ length: count + 4 }, (_, i) => i * 7);
    gpu.submit((commands) => commands.updateBuffer(from.buffer, 0, bytes.subarray(4)));
    gpu.submit((commands) => {
      assert.throws(() => commands.fillBuffer(to.buffer, 0, 4, -1), {
        message: /^vkCmdFillBuffer: data: expected a whole/,
      });
      assert.throws(() => commands.fillBuffer(null, 0, 4, 1), {
        message: "vkCmdFillBuffer: dstBuffer: this must be given",
      });
      assert.throws(
        () => commands.bindVertexBuffers(0, [to.buffer], []),
        /offsets: its length is 0, but bindingCount is 1/,
      );
      const regions = Array.from({ length: count / 5 }, (_, i) => ({ srcOffset: i * 5, dstOffset: i * 5, size: 5 }));
      commands.copyBuffer(from.buffer, to.buffer, regions);
      commands.fillBuffer(gpu.hostBuffer(4).buffer, undefined, 4, 1);
    });
    assert.deepEqual(new Uint8Array(device.mapMemory(to.memory, 0, count)), bytes.slice(4));
  });

  await t.step("a command that is called often does the same by its faster way", () => {
    const { buffer, memory } = gpu.hostBuffer(2400);
    const gone = device.createBuffer({ size: 4, usage: vk.BufferUsage.TransferDst });
    gone.destroy();
    gpu.submit((commands) => {
      for (let i = 599; i > 0; i--) commands.fillBuffer(buffer, i * 4, 4n, 2 ** 32 - i);
      commands.fillBuffer(buffer, undefined, 4, 0);
      assert.throws(() => commands.fillBuffer(buffer, 0, 4, 0.5), { message: /^vkCmdFillBuffer: data: expected/ });
      assert.throws(() => commands.fillBuffer(gone, 0, 4, 0), /dstBuffer: this Buffer was destroyed/);
    });
    assert.deepEqual(
      new Uint32Array(device.mapMemory(memory, 0, 2400)),
      Uint32Array.from({ length: 600 }, (_, i) => -i),
    );
  });

  await t.step("a command may be called while the arguments of another are read", () => {
    using buffer = device.createBuffer({
      size: 4096,
      get usage() {
        return physical.getProperties() && vk.BufferUsage.Storage;
      },
    });
    assert.equal(device.getBufferMemoryRequirements2({ buffer }).memoryRequirements.size, 4096n);
  });

  await t.step("the driver writes into arrays of an input", () => {
    const info = { swapchains: [vk.SwapchainKHR.borrow(1n, device)], imageIndices: [0], results: [0] };
    const queue = device.getQueue(0, 0);
    lifetimeOf(device).dispatch.get = () => (_, address) => {
      const results = new Deno.UnsafePointerView(Deno.UnsafePointer.create(address)).getPointer(56);
      return new Int32Array(Deno.UnsafePointerView.getArrayBuffer(results, 4))[0] = vk.Result.SuboptimalKHR;
    };
    const result = queue.presentKHR(info);
    delete lifetimeOf(device).dispatch.get;
    assert.deepEqual([result, info.results], [vk.Result.SuboptimalKHR, [vk.Result.SuboptimalKHR]]);
  });

  await t.step("the driver writes into a single struct of an input", () => {
    const feedback = { pipelineCreationFeedback: { flags: 0, duration: 0n } };
    const stage = { module: vk.ShaderModule.borrow(1n, device) };
    const info = {
      stage,
      layout: vk.PipelineLayout.borrow(1n, device),
      next: { PipelineCreationFeedbackCreateInfo: feedback },
    };
    using _ = inject(lifetimeOf(device), "vkCreateComputePipelines", (_, [, , , infos]) => {
      wordsAt(wordsAt(wordsAt(infos, 2)[1], 3)[2], 2).set([1n, 77n]);
      return vk.Result.Success;
    });
    device.createComputePipelines(null, [info]);
    assert.deepEqual(feedback.pipelineCreationFeedback, { flags: 1, duration: 77n });
  });

  await t.step("a descriptor write counts what its chain holds", () => {
    const counts = [];
    using _ = inject(lifetimeOf(device), "vkUpdateDescriptorSets", (_, [, , writes]) => {
      counts.push(Number(BigInt.asUintN(32, wordsAt(writes, 5)[4])));
    });
    const data = { WriteDescriptorSetInlineUniformBlock: { data: new Uint32Array(3) } };
    const structures = { WriteDescriptorSetAccelerationStructureKHR: { accelerationStructures: [null, null] } };
    for (const next of [data, structures]) device.updateDescriptorSets([{ next }]);
    assert.deepEqual(counts, [12, 2]);
    assert.throws(
      () => device.updateDescriptorSets([{ descriptorCount: 4, next: data }]),
      /holds 12, but descriptorCount is 4/,
    );
  });

  await t.step("a descriptor set goes back to a pool that allows it, once", () => {
    const type = vk.DescriptorType.StorageBuffer;
    using layout = device.createDescriptorSetLayout({ bindings: [{ descriptorType: type }] });
    let freed = 0;
    using _ = inject(lifetimeOf(device), "vkFreeDescriptorSets", (native, args) => (freed++, native(...args)));
    const frees = (flags, end) => {
      freed = 0;
      const descriptorPool = device.createDescriptorPool({
        flags,
        maxSets: 1,
        poolSizes: [{ type, descriptorCount: 1 }],
      });
      const [set] = device.allocateDescriptorSets({ descriptorPool, setLayouts: [layout] });
      end(set, descriptorPool);
      set.destroy();
      descriptorPool.destroy();
      return freed;
    };
    const { FreeDescriptorSet } = vk.DescriptorPoolCreate;
    assert.equal(frees(FreeDescriptorSet, () => {}), 1);
    assert.equal(frees(FreeDescriptorSet, (set, pool) => device.freeDescriptorSets(pool, [set])), 1);
    assert.equal(frees(FreeDescriptorSet, (_, pool) => device.resetDescriptorPool(pool)), 0);
    assert.equal(frees(FreeDescriptorSet, (_, pool) => pool.destroy()), 0);
    assert.equal(frees(0, () => {}), 0);
  });

  await t.step("a deferred command's arguments outlive the call, and its outputs arrive when it completes", () => {
    const { dispatch } = lifetimeOf(device);
    const operation = vk.DeferredOperationKHR.borrow(1n, device);
    let pending;
    const driver = {
      vkCreateRayTracingPipelinesKHR: (...args) => (pending = args, vk.Result.OperationDeferredKHR),
      vkDeferredOperationJoinKHR() {
        const [, , , , infos, , pipelines] = pending;
        // The pipeline's handle is its layout's, which must still be there to read.
        wordsAt(pipelines, 1)[0] = wordsAt(infos, 11)[10];
        return vk.Result.Success;
      },
    };
    dispatch.get = ({ names: [name] }) => driver[name];
    using _ = { [Symbol.dispose]: () => delete dispatch.get };
    const info = { layout: vk.PipelineLayout.borrow(42n, device) };
    const { result, pipelines } = device.createRayTracingPipelinesKHR(operation, null, [info]);
    assert.deepEqual([result, pipelines], [vk.Result.OperationDeferredKHR, [null]]);
    physical.getProperties();
    device.deferredOperationJoinKHR(operation);
    assert.equal(pipelines[0].release(), 42n);
  });

  await t.step("a wait can leave the event loop running", async () => {
    using semaphore = timeline();
    let ticked = false;
    setTimeout(() => ticked = true, 0);
    assert.equal(await device.waitSemaphoresAsync({ semaphores: [semaphore], values: [1] }, 50e6), vk.Result.Timeout);
    assert.ok(ticked);
    await assert.rejects(
      device.waitForFencesAsync([semaphore], true, 0),
      /fences\[0\]: expected a handle of type Fence/,
    );
    const fences = Array.from({ length: 300 }, () => device.createFence({ flags: vk.FenceCreate.Signaled }));
    assert.equal(await device.waitForFencesAsync(fences, true, 0), vk.Result.Success);
  });
});

Deno.test("arguments outlive garbage collection in the middle of a call", () =>
  assertScriptPasses(
    `using gpu = openDevice();
    const churn = () => { gc(); Array.from({ length: 50 }, () => new Uint8Array(4096).fill(255)); };
    const data = Uint8Array.from({ length: 4096 }, (_, i) => i % 251);
    for (let round = 0; round < 10; round++) {
      // Nothing but the bindings holds a fresh copy while garbage is collected.
      const [{ buffer, memory }, fresh] = [gpu.hostBuffer(4096), () => data.slice()];
      gpu.submit((commands) => { commands.updateBuffer(buffer, 0, fresh()); churn(); });
      assert.deepEqual(new Uint8Array(gpu.device.mapMemory(memory, 0, 4096)), data);

      const { Arena } = await import("${import.meta.resolve("../../../ffi/vulkan/arena.ts")}");
      const { codecOf } = await import("${import.meta.resolve("../../../ffi/vulkan/codecs.ts")}");
      const [arena, codec] = [new Arena(4096), codecOf(["array", ["struct", "SpecializationInfo"], 2])];
      const info = { get mapEntries() { churn(); return [{ size: 4 }]; }, get data() { return fresh(); } };
      codec.write(arena, arena.allocate(codec.size), [info, info]);
      churn();
      assert.deepEqual(codec.read(arena.view, 0, { next: [] }).map((each) => each.data), [data, data]);
    }`,
    { flags: ["--v8-flags=--expose-gc"] },
  ));
