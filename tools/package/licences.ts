/** Gathers the licences of all that a packaged copy holds into one text. @module */
import { join } from "node:path";

const LICENCE_FILE = /licen[cs]e|copying|notice/i;

/** Debian's texts, for a package that names its licence and does not bring it. */
const COMMON_FOLDER = "/usr/share/common-licenses";
const COMMON: Record<string, string[]> = {
  "Apache-2.0": ["Apache-2.0"],
  // This is libvips. Its README lists the libraries in it, some under the MPL.
  "LGPL-3.0-or-later": ["LGPL-3", "GPL-3", "MPL-2.0"],
};

const namesIn = (folder: string): string[] => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

/** The folders of the packages that are installed for the one in `folder`. */
function packagesBelow(folder: string): string[] {
  if (!namesIn(folder).includes("node_modules")) return [];
  const modules = join(folder, "node_modules");
  const inScope = (scope: string): string[] => namesIn(join(modules, scope)).map((name) => join(scope, name));
  const names = namesIn(modules).flatMap((name) => name.startsWith("@") ? inScope(name) : name);
  const folders = names.filter((name) => !name.startsWith(".")).map((name) => join(modules, name));
  return folders.flatMap((each) => [each, ...packagesBelow(each)]);
}

function licenceFilesOf(folder: string, name: string, license: string): string[] {
  // Deno's binary has its licence in the package that selects it.
  if (name.startsWith("@deno/")) return [join(folder, "..", "..", "deno", "LICENSE")];
  const own = namesIn(folder).filter((file) => LICENCE_FILE.test(file));
  if (own.length > 0) return own.map((file) => join(folder, file));
  if (!COMMON[license]) throw new Error(`${name} brings no licence, and no text of ${license} is known`);
  return [join(folder, "README.md"), ...COMMON[license].map((file) => join(COMMON_FOLDER, file))];
}

const section = (title: string, texts: string[]): string => [`${"=".repeat(79)}\n${title}`, ...texts].join("\n\n");
const textOf = (file: string): string => Deno.readTextFileSync(file).trim();

/** The bindings are generated from Khronos's registry, and their files carry its notice. */
function registrySection(home: string): string {
  const [copyright] = /Copyright .*/.exec(textOf(join(home, "dist/ffi/vulkan/generated/tables/enums.txt")))!;
  return section("The Vulkan registry (Apache-2.0 OR MIT)", [copyright, textOf(join(COMMON_FOLDER, "Apache-2.0"))]);
}

function packageSection(folder: string): string {
  const { name, version, license, repository } = JSON.parse(Deno.readTextFileSync(join(folder, "package.json")));
  const title = [`${name} ${version} (${license})`, repository?.url ?? repository].filter(Boolean).join("\n");
  return section(title, licenceFilesOf(folder, name, license).map(textOf));
}

/** Ours comes first. Throws if a package's licence cannot be found. */
export function licences(home: string): string {
  const sections = [packageSection(home), registrySection(home), ...packagesBelow(home).map(packageSection)];
  return `${sections.join("\n\n")}\n`;
}
