import { createRequire } from "node:module";
import process from "node:process";

/**
 * The Deno that npm installed beside us, if it did. This is the binary itself: the `deno` package's wrapper would start
 * Node again, and write to the install folder.
 */
export function installedDeno() {
  const { platform, arch } = process;
  const system = `${platform}-${arch}${platform === "linux" ? "-glibc" : ""}`;
  const binary = platform === "win32" ? "deno.exe" : "deno";
  try {
    return createRequire(createRequire(import.meta.url).resolve("deno/package.json")).resolve(
      `@deno/${system}/${binary}`,
    );
  } catch {
    return undefined;
  }
}
