import assert from "node:assert/strict";
import { join } from "node:path";
import { messageKey } from "../../../lib/instance/mod.ts";
import { runProgram } from "../../../lib/programs/mod.ts";
import { sharedAdapter } from "../../support/gpu.ts";
import { silencingSettings, validationLayers } from "../../support/layers.ts";
import { run, tempFolder } from "../../support/mod.ts";

const KERNEL = "#version 450\nlayout(binding = 0) buffer Out { uint word; }; void main() { word = 3; }";
const PACKED = `#version 450
#extension GL_EXT_scalar_block_layout : require
layout(binding = 0, scalar) buffer Out { vec3 points[]; }; void main() { points[1] = vec3(1); }`;
const USAGE = "VUID-vkCmdFillBuffer-dstBuffer-00029";
const BIAS = "VUID-VkSamplerCreateInfo-mipLodBias-01069";
const hazardAt = (command) => `SYNC-HAZARD-WRITE-AFTER-WRITE ${command}`;

Deno.test("a program under each validation layer", async (t) => {
  using folder = tempFolder({ "kernel.comp": KERNEL, "packed.comp": PACKED, "share/game/save": "mine" });
  const builds = [
    run("cc", [join(import.meta.dirname, "sloppy.c"), "-o", folder.at("sloppy"), "-lvulkan"]),
    ...["kernel", "packed"].map((name) => run("glslc", [folder.at(`${name}.comp`), "-o", folder.at(`${name}.spv`)])),
  ];
  for (const { code, err } of await Promise.all(builds)) assert.equal(code, 0, err);

  async function validate(command, env) {
    await using finished = await runProgram(sharedAdapter(), {
      name: "a",
      command,
      env,
      root: folder.path,
      timeout: 60,
    });
    const { fault, warnings } = finished;
    assert.equal(fault?.cause ?? "validation", "validation", fault?.message);
    const messages = fault?.messages ?? [];
    return { messages, keys: [...new Set(messages.map(messageKey))], warnings };
  }

  await t.step("a skip hides no message that is not known", async () => {
    const command = ["sh", "-c", "./sloppy {out}/a.ppm usage; exit 77"];
    const program = { name: "a", command, skipCode: 77, root: folder.path, timeout: 60 };
    await using failed = await runProgram(sharedAdapter(), program);
    assert.deepEqual([failed.fault.messages.map(messageKey), failed.outputs], [[USAGE], undefined]);
    await using skipped = await runProgram(sharedAdapter(), { ...program, knownMessages: [USAGE] });
    assert.equal(skipped.fault.cause, "unsupported");
  });

  for (const [layer, choice] of Object.entries(validationLayers(folder))) {
    const sloppy = (words, env) => validate(["./sloppy", "{out}/a.ppm", ...words], { ...choice, ...env });

    await t.step(`${layer}: a correct program passes, also if it asks for advice`, async () => {
      for (const words of [[], ["advice"], ["advice", "printf"]]) {
        assert.deepEqual(await sloppy(words), { messages: [], keys: [], warnings: [] });
      }
    });

    await t.step(`${layer}: each mistake has the same key, whatever the user has set`, async () => {
      for (const env of [{}, silencingSettings(folder)]) {
        const first = await sloppy(["usage", "dispatch"], env);
        assert.deepEqual([first.keys, first.warnings], [[USAGE, hazardAt("vkCmdDispatch")], []]);
        assert.deepEqual((await sloppy(["resubmit"], env)).keys, [hazardAt("vkQueueSubmit")]);
      }
    });

    await t.step(`${layer}: submits that a timeline semaphore orders are no race, and hide no mistake`, async () => {
      const { keys, warnings } = await sloppy(["timeline", "resubmit", "usage"]);
      assert.deepEqual(keys, [USAGE]);
      assert.match(warnings.join(), /^$|^races across submits were not checked/);
    });

    await t.step(`${layer}: a shader that once was valid is checked again`, async () => {
      const env = { XDG_CACHE_HOME: folder.at("share") };
      assert.deepEqual((await sloppy(["packed", "scalar"], env)).keys, []);
      assert.equal((await sloppy(["packed"], env)).keys.length, 1);
    });

    await t.step(`${layer}: a long log hides neither another object nor a later mistake`, async () => {
      const { messages, keys } = await sloppy(["flood", "refill"]);
      assert.deepEqual(keys, [BIAS, hazardAt("vkCmdFillBuffer")]);
      assert.deepEqual(messages.map((message) => /\b(777|555)\b/.exec(message)?.[0]), ["777", "555", undefined]);
    });

    await t.step(`${layer}: a check that the program turns off stays on, or is named`, async () => {
      const { keys, warnings } = await sloppy(["no-core", "usage"]);
      if (keys.length > 0) assert.deepEqual([keys, warnings], [[USAGE], []]);
      else assert.match(warnings.join(), /^the program turned off some validation \(core checks\)/);
    });
  }

  await t.step("the loader's list of disabled layers does not turn validation off", async () => {
    const { keys } = await validate(["./sloppy", "{out}/a.ppm", "usage"], { VK_LOADER_LAYERS_DISABLE: "~all~" });
    assert.deepEqual(keys, [USAGE]);
  });

  await t.step("the user's data stays in reach, and outlasts the run", async () => {
    const { warnings } = await validate(["sh", "-c", "grep mine $XDG_DATA_HOME/game/save"], silencingSettings(folder));
    assert.match(warnings.join(), /^nothing was validated/);
    assert.equal(Deno.readTextFileSync(folder.at("share/game/save")), "mine");
  });
});
