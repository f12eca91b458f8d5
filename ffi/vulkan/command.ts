/** One call of a command: arguments in, the driver's answer out. @module */
import type { CommandRow } from "../schema/mod.ts";
import { Arena, ArenaFull } from "./arena.ts";
import { NO_CHAIN } from "./arrays.ts";
import { codecOf, extendersOf } from "./codecs.ts";
import { GLOBAL, type Prototype, withExport } from "./dispatch.ts";
import { ArgumentError, VulkanError } from "./errors.ts";
import { Fields } from "./fields.ts";
import { Result } from "./generated/enums.js";
import type { Handle, HandleClass, Lifetime } from "./handle.ts";
import { SCALARS } from "./values.ts";

const ARENA_SIZE = 64 * 1024;
const ASYNC_ARENA_SIZE = 1024;
/** A list that keeps growing while it is read is a driver's fault, and must not hang the caller. */
const MAX_ATTEMPTS = 100;
/** After this many calls, binding the loader's export costs less than it saves. */
const HOT_CALLS = 500;

/** The arena that the next call takes. A call from within a call finds none, and makes its own. */
let spare: Arena | undefined;

/** An arena with room for more than the one that `error` says was full. Other errors go on. */
function largerArena(error: unknown): Arena {
  if (error instanceof ArenaFull) return new Arena(2 * error.needed);
  throw error;
}

export class Command {
  readonly row: CommandRow;
  prototype: Prototype;
  readonly inputs: Fields;
  readonly #outputs: Fields;
  readonly #extenders: string[];
  #nonblocking?: Prototype;
  #calls = 0;

  constructor(row: CommandRow, isMethod: boolean) {
    const parameters = row.parameters.map(([, type]) => type === "address" ? "u64" : type);
    const result = row.returns === "check" || row.returns === "status" ? "i32" : row.returns;
    this.row = row;
    if (isMethod) parameters.unshift("u64");
    this.prototype = { names: row.names, from: row.from, signature: { parameters, result } };
    this.inputs = new Fields(row.inputs, codecOf, "positions");
    this.#outputs = new Fields(row.outputs, codecOf);
    this.#extenders = row.outputs.flatMap(([, , shape]) => extendersOf(shape));
  }

  get hot(): boolean {
    return this.#calls === HOT_CALLS;
  }

  /** Calls the command on `self`, or on nothing if it is global. */
  call(self: Lifetime | undefined, args: unknown[]): unknown {
    if (!this.hot) this.#countCall();
    let arena = spare ?? new Arena(ARENA_SIZE);
    spare = undefined;
    try {
      for (let attempt = 1;; attempt++, arena.reset()) {
        try {
          const next = this.#write(arena, self, args);
          const code = this.#invoke(arena, self, next);
          if (code === Result.OperationDeferredKHR && this.row.returns === "status") {
            const kept = arena;
            arena = new Arena(ARENA_SIZE);
            return this.#defer(kept, self);
          }
          if (this.row.returns !== "check" || code !== Result.Incomplete) return this.#read(arena, self, next, code);
          if (attempt >= MAX_ATTEMPTS) throw new VulkanError(this.row.names[0], Result.Incomplete);
        } catch (error) {
          arena = largerArena(error);
        }
      }
    } finally {
      arena.reset();
      spare = arena;
    }
  }

  /** Calls the command on another thread. The objects that it uses are not destroyed before it returns. */
  async callAsync(self: Lifetime, args: unknown[], arena: Arena = new Arena(ASYNC_ARENA_SIZE)): Promise<unknown> {
    try {
      this.#write(arena, self, args);
    } catch (error) {
      return this.callAsync(self, args, largerArena(error));
    }
    const { names, from, signature } = this.prototype;
    const native = self.dispatch.get(
      this.#nonblocking ??= { names, from, signature: { ...signature, nonblocking: true } },
    );
    const used = [self, ...arena.handles];
    for (const lifetime of used) lifetime.pin();
    try {
      return this.#read(arena, self, NO_CHAIN, await native(...this.#arguments(arena, self)));
    } finally {
      for (const lifetime of used) lifetime.unpin();
    }
  }

  /**
   * The driver goes on reading the arguments, and writes the outputs when it completes. So the operation keeps the
   * arena, and the arrays that are returned hold null until then.
   */
  #defer(arena: Arena, self: Lifetime | undefined): unknown {
    const operation = arena.handles.find(({ kind }) => kind.name === "DeferredOperationKHR");
    const outputs = this.#outputs.read(arena.view, 0, { next: NO_CHAIN, wrap: () => null as never });
    if (operation) {
      operation.onComplete = (): void => {
        for (const copyBack of arena.afterCall) copyBack();
        const completed = this.#readOutputs(arena, self, NO_CHAIN);
        for (const [name, array] of Object.entries(outputs)) Object.assign(array!, completed[name]);
      };
    }
    const result = Result.OperationDeferredKHR;
    return this.row.outputs.length === 0 ? result : { result, ...outputs };
  }

  #countCall(): void {
    this.#calls++;
    if (this.hot) this.prototype = withExport(this.prototype);
  }

  /** Lays out the frame at the start of the arena, and returns the names of the structs to chain to outputs. */
  #write(arena: Arena, self: Lifetime | undefined, args: unknown[]): readonly string[] {
    const { size, names, inputs, constants } = this.row;
    const next = this.#extenders.length > 0 ? args[inputs.length] as string[] | undefined ?? NO_CHAIN : NO_CHAIN;
    try {
      self?.live();
      arena.allocate(size);
      this.inputs.write(arena, 0, args);
      for (const name of next) {
        if (!this.#extenders.includes(name)) throw new ArgumentError(`${name} cannot be chained to its result`);
      }
    } catch (error) {
      throw ArgumentError.within(`${names[0]}: `, error);
    }
    constants?.forEach(([at, value]) => arena.view.setUint32(at, value, true));
    this.#outputs.prepare(arena, 0, next);
    this.#outputs.reserve(arena, 0, next);
    return next;
  }

  /** Each call may tell the lengths of arrays, which the next one fills. */
  #invoke(arena: Arena, self: Lifetime | undefined, next: readonly string[]): unknown {
    const native = (self?.dispatch ?? GLOBAL).get(this.prototype);
    while (true) {
      const code = native(...this.#arguments(arena, self));
      if (this.#failed(code) || !this.#outputs.reserve(arena, 0, next)) return code;
    }
  }

  #arguments(arena: Arena, self: Lifetime | undefined): unknown[] {
    const values: unknown[] = self ? [self.raw] : [];
    for (const [at, type] of this.row.parameters) {
      values.push(type === "address" ? BigInt(arena.base + at) : SCALARS[type].read(arena.view, at));
    }
    return values;
  }

  #failed(code: unknown): boolean {
    return (this.row.returns === "check" || this.row.returns === "status") && (code as number) < 0;
  }

  #read(arena: Arena, self: Lifetime | undefined, next: readonly string[], code: unknown): unknown {
    const { names, returns, outputs, partial } = this.row;
    for (const copyBack of arena.afterCall) copyBack();
    if (this.#failed(code)) {
      if (partial) {
        for (const made of Object.values(this.#readOutputs(arena, self, next)).flat()) (made as Handle)?.destroy();
      }
      throw new VulkanError(names[0], code as Result);
    }
    if (outputs.length === 0) return returns === "check" ? undefined : code;
    const values = this.#readOutputs(arena, self, next);
    if (returns === "status") return { result: code, ...values };
    return outputs.length === 1 ? values[outputs[0][0]] : values;
  }

  #readOutputs(arena: Arena, self: Lifetime | undefined, next: readonly string[]): Record<string, unknown> {
    const { creates = false, parent: parentType } = this.row;
    const wrap = (Class: HandleClass, raw: bigint): Handle => {
      const parent = arena.handles.find(({ kind }) => kind.name === parentType) ?? self;
      // An object that is only looked up, such as a queue, gets the same handle each time.
      const siblings = creates ? undefined : parent?.children?.values();
      const known = siblings?.find((child) => child.raw === raw && child.kind === Class.kind);
      return known?.handle ?? new Class(raw, parent?.handle, creates);
    };
    return this.#outputs.read(arena.view, 0, { next, wrap });
  }
}
