/** The GLSL that users' shaders are compiled with. It is imported, not read, so that it travels with the code. @module */
import { materialDataGlsl } from "./material_data.ts";
import brdf from "./vkgold/brdf.glsl" with { type: "text" };
import environment from "./vkgold/environment.glsl" with { type: "text" };
import frame from "./vkgold/frame.glsl" with { type: "text" };
import iridescence from "./vkgold/iridescence.glsl" with { type: "text" };
import lighting from "./vkgold/lighting.glsl" with { type: "text" };
import lights from "./vkgold/lights.glsl" with { type: "text" };
import material from "./vkgold/material.glsl" with { type: "text" };
import surface from "./vkgold/surface.glsl" with { type: "text" };
import transmission from "./vkgold/transmission.glsl" with { type: "text" };
import vertex from "./vkgold/vertex.glsl" with { type: "text" };

export const INCLUDES: Record<string, string> = {
  "vkgold/brdf.glsl": brdf,
  "vkgold/environment.glsl": environment,
  "vkgold/frame.glsl": frame,
  "vkgold/iridescence.glsl": iridescence,
  "vkgold/lighting.glsl": lighting,
  "vkgold/lights.glsl": lights,
  "vkgold/material.glsl": material,
  "vkgold/material_data.glsl": materialDataGlsl(),
  "vkgold/surface.glsl": surface,
  "vkgold/transmission.glsl": transmission,
  "vkgold/vertex.glsl": vertex,
};
