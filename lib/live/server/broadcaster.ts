/**
 * The WebSocket clients of a preview. A client is sent one update, and the next only when it has answered "ready".
 * So a slow one skips frames, nothing piles up for it, and nothing is drawn while no one is ready. @module
 */
import { setTimeout as sleep } from "node:timers/promises";
import * as v from "valibot";
import { diagnose, FileWatcher, InputError, quote } from "../../base/mod.ts";
import { encodePng } from "../../image/mod.ts";
import { ChangeSchema } from "../change.ts";
import type { Preview, PreviewOptions, Status } from "../preview.ts";
import type { Grant } from "./access.ts";
import { HttpError, MAX_MESSAGE_BYTES, parseMessage } from "./http.ts";
import type { SceneList } from "./scene_list.ts";

export const MAX_CLIENTS = 64;
const FRAME_MS = 1000 / 30;
/** Only a client that says "ready" without reading can leave this many bytes unsent, besides its last update. */
const MAX_BACKLOG_BYTES = 2 ** 20;
const CLOSE = { refused: 4403, tooLong: 4413, expired: 4401 };

const MessageSchema = v.variant("type", [
  v.strictObject({ type: v.picklist(["ready", "reset"]) }),
  v.strictObject({ type: v.literal("pick"), file: v.string() }),
  v.strictObject({ type: v.literal("change"), change: ChangeSchema }),
]);

/** What clients are to see. Each part is replaced whole, so that identity tells whether a client has it. */
interface Snapshot {
  scenes: string[];
  status: Status;
  frame?: Uint8Array<ArrayBuffer>;
}

interface Client {
  socket: WebSocket;
  grant: Grant;
  ready: boolean;
  has: Partial<Snapshot>;
  /** The bytes of its last update. */
  lastSent: number;
  /** Why its last message had no effect, until it has been told. */
  refusal?: string;
}

export class Broadcaster implements AsyncDisposable {
  readonly #clients = new Set<Client>();
  readonly #watcher: FileWatcher;
  readonly #current: Snapshot;
  #drawing?: Promise<void>;

  constructor(private readonly preview: Preview, private readonly list: SceneList, log: PreviewOptions["log"]) {
    this.#current = { scenes: list.files(), status: preview.status };
    this.#watcher = new FileWatcher(list.paths);
    this.#watchList().catch((error) => log("error", diagnose(error).message));
    preview.onChange = () => {
      const { status } = preview;
      this.#broadcast(status.file === this.#current.status.file ? { status } : { status, frame: undefined });
    };
  }

  /** Answers a request for a WebSocket. */
  connect(request: Request, grant: Grant): Response {
    if (this.#clients.size >= MAX_CLIENTS) throw new HttpError(503, `${MAX_CLIENTS} clients are connected already`);
    const { socket, response } = upgrade(request);
    const client: Client = { socket, grant, ready: true, has: {}, lastSent: 0 };
    const expire = (): void => socket.close(CLOSE.expired, "the ticket has expired");
    const timer = grant.expires < Infinity ? setTimeout(expire, grant.expires - Date.now()) : undefined;
    this.#clients.add(client);
    socket.onopen = () => this.#broadcast();
    socket.onmessage = ({ data }) => this.#receive(client, data);
    socket.onclose = socket.onerror = () => {
      clearTimeout(timer);
      this.#clients.delete(client);
    };
    return response;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#watcher[Symbol.dispose]();
    for (const { socket } of this.#clients) socket.close(1000, "the server has stopped");
    this.#clients.clear();
    await this.#drawing;
  }

  async #watchList(): Promise<void> {
    for await (const _paths of this.#watcher) {
      try {
        const scenes = this.list.files();
        if (String(scenes) !== String(this.#current.scenes)) this.#broadcast({ scenes });
      } catch {
        // A folder was removed while it was listed. That triggers the watcher again.
      }
    }
  }

  #receive(client: Client, data: unknown): void {
    const { socket } = client;
    if (socket.readyState !== WebSocket.OPEN) return;
    if (typeof data !== "string" || new TextEncoder().encode(data).length > MAX_MESSAGE_BYTES) {
      return socket.close(CLOSE.tooLong, `send text of at most ${MAX_MESSAGE_BYTES} bytes`);
    }
    if (socket.bufferedAmount > client.lastSent + MAX_BACKLOG_BYTES) {
      return socket.close(CLOSE.refused, "read before you ask for more");
    }
    try {
      this.#apply(client, parseMessage(MessageSchema, data));
    } catch (error) {
      client.refusal = (error instanceof HttpError ? error : diagnose(error)).message;
    }
    this.#broadcast();
  }

  #apply(client: Client, message: v.InferOutput<typeof MessageSchema>): void {
    if (message.type === "ready") client.ready = true;
    else if (client.grant.readOnly) throw new InputError("this server is read-only");
    else if (message.type === "change") this.preview.change(message.change);
    else if (message.type !== "pick") this.preview.reset();
    else if (this.#current.scenes.includes(message.file)) this.preview.load(message.file);
    else throw new InputError(`${quote(message.file)} is not one of the scenes`);
  }

  #broadcast(changes: Partial<Snapshot> = {}): void {
    Object.assign(this.#current, changes);
    const ready = [...this.#clients].filter(({ ready, socket }) => ready && socket.readyState === WebSocket.OPEN);
    if (ready.length > 0 && this.preview.stale) this.#drawing ??= this.#draw();
    for (const client of ready) this.#update(client);
  }

  /** An update is a PNG, if there is a new one, and then a text. */
  #update(client: Client): void {
    const { socket, has, refusal } = client;
    const [scenes, status, frame] = (["scenes", "status", "frame"] as const)
      .map((part) => this.#current[part] === has[part] ? undefined : this.#current[part]);
    if (!scenes && !status && !frame && !refusal) return;
    const before = socket.bufferedAmount;
    if (frame) socket.send(this.#current.frame!);
    socket.send(JSON.stringify({ scenes, status, refusal }));
    client.lastSent = socket.bufferedAmount - before;
    Object.assign(client, { ready: false, has: { ...this.#current }, refusal: undefined });
  }

  async #draw(): Promise<void> {
    const pace = sleep(FRAME_MS);
    const { file } = this.#current.status;
    const image = await this.preview.draw();
    const frame = image && await encodePng(image);
    if (frame && file === this.#current.status.file) this.#broadcast({ frame });
    await pace;
    this.#drawing = undefined;
    this.#broadcast();
  }
}

function upgrade(request: Request): Deno.WebSocketUpgrade {
  try {
    return Deno.upgradeWebSocket(request);
  } catch {
    throw new HttpError(426, "this address is for a WebSocket", { upgrade: "websocket" });
  }
}
