/** The files that a name in a model may mean, given how exporters on other systems write names. @module */
import defer * as nodePath from "node:path";

/** Of Windows in western and central Europe, Russia, Japan, China, Taiwan, Korea, Greece and Turkey. */
const CODE_PAGES = [
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "shift_jis",
  "gbk",
  "big5",
  "euc-kr",
  "windows-1253",
  "windows-1254",
];

/** A path with a drive, a network share or "file:" in front. */
export const isFullPath = (name: string): boolean => /^([a-z]:[/\\]|\\\\|file:)/i.test(name);

/** The ends of a path: its file name, and then that with more and more of its folders. */
export function endsOf(path: string): string[] {
  const parts = path.split(/[/\\]+/).slice(-32);
  return parts.slice(1).map((_, i) => parts.slice(-1 - i).join("/"));
}

/** The ways to read a name in OBJ, MTL or PLY. Unless it `isUtf8`, its characters are the bytes of an unknown code page. */
export function spellingsOf(name: string, isUtf8: boolean): string[] {
  const bare = name.replace(/^"(.*)"$/, "$1");
  const bytes = isUtf8 ? new TextEncoder().encode(bare) : Uint8Array.from(bare, (each) => each.charCodeAt(0));
  // Short names in a code page may be valid UTF-8 by chance.
  const inCodePages = bytes.some((byte) => byte > 0x7f)
    ? CODE_PAGES.map((page) => new TextDecoder(page).decode(bytes))
    : [];
  const readings = isUtf8 || inCodePages.length === 0 ? [bare, ...inCodePages] : inCodePages;
  // Exporters often leave a path of their own machine in front, and some escape spaces as a shell does.
  return [...new Set(readings.flatMap((each) => [each, ...endsOf(each), each.replaceAll("\\ ", " ")]))];
}

export function namesIn(folder: string): string[] {
  try {
    return [...Deno.readDirSync(folder || ".")].map(({ name }) => name);
  } catch {
    return [];
  }
}

/** The existing paths that Windows or macOS would take for `path`: they ignore case, and how accents are composed. */
export function pathsLike(path: string): string[] {
  const folded = (name: string): string => name.normalize("NFC").toLowerCase();
  const { root } = nodePath.parse(path);
  return path.slice(root.length).split(nodePath.sep).reduce((folders, part) =>
    folders.flatMap((folder) => {
      const names = namesIn(folder).filter((name) => folded(name) === folded(part));
      // A folder that cannot be listed may still be passed through.
      return (names.length === 0 || names.includes(part) ? [part] : names).map((name) => nodePath.join(folder, name));
    }), [root]);
}
