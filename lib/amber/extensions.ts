/** The file extensions of scripts. It imports nothing, so that finding scripts does not load their parsers. */
export const SCRIPT_EXTENSIONS: readonly string[] = [".amber", ".vkscript"];
