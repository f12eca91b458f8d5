// The forms in which the generations of the validation layer write their logs, cut short.
import assert from "node:assert/strict";
import { LayerLogReader, messageKey } from "../../../lib/instance/mod.ts";

function read(...messages) {
  const reader = new LayerLogReader();
  for (const line of messages.join("").split("\n")) reader.add(line);
  return reader.finish();
}

const older = (severity, id, text) =>
  `${id}(${severity.toUpperCase()} / SPEC): msgNum: -12 - Validation ${severity}: [ ${id} ] Object 0: handle = ` +
  `0x30000000003, name = vkSky, type = VK_OBJECT_TYPE_BUFFER; | MessageID = 0x5c | ${text}\n` +
  "    Objects: 1\n        [0] 0x30000000003, type: 9, name: vkSky\n";

const newer = (severity, id, text) =>
  `Validation ${severity}: [ ${id} ] | MessageID = 0x5c\n${text}\nObjects: 1\n    [0] VkBuffer 0x70000000007\n\n`;

Deno.test("a hazard is known by its identifier and its command, in every spelling", () => {
  const { messages } = read(
    older("Error", "SYNC-HAZARD-READ_AFTER_WRITE", "vkCmdCopyImage2KHR: Hazard for command: vkCmdDraw"),
    newer("Error", "SYNC-HAZARD-READ-AFTER-WRITE", "vkCmdCopyImage2(): written by vkCmdDraw"),
  );
  assert.deepEqual(messages.map(messageKey), Array(2).fill("SYNC-HAZARD-READ-AFTER-WRITE vkCmdCopyImage2"));
});

Deno.test("errors and warnings count, but advice and remarks on the set-up do not", () => {
  for (const form of [older, newer]) {
    const { messages } = read(
      form("Warning", "VALIDATION-SETTINGS", "vkCreateInstance(): deprecated"),
      form("Error", "VUID-VkDeviceCreateInfo-pNext-pNext", "vkCreateDevice(): wrong"),
      form("Warning", "WARNING-Setting-Limit-Adjusted", "vkCreateDevice(): adjusting"),
      form("Error", "BestPractices-vkCmdDraw-instance-count-zero", "vkCmdDraw(): none"),
      form("Information", "VVL-DEBUG-PRINTF", "x = 1"),
      form("Warning", "Undefined-Value-ShaderInputNotProduced", "vkCmdDraw(): undefined"),
    );
    const keys = ["VUID-VkDeviceCreateInfo-pNext-pNext", "Undefined-Value-ShaderInputNotProduced"];
    assert.deepEqual(messages.map(messageKey), keys);
  }
});

Deno.test("a log of an unknown form counts, and a message that cuts into another is found", () => {
  assert.deepEqual(read('{ "Severity": "Error" }\n').messages.map(messageKey), ["VUID_Undefined"]);
  const cut = read(newer("Information", "A", "first half").slice(0, 60), older("Error", "VUID-b", "second"));
  assert.deepEqual(cut.messages.map(messageKey), ["VUID-b"]);
  const inOneLine = read(older("Error", "VUID-a", "first half").split("\n")[0], older("Error", "VUID-b", "second"));
  assert.deepEqual(inOneLine.messages.map(messageKey), ["VUID-a", "VUID-b"]);
});

Deno.test("one message without an identifier does not stand for those of other commands", () => {
  const { messages } = read(
    older("Warning", "VUID_Undefined", "vkBindImageMemory(): one"),
    newer("Error", "VUID_Undefined", "vkCmdDraw(): another"),
  );
  assert.deepEqual(messages.map(messageKey), ["VUID_Undefined vkBindImageMemory", "VUID_Undefined vkCmdDraw"]);
});

Deno.test("repeats are dropped, and so many different messages that some are dropped say so", () => {
  const many = (textOf) => Array.from({ length: 1200 }, (_, i) => newer("Error", "SYNC-HAZARD-A", textOf(i)));
  assert.equal(read(...many((i) => `vkCmdDraw(): 0x5615865c${i} (seq_no: ${i})`)).messages.length, 1);
  const { messages } = read(...many((i) => `vkCmdDraw(): sky ${i}`), newer("Error", "VUID-late", "new"));
  assert.equal(messages.length, 1002);
  assert.match(messages[1000], /^[^\n]*over 1000 different messages of this kind$/);
  assert.deepEqual(messages.slice(1000).map(messageKey), ["SYNC-HAZARD-A vkCmdDraw", "VUID-late"]);
});

Deno.test("the checks that are off in any instance are named", () => {
  const lists = (enables, disables) =>
    older("Information", "status", `Active:\n    Current Enables: ${enables}.\n    Current Disables: ${disables}.\n`);
  const all = lists("VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION", "None");
  assert.deepEqual(read().checksOff, undefined);
  assert.deepEqual(read(all).checksOff, []);
  const few = lists("None", "VK_VALIDATION_FEATURE_DISABLE_THREAD_SAFETY_EXT");
  assert.deepEqual(read(few, all).checksOff, ["thread safety", "synchronization"]);
  const newest = "Current Validation Enabled:\n  - Synchronization\n  - Stateless Parameter\n  - Thread Safety\n";
  assert.deepEqual(read(newer("Information", "CURRENT", newest)).checksOff, ["core checks", "object lifetimes"]);
});
