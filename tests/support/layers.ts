// The generations of the validation layer. Debian 12 has 1.3.239 and Debian 13 has 1.4.309. Chromium brings a newer one.
import assert from "node:assert/strict";

/** The variables that choose each layer at hand, by a name for it. A manifest is written into `folder`. */
export function validationLayers(folder) {
  const { stdout } = new Deno.Command("dpkg", { args: ["-L", "chromium-common"] }).outputSync();
  const library = new TextDecoder().decode(stdout).match(/.*libVkLayer_khronos_validation\.so$/m)?.[0];
  assert.ok(library, "Chromium's validation layer is missing: run ./dev setup");
  const extensions = ["VK_EXT_debug_utils", "VK_EXT_layer_settings", "VK_EXT_validation_features"];
  const layer = {
    name: "VK_LAYER_KHRONOS_validation",
    type: "GLOBAL",
    library_path: library,
    api_version: "1.4.335",
    implementation_version: "1",
    description: "",
    instance_extensions: extensions.map((name) => ({ name, spec_version: "1" })),
  };
  folder.write("newest/layer.json", JSON.stringify({ file_format_version: "1.2.0", layer }));
  return { "the system's layer": {}, "the newest layer": { VK_LAYER_PATH: folder.at("newest") } };
}

/** Variables that would hide every message, if vkgold let them. The files that they name are written into `folder`. */
export function silencingSettings(folder) {
  const lines = [
    "log_filename = stdout",
    "report_flags = perf",
    "disables = VK_VALIDATION_FEATURE_DISABLE_ALL_EXT",
    "syncval_shader_accesses_heuristic = false",
    "message_id_filter = VUID-vkCmdFillBuffer-dstBuffer-00029",
  ];
  const file = lines.map((line) => `khronos_validation.${line}\n`).join("");
  folder.write("share/vulkan/settings.d/vk_layer_settings.txt", file);
  return {
    XDG_DATA_HOME: folder.at("share"),
    VK_LAYER_ENABLES: "VK_VALIDATION_FEATURE_ENABLE_BEST_PRACTICES_EXT",
    VK_LAYER_DISABLES: "VK_VALIDATION_FEATURE_DISABLE_CORE_CHECKS_EXT",
    VK_LAYER_MESSAGE_ID_FILTER: "SYNC-HAZARD-WRITE-AFTER-WRITE",
    VK_KHRONOS_VALIDATION_VALIDATE_SYNC: "0",
    VK_VALIDATION_SYNCVAL_SUBMIT_TIME_VALIDATION: "false",
  };
}
