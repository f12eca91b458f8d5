/** vkgold's end of a program's clock: the file that ffi/layer/clock/clock.h describes. @module */
import { join } from "node:path";

/** The 64-bit integers at the start of that file. Times are nanoseconds since the program's start. */
const FIELDS = ["step", "now", "horizon", "restedAt", "server", "loads", "isRestless", "lastPresent"] as const;
type Field = typeof FIELDS[number];

const FILE_BYTES = 65_536;
const NEVER = 2n ** 63n - 1n;

export class Clock {
  readonly file: string;

  /** Makes a clock in `folder` that stands at its start. */
  constructor(folder: string, framesPerSecond: number) {
    this.file = join(folder, "clock");
    Deno.writeFileSync(this.file, new Uint8Array(FILE_BYTES));
    this.#set("step", BigInt(Math.ceil(1e9 / framesPerSecond)));
    this.#set("restedAt", -1n);
    this.run();
  }

  #get(field: Field): bigint {
    const values = new BigInt64Array(FIELDS.length);
    using file = Deno.openSync(this.file);
    file.readSync(new Uint8Array(values.buffer));
    return values[FIELDS.indexOf(field)];
  }

  #set(field: Field, value: bigint): void {
    using file = Deno.openSync(this.file, { write: true });
    file.seekSync(8 * FIELDS.indexOf(field), Deno.SeekMode.Start);
    file.writeSync(new Uint8Array(BigInt64Array.of(value).buffer));
  }

  /** Keeps the time from passing while this X server works for the program. */
  waitForServer(pid: number): void {
    this.#set("server", BigInt(pid));
  }

  /** Lets the program's waits move the time as far as they like. */
  run(): void {
    this.#set("horizon", NEVER);
  }

  /** Lets them move it only this far beyond the step of the present in which the program may be held. */
  runFor(milliseconds: number): void {
    this.#set("horizon", this.#get("now") + this.#get("step") + BigInt(milliseconds * 1e6));
  }

  /** Keeps them from moving it. */
  hold(): void {
    this.#set("horizon", this.#get("now"));
  }

  /** Whether the program has waited out all the time of `runFor`. */
  get hasRunOut(): boolean {
    return this.#get("restedAt") === this.#get("horizon");
  }

  get wasLoaded(): boolean {
    return this.#get("loads") > 0n;
  }

  get wasUsed(): boolean {
    return this.#get("now") > 0n;
  }

  /** Whether a thread was busy for so long that the clock no longer waits for it. */
  get isRestless(): boolean {
    return this.#get("isRestless") !== 0n;
  }

  get secondsSincePresent(): number {
    return Number(this.#get("now") - this.#get("lastPresent")) / 1e9;
  }
}
