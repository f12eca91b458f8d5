import { statOf, writeFile } from "../base/mod.ts";

/** What `init` did, and what is left for the user to do. */
export class Scaffold {
  readonly files: { file: string; written: boolean }[] = [];
  readonly warnings: string[] = [];

  /** Writes a file, unless it exists. */
  offer(file: string, content: string | Uint8Array): void {
    if (statOf(file)) this.keep(file);
    else this.write(file, content);
  }

  write(file: string, content: string | Uint8Array): void {
    writeFile(file, content);
    this.files.push({ file, written: true });
  }

  keep(file: string): void {
    this.files.push({ file, written: false });
  }
}
