// The validation layer's generations, settings and further modes. Each needs a process of their own.
import { assertScriptPasses } from "../../ffi/support.ts";
import { silencingSettings, validationLayers } from "../../support/layers.ts";
import { tempFolder } from "../../support/mod.ts";

const SUPPORT = import.meta.resolve("../../support/gpu.ts");

Deno.test("in the layer's further modes a valid dispatch passes, and a missing barrier still fails", () =>
  assertScriptPasses(`const gpu = await import("${SUPPORT}");
    const shader = await gpu.glsl("compute", "layout(binding = 0) buffer Out { uint v[]; }; void main() { v[0] = 3; }");
    const feature = (name) => "VK_VALIDATION_FEATURE_ENABLE_" + name + "_EXT";
    for (const mode of ["BEST_PRACTICES", "GPU_ASSISTED", "DEBUG_PRINTF"]) {
      Deno.env.set("VK_LAYER_ENABLES", [mode, "SYNCHRONIZATION_VALIDATION"].map(feature).join(":"));
      using device = gpu.openDevice();
      using Out = device.createBuffer({ size: 4 }), pipeline = device.createComputePipeline({ shader });
      await device.submit((commands) => commands.dispatch({ pipeline, bindings: { Out }, workgroups: 1 }));
      assert.deepEqual(await gpu.contents(Out), [3], mode);

      using texture = device.createTexture({ format: vk.Format.R8Unorm, size: [1, 1] });
      const race = (raw) => [1, 2].forEach((word) => raw.fillBuffer(Out.raw, 0, 4, word));
      await assert.rejects(device.submit((commands) => commands.native(texture, race)), /WRITE.AFTER.WRITE/, mode);
    }`));

/** Makes three mistakes through the bindings: a wrong usage, a dispatch with no barrier, and a race across submits. */
const MISTAKES = `const gpu = await import("${SUPPORT}");
  const before = Deno.env.toObject();
  const { code } = await gpu.glsl("compute", "layout(binding = 0) buffer Out { uint v; }; void main() { v = 3; }");
  using device = gpu.openDevice({ validation: "auto", extensions: ["VK_KHR_push_descriptor"] });
  assert.deepEqual(Deno.env.toObject(), before);
  const { raw, adapter } = device;

  using out = device.createBuffer({ size: 4 });
  using commandPool = raw.createCommandPool({});
  const record = (work) => {
    const [commands] = raw.allocateCommandBuffers({ commandPool });
    commands.begin({});
    commands.fillBuffer(out.raw, 0, 4, 1);
    work?.(commands);
    commands.end();
    return commands;
  };
  const assertReported = (calls, pattern) => assert.throws(() => adapter.checked(calls), pattern);

  // A limit on repeats would let the eleventh pass.
  for (let i = 0; i < 12; i++) {
    assertReported(() => record((commands) => commands.fillBuffer(out.raw, 8, 4, 2)), /dstOffset-00024/);
  }

  const descriptorType = vk.DescriptorType.StorageBuffer;
  const bindings = [{ binding: 0, descriptorType, stageFlags: vk.ShaderStage.Compute }];
  using setLayout = raw.createDescriptorSetLayout({ flags: 1, bindings });
  using layout = raw.createPipelineLayout({ setLayouts: [setLayout] });
  using module = raw.createShaderModule({ code });
  const stage = { stage: vk.ShaderStage.Compute, module, name: "main" };
  using pipeline = raw.createComputePipelines(null, [{ stage, layout }]).pipelines[0];
  const dispatch = (commands) => {
    const write = { descriptorType, bufferInfo: [{ buffer: out.raw, range: 4 }] };
    commands.bindPipeline(vk.PipelineBindPoint.Compute, pipeline);
    commands.pushDescriptorSet(vk.PipelineBindPoint.Compute, layout, 0, [write]);
    commands.dispatch(1, 1, 1);
  };
  assertReported(() => record(dispatch), /SYNC-HAZARD-WRITE-AFTER-WRITE.*vkCmdDispatch/);

  const submit = () => raw.getQueue(0, 0).submit([{ commandBuffers: [record()] }]);
  adapter.checked(submit);
  assertReported(submit, /SYNC-HAZARD-WRITE-AFTER-WRITE.*vkQueueSubmit/);
  raw.waitIdle();`;

Deno.test("every layer makes all its checks on our own instances, whatever the user has set", async () => {
  using folder = tempFolder();
  for (const layer of Object.values(validationLayers(folder))) {
    for (const settings of [{}, silencingSettings(folder)]) {
      await assertScriptPasses(MISTAKES, { env: { ...layer, ...settings } });
    }
  }
});
