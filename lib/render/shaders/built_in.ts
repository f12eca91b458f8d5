/** The built-in shaders, which come compiled. @module */
import { type Shader, shaderFromSpirv } from "../../shader/mod.ts";
import compiled from "./compiled.json" with { type: "json" };

type Name = keyof typeof compiled.modules;

const shaders = new Map<Name, Shader>();

export function builtIn(name: Name): Shader {
  const reflect = (): Shader =>
    shaderFromSpirv(Uint8Array.fromBase64(compiled.modules[name]), { name: `the built-in ${name}` });
  return shaders.getOrInsertComputed(name, reflect);
}
