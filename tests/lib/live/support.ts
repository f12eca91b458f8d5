// Scenes, servers, clients and processes for the tests of the live commands. Every server listens on 127.0.0.1.
import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Adapter } from "../../../lib/gpu/mod.ts";
import { decodeImage } from "../../../lib/image/mod.ts";
import { Gate, Preview, SceneList, Server } from "../../../lib/live/mod.ts";
import { ROOT } from "../../support/mod.ts";
import { tempProject } from "../harness/support.ts";

/** Waits for something that must happen, and gives it. Only a failure takes this long. */
export async function until(found, describe = () => String(found)) {
  for (const end = Date.now() + 90_000; Date.now() < end; await sleep(10)) {
    const result = await found();
    if (result) return result;
  }
  assert.fail(`waited in vain: ${describe()}`);
}

/** An unlit cube, whose middle pixel is exactly the parameter `tint`. */
export const cube = (more = {}) =>
  JSON.stringify({
    version: 1,
    size: [32, 24],
    samples: 1,
    tonemap: "none",
    background: "#102030",
    environment: "none",
    parameters: { tint: "#ff0000", scale: 1 },
    nodes: [{ mesh: "cube", scale: "$scale", material: { type: "unlit", color: "$tint" } }],
    ...more,
  });

export const tinted = (tint, more) => cube({ parameters: { tint, scale: 1 }, ...more });

/** The middle pixel, as #rrggbb. */
export function middleOf({ width, height, data }) {
  const at = 4 * (width * (height >> 1) + (width >> 1));
  return `#${data.slice(at, at + 3).toHex()}`;
}

/** A validating preview, whose `logged` lists what it has said. */
export function openPreview(stack, file, options = {}, hooks = {}) {
  const logged = [];
  const log = (level, text) => logged.push(`${level}: ${text}`);
  const adapter = stack.use(Adapter.open({ validation: true }));
  const preview = stack.use(new Preview(adapter, file, options, { log, commandFor: () => "", ...hooks }));
  return Object.assign(preview, { logged });
}

/** A server for a temporary project, which `await using` stops. */
export async function startServer(files = { "scenes/cube.scene.json": cube() }, { tls, ...access } = {}) {
  await using stack = new AsyncDisposableStack();
  const folder = stack.use(await tempProject(files));
  const { project } = folder;
  const scenes = new SceneList([], project.scenes);
  const preview = openPreview(stack, scenes.files()[0], {}, { checkFile: (file) => scenes.check(file) });
  const gate = new Gate({ access: "ticket", host: "127.0.0.1", ...access });
  const log = (level, text) => assert.equal(level, "note", text);
  const { url } = stack.use(new Server({ gate, preview, scenes, project, port: 0, tls, log }));
  await preview.load();
  const owned = stack.move();
  return { url, folder, project, preview, [Symbol.asyncDispose]: () => owned.disposeAsync() };
}

/** Another page of the same server, with the same ticket unless `path` has a query. */
export const pageAt = (url, path) => new URL(path.includes("?") ? path : path + new URL(url).search, url).href;

export async function post(url, message, headers = {}) {
  const body = JSON.stringify(message);
  const response = await fetch(url, {
    method: "POST",
    body,
    headers: { "content-type": "application/json", ...headers },
  });
  return { status: response.status, text: await response.text() };
}

/** Writes a request's head by hand, as `fetch` would not. It goes to the server's own address, whatever it says. */
export async function sendHead(url, ...lines) {
  const connection = await Deno.connect({ hostname: "127.0.0.1", port: Number(new URL(url).port) });
  await connection.write(new TextEncoder().encode(`${lines.join("\r\n")}\r\n\r\n`));
  return connection;
}

/** A WebSocket client that keeps what it is sent. Unless it is `stalled`, it asks for more at once. */
export async function connect(url, { stalled = false, ...options } = {}) {
  const socket = new WebSocket(pageAt(url, "/live").replace("http", "ws"), options);
  const closed = new Promise((resolve) => socket.onclose = resolve);
  const client = {
    socket,
    closed,
    stalled,
    frames: [],
    updates: 0,
    refusals: [],
    send: (message) => socket.send(JSON.stringify(message)),
    change: (change) => client.send({ type: "change", change }),
    picture: () => decodeImage(client.frames.at(-1), "a frame"),
    sees: (colour) =>
      until(
        async () => client.frames.length > 0 && middleOf(await client.picture()) === colour,
        () => `${colour}, with ${JSON.stringify([client.status, client.refusals])}`,
      ),
    refusalOf: (message) => {
      socket.send(typeof message === "string" ? message : JSON.stringify(message));
      return until(() => client.refusals.pop());
    },
    async [Symbol.asyncDispose]() {
      socket.close();
      await closed;
    },
  };
  socket.binaryType = "arraybuffer";
  socket.onmessage = ({ data }) => {
    if (typeof data !== "string") return client.frames.push(new Uint8Array(data));
    const { refusal, ...news } = JSON.parse(data);
    Object.assign(client, news, { updates: client.updates + 1 });
    if (refusal) client.refusals.push(refusal);
    if (!client.stalled) client.send({ type: "ready" });
  };
  await new Promise((resolve, reject) =>
    Object.assign(socket, { onopen: resolve, onerror: ({ message }) => reject(new Error(message)) })
  );
  return client;
}

/** Starts a program, which `await using` ends. Its `out` and `err` grow as it writes. */
export function start(program, args, options = {}) {
  const child = new Deno.Command(program, { args, stdin: "piped", stdout: "piped", stderr: "piped", ...options })
    .spawn();
  const input = child.stdin.getWriter();
  const gather = async (name, stream) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) process[name] += text;
  };
  const process = {
    out: "",
    err: "",
    type: (text) => input.write(new TextEncoder().encode(text)),
    endInput: () => input.close().catch(() => {}),
    says: (pattern) =>
      until(
        () => pattern.exec(process.out) ?? pattern.exec(process.err),
        () => `${pattern} in ${process.out}${process.err}`,
      ),
    /** Gives the exit code. */
    async stop() {
      if (!process.over) child.kill();
      await process.endInput();
      return await process.ended;
    },
    [Symbol.asyncDispose]: () => process.stop(),
  };
  const status = child.status.finally(() => process.over = true);
  process.ended = Promise.all([status, gather("out", child.stdout), gather("err", child.stderr)]).then(([{ code }]) =>
    code
  );
  return process;
}

export const startVkgold = (args, options) => start(join(ROOT, "vkgold"), [...args, "--validation", "on"], options);

/** `vkgold serve` on a free port, with the `url` that it printed. */
export async function startServe(args, options) {
  const process = startVkgold(["serve", "--host", "127.0.0.1", "--port", "0", ...args], options);
  await until(() => process.over || process.out.endsWith("\n"));
  assert.ok(process.out, process.err);
  return Object.assign(process, { url: process.out.trim() });
}
