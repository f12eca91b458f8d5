import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";

/**
 * The Deno that npm installed for the package in `folder`, or for ours, if it did. This is the binary itself: the
 * `deno` package's wrapper would start Node again, and write to the install folder.
 */
export function installedDeno(folder) {
  const { platform, arch } = process;
  const system = `${platform}-${arch}${platform === "linux" ? "-glibc" : ""}`;
  const binary = platform === "win32" ? "deno.exe" : "deno";
  try {
    const owner = folder ? join(folder, "package.json") : import.meta.url;
    const wrapper = createRequire(owner).resolve("deno/package.json");
    return createRequire(wrapper).resolve(`@deno/${system}/${binary}`);
  } catch {
    return undefined;
  }
}
