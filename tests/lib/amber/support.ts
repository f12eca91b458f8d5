import { join } from "node:path";
import { walkFiles } from "../../../lib/base/mod.ts";

/** Scripts that pass, and between them use most of both languages. */
export const SCRIPTS = walkFiles(join(import.meta.dirname, "scripts"));

/** AmberScript whose second line is the first of `lines`. */
export const amber = (...lines) => ["#!amber", ...lines].join("\n");

/** Seven lines that end in the middle of the graphics pipeline `p`. */
export const GRAPHICS = `SHADER vertex v PASSTHROUGH
SHADER fragment f GLSL
#version 450
layout(location = 0) out vec4 color; void main() { color = vec4(1, 0, 0, 1); }
END
PIPELINE graphics p
ATTACH v`;

/** Six lines that end in the middle of the compute pipeline `p`, whose shader has `body`. */
export const compute = (body) => `SHADER compute c GLSL\n#version 450\n${body}\nEND\nPIPELINE compute p\nATTACH c`;
