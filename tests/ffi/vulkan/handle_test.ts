import assert from "node:assert/strict";
import { lifetimeOf } from "../../../ffi/vulkan/handle.ts";
import * as vk from "../../../ffi/vulkan/mod.ts";
import { openDevice } from "../support.ts";

const BUFFER = { size: 64, usage: vk.BufferUsage.Storage };

// The validation layer checks these too: it reports an object that is destroyed twice, too early or never.
Deno.test("an instance destroys its devices before its own objects, however new those are", () => {
  using gpu = openDevice();
  const order = [];
  const messenger = gpu.instance.createDebugUtilsMessengerEXT(gpu.log.createInfo);
  for (const handle of [messenger, gpu.device]) lifetimeOf(handle).onEnd = () => order.push(handle.constructor.name);
  gpu.instance.destroy();
  assert.deepEqual(order, ["Device", "DebugUtilsMessengerEXT"]);
});

Deno.test("handles", async (t) => {
  using gpu = openDevice();
  const { instance, physical, device } = gpu;
  const anotherDevice = () => physical.createDevice({ queueCreateInfos: [{ queuePriorities: [1] }] });

  await t.step("disposing twice is harmless, and use after that throws", () => {
    const buffer = device.createBuffer(BUFFER);
    assert.deepEqual([buffer.alive, buffer.objectType, buffer.parent === device], [true, vk.ObjectType.Buffer, true]);
    buffer[Symbol.dispose]();
    buffer.destroy();
    assert.equal(buffer.alive, false);
    assert.throws(() => buffer.raw, /this Buffer was destroyed$/);
    assert.throws(() => device.getBufferMemoryRequirements(buffer), /buffer: this Buffer was destroyed$/);
  });

  await t.step("a parent takes its children with it", () => {
    const other = anotherDevice();
    const [buffer, queue] = [other.createBuffer(BUFFER), other.getQueue(0, 0)];
    const [commands] = other.allocateCommandBuffers({ commandPool: other.createCommandPool({}) });
    other.destroy();
    buffer.destroy();
    assert.throws(() => queue.waitIdle(), /this Queue was destroyed with its Device$/);
    assert.throws(() => commands.draw(3, 1, 0, 0), /vkCmdDraw: this CommandBuffer was destroyed with its Device$/);
    assert.throws(() => other.createBuffer(BUFFER), /this Device was destroyed$/);
  });

  await t.step("what comes from a pool ends with its reset or its freeing", () => {
    const type = vk.DescriptorType.StorageBuffer;
    using layout = device.createDescriptorSetLayout({ bindings: [{ descriptorType: type }] });
    using descriptorPool = device.createDescriptorPool({
      flags: vk.DescriptorPoolCreate.FreeDescriptorSet,
      maxSets: 2,
      poolSizes: [{ type, descriptorCount: 2 }],
    });
    const sets = device.allocateDescriptorSets({ descriptorPool, setLayouts: [layout, layout] });
    device.freeDescriptorSets(descriptorPool, [sets[0]]);
    assert.deepEqual(sets.map(({ alive }) => alive), [false, true]);
    device.resetDescriptorPool(descriptorPool);
    assert.equal(sets[1].alive, false);

    using commandPool = device.createCommandPool({});
    const buffers = device.allocateCommandBuffers({ commandPool, commandBufferCount: 3 });
    buffers[1].destroy();
    assert.deepEqual(buffers.map(({ alive, parent }) => alive && parent === commandPool), [true, false, true]);
  });

  await t.step("an object that is looked up has one handle", () => {
    assert.equal(device.getQueue(0, 0), device.getQueue(0, 0));
    assert.equal(instance.enumeratePhysicalDevices()[0], physical);
  });

  await t.step("a released object lives on, and can be adopted with its parent's raw handle alone", () => {
    const buffer = device.createBuffer(BUFFER);
    const raw = buffer.release();
    assert.throws(() => buffer.raw, /this Buffer was released$/);
    vk.Buffer.borrow(raw, device).destroy();
    using adopted = vk.Buffer.adopt(raw, device.raw);
    assert.equal(adopted.parent.getBufferMemoryRequirements(adopted).size, 64n);

    using foreign = vk.Device.adopt(anotherDevice().release(), physical.raw);
    assert.equal(foreign.getFenceStatus(foreign.createFence({})), vk.Result.NotReady);
    assert.equal(
      vk.PhysicalDevice.borrow(physical.raw, instance.raw).getProperties().deviceName,
      physical.getProperties().deviceName,
    );
    assert.throws(() => vk.Buffer.adopt(0n, device), /expected the raw handle of a Buffer/);
    assert.throws(() => vk.Buffer.adopt(raw, instance), /expected the Buffer's Device or its raw handle, not Instance/);
  });

  await t.step("mapped memory is detached when it is unmapped or freed", () => {
    const { memory } = gpu.hostBuffer(256);
    const whole = new Uint8Array(device.mapMemory(memory));
    whole[200] = 7;
    assert.throws(() => device.mapMemory(memory), /mapped already/);
    device.unmapMemory(memory);
    assert.deepEqual([whole.length, whole[200]], [0, undefined]);

    assert.throws(() => device.mapMemory(memory, 200, 57), /cannot map 57 bytes at 200/);
    const tail = new Uint8Array(device.mapMemory(memory, 200));
    assert.deepEqual([tail.length, tail[0]], [56, 7]);
    memory.destroy();
    assert.equal(tail.length, 0);
  });

  await t.step("what another thread waits on is destroyed after the wait", async () => {
    const other = anotherDevice();
    const waiting = other.waitForFencesAsync([other.createFence({})], true, 50e6);
    other.destroy();
    assert.equal(other.alive, false);
    assert.equal(await waiting, vk.Result.Timeout);
  });
});
