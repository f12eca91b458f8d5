import assert from "node:assert/strict";
import * as vk from "../../../ffi/vulkan/mod.ts";
import { run, tempFolder } from "../../support/mod.ts";
import { assertScriptPasses, openDevice } from "../support.ts";

Deno.test("a message is there once its command has returned, and an error can stop the command", () => {
  using gpu = openDevice({ stopOnError: true });
  using quiet = new vk.MessageLog();
  assert.throws(() => gpu.device.createBuffer({ size: 0, usage: vk.BufferUsage.Storage }), {
    result: vk.Result.ErrorValidationFailed,
  });
  const [{ severity, id, text }, ...others] = gpu.log.take();
  assert.deepEqual([severity, id, others], [
    vk.DebugUtilsMessageSeverityEXT.Error,
    "VUID-VkBufferCreateInfo-size-00912",
    [],
  ]);
  assert.match(text, /size must be greater than 0/);
  assert.deepEqual(quiet.take(), []);
});

Deno.test("a disposed log drops messages, and its messenger stays safe", () => {
  using gpu = openDevice();
  gpu.log[Symbol.dispose]();
  gpu.instance.submitDebugUtilsMessageEXT(vk.DebugUtilsMessageSeverityEXT.Error, vk.DebugUtilsMessageTypeEXT.General, {
    message: "late",
  });
  assert.deepEqual(gpu.log.take(), []);
});

Deno.test("no message of another thread is lost while this one is blocked in C, and a log lets the program end", async () => {
  using folder = tempFolder({
    "threads.c": `#include <pthread.h>
      #include <vulkan/vulkan.h>
      static VkDebugUtilsMessengerCreateInfoEXT info;
      static void* report(void* text) {
        VkDebugUtilsMessengerCallbackDataEXT data = { .pMessage = text };
        for (int i = 0; i < 100; i++) info.pfnUserCallback(4096, 1, &data, info.pUserData);
        return 0;
      }
      void reportFromThreads(void* callback, void* user) {
        info.pfnUserCallback = callback;
        info.pUserData = user;
        pthread_t threads[2];
        pthread_create(&threads[0], 0, report, "fine");
        pthread_create(&threads[1], 0, report, "not UTF-8: \\xff");
        for (int i = 0; i < 2; i++) pthread_join(threads[i], 0);
      }`,
  });
  const compiled = await run("cc", [
    "-shared",
    "-fPIC",
    "-pthread",
    folder.at("threads.c"),
    "-o",
    folder.at("threads.so"),
  ]);
  assert.equal(compiled.code, 0, compiled.err);
  await assertScriptPasses(`
    const log = new vk.MessageLog();
    const { symbols } = Deno.dlopen("${
    folder.at("threads.so")
  }", { reportFromThreads: { parameters: ["u64", "u64"], result: "void" } });
    symbols.reportFromThreads(log.createInfo.userCallback, log.createInfo.userData);
    const texts = log.take().map(({ text }) => text).sort();
    assert.deepEqual(texts, [...Array(100).fill("fine"), ...Array(100).fill("not UTF-8: \\ufffd")]);`);
});
