/**
 * vkgold's end of ffi/layer/director.c. The layer saves the wanted frame,
 * reports it, and holds the program until it gets a reply. For steps it does so
 * with the frames before too, since any may be the last that its window gets.
 * @module
 */
import { join } from "node:path";
import { makeFifo } from "../../ffi/process/mod.ts";
import { statOf, writeFile } from "../base/mod.ts";
import { linesOf } from "../base/processes.ts";

export interface Frame {
  /** Counted from 1, over all windows. */
  number: number;
  file: string;
  /** Its X window, or 0. */
  window: number;
  /** The process that presented it. */
  pid: number;
  hasClock: boolean;
}

const REPLY = Uint8Array.of(1);
/** The line with which we end our own reading of the reports. */
const END = "end";

function openPipe(path: string): Deno.FsFile {
  // A pipe that is opened for both reading and writing waits for no partner.
  return Deno.openSync(path, { read: true, write: true });
}

export class Presents implements AsyncDisposable {
  readonly #folder: string;
  readonly #replies: Deno.FsFile;
  readonly #reports: Deno.FsFile;
  readonly #reading: Promise<void>;
  /** A frame that has been reported, and not yet taken. */
  #reported?: Frame;
  #isHeld = false;
  #wake = (): void => {};

  constructor(folder: string, firstWanted: number) {
    this.#folder = folder;
    this.#want(firstWanted);
    const [replies, reports] = [join(folder, "replies"), join(folder, "reports")];
    makeFifo(replies);
    makeFifo(reports);
    this.#replies = openPipe(replies);
    this.#reports = openPipe(reports);
    this.#reading = this.#read(openPipe(reports));
  }

  async #read(reports: Deno.FsFile): Promise<void> {
    for await (const line of linesOf(reports.readable)) {
      if (line === END) return;
      const [number, window, pid, hasClock] = line.split(" ").map(Number);
      const file = join(this.#folder, String(number));
      this.#reported = { number, file, window, pid, hasClock: hasClock === 1 };
      this.#wake();
    }
  }

  #want(number: number): void {
    writeFile(join(this.#folder, "wanted"), String(number));
  }

  get count(): number {
    return statOf(join(this.#folder, "presented"))?.size ?? 0;
  }

  /** Whether any frame was presented by Zink. */
  get hasOpenGLFrame(): boolean {
    return this.count > 0 && Deno.readTextFileSync(join(this.#folder, "presented")).includes("g");
  }

  /** Whether the program has made a Vulkan instance with our layer in it. */
  get hasLayer(): boolean {
    return Boolean(statOf(join(this.#folder, "loaded")));
  }

  /** Lets the program go on until the next report, and makes this frame the wanted one. */
  runTo(number: number): void {
    this.#want(number);
    if (this.#isHeld) this.#replies.writeSync(REPLY);
    this.#isHeld = false;
  }

  /** The frame in whose present the program now waits. Undefined if none comes in time. */
  async next(milliseconds: number): Promise<Frame | undefined> {
    if (!this.#reported) {
      const { promise, resolve } = Promise.withResolvers<void>();
      const timer = setTimeout(resolve, milliseconds);
      this.#wake = resolve;
      await promise;
      clearTimeout(timer);
    }
    const frame = this.#reported;
    this.#reported = undefined;
    if (frame) this.#isHeld = true;
    return frame;
  }

  /** Deletes a frame's file, and those of its outline and passes. */
  discard({ number }: Frame): void {
    for (const { name } of [...Deno.readDirSync(this.#folder)]) {
      if (name.split(".")[0] === String(number)) Deno.removeSync(join(this.#folder, name));
    }
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#reports.writeSync(new TextEncoder().encode(`${END}\n`));
    await this.#reading;
    this.#reports.close();
    this.#replies.close();
  }
}
