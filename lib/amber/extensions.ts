/** The file extensions of scripts. It imports nothing, so that finding scripts does not load their parsers. @module */
export const VKRUNNER_EXTENSIONS: readonly string[] = [".shader_test", ".vk_shader_test"];
export const SCRIPT_EXTENSIONS: readonly string[] = [".amber", ".vkscript", ...VKRUNNER_EXTENSIONS];
