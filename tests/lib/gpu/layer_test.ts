// The validation layer's further modes, and threads. Both need a process of their own.
import { assertScriptPasses } from "../../ffi/support.ts";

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
