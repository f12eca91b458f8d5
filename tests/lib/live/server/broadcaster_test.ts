import assert from "node:assert/strict";
import { MAX_CLIENTS } from "../../../../lib/live/server/broadcaster.ts";
import { connect, cube, sendHead, startServer, tinted, until } from "../support.ts";

Deno.test("50 clients see every change, and a stalled one neither holds them up nor gets a backlog", async () => {
  await using server = await startServer();
  await using stack = new AsyncDisposableStack();
  const join = async (options) => stack.use(await connect(server.url, options));
  const clients = await Promise.all(Array.from({ length: 50 }, () => join()));
  await clients[0].sees("#ff0000");
  const slow = await join({ stalled: true });
  for (const [i, tint] of ["#00ff00", "#0000ff", "#ffff00", "#00ffff"].entries()) {
    clients[i].change({ parameters: { tint } });
    await Promise.all(clients.map((client) => client.sees(tint)));
    assert.ok(clients.every(({ status }) => status.options.parameters.tint === tint));
  }
  assert.equal(slow.updates, 1);
  slow.send({ type: "ready" });
  await slow.sees("#00ffff");
  assert.equal(slow.frames.length, 2);

  while (clients.length + 1 < MAX_CLIENTS) clients.push(await join());
  await assert.rejects(join(), /503/);
  await slow[Symbol.asyncDispose]();
  await (await until(() => join().catch(() => undefined))).sees("#00ffff");
});

Deno.test("a client that asks for more but never reads is cut off", async () => {
  // Each status holds this name, so that a few fill the network's buffers.
  const cameras = { ["c".repeat(2 ** 19)]: { position: [0, 0, 3] } };
  await using server = await startServer({ "scenes/a.scene.json": cube({ cameras }) });
  const upgrade = ["Connection: Upgrade", "Upgrade: websocket", "Sec-WebSocket-Version: 13"];
  const head = [`GET /live${new URL(server.url).search} HTTP/1.1`, "Host: localhost", "Sec-WebSocket-Key: key"];
  using connection = await sendHead(server.url, ...head, ...upgrade);
  await connection.read(new Uint8Array(12));
  const frameOf = (text) => [0x81, 0x80 + text.length, 0, 0, 0, 0, ...new TextEncoder().encode(text)];
  const round = ['{"type":"reset"}', '{"type":"ready"}'].flatMap(frameOf);
  let obeyed = 0;
  const { preview } = server, { reset } = preview;
  preview.reset = () => (obeyed++, reset.call(preview));
  await connection.write(Uint8Array.from(Array(100).fill(round).flat()));
  await until(() => obeyed > 0);

  // Once what it has sent is read, the server ends the connection, with or without a word.
  const chunk = new Uint8Array(2 ** 16);
  for (let length; (length = await connection.read(chunk).catch(() => null));) {
    if (new TextDecoder().decode(chunk.subarray(0, length)).includes("read before you ask")) break;
  }
  assert.ok(obeyed < 50, `${obeyed} messages were obeyed`);
});

Deno.test("clients pick from a list that follows the folder, and a save reaches them", async () => {
  await using server = await startServer({
    "scenes/a.scene.json": cube(),
    "scenes/part.frag": "",
    "scenes/data.json": "",
  });
  await using client = await connect(server.url);
  await client.sees("#ff0000");
  const file = server.folder.write("scenes/more/b.scene.json", tinted("#0000ff"));
  await until(() => client.scenes.length > 1);
  assert.deepEqual(client.scenes, [server.folder.at("scenes/a.scene.json"), file]);
  client.send({ type: "pick", file });
  await client.sees("#0000ff");

  Deno.writeTextFileSync(file, '{ "version": 1, ');
  assert.match(await until(() => client.status.error), /b\.scene\.json:1:\d+: not valid JSON/);
  await client.sees("#0000ff");
  Deno.writeTextFileSync(file, tinted("#ffffff"));
  await client.sees("#ffffff");
  await until(() => !client.status.error);
});

Deno.test("a bad message is refused to its sender, and a long or binary one ends the connection", async () => {
  await using server = await startServer();
  await using client = await connect(server.url);
  const change = (change) => ({ type: "change", change });
  for (
    const [message, pattern] of [
      ["{", /not understood/],
      [{ type: "quit" }, /not understood at type/],
      [change({ environment: "sky.hdr" }), /not understood at change.environment/],
      [change({ size: [5000, 5000] }), /not understood at change.size/],
      [change({ size: [0, 1.5] }), /not understood at change.size/],
      [change({ animation: 3 }), /no model/],
      [change({ parameters: { tnit: 1 } }), /did you mean "tint"/],
    ]
  ) assert.match(await client.refusalOf(message), pattern);

  for (const message of ["é".repeat(8193), new Uint8Array(4)]) {
    await using other = await connect(server.url, { stalled: true });
    other.socket.send(message);
    assert.equal((await other.closed).code, 4413);
  }
  await client.sees("#ff0000");
});

Deno.test("nothing outside the scene folder can be picked or read", async () => {
  await using server = await startServer({
    "scenes/a.scene.json": cube(),
    "scenes/drawn.scene.json": cube({ nodes: [{ model: "../private/a.obj" }] }),
    "scenes/quoted.scene.json": cube({ nodes: [{ model: "../private/b.obj" }] }),
    "scenes/included.scene.json": cube({ passes: [{ type: "fullscreen", shader: "a.frag" }] }),
    "scenes/a.frag": '#version 450\n#include "../private/a.glsl"\nvoid main() {}',
    // Reading this would give another error.
    "private/a.glsl": "version https://git-lfs.github.com/spec/v1\n",
    "scenes/guessed.scene.json": cube({ environment: "../private/absent.hdr" }),
    "private/a.scene.json": tinted("#00ff00"),
    "private/a.obj": "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n",
    "private/b.obj": "v 0 0 hidden\n",
  });
  const { at } = server.folder;
  await using client = await connect(server.url);
  Deno.symlinkSync(at("private"), at("scenes/link"));
  server.folder.write("scenes/z.scene.json", cube());
  await until(() => client.scenes?.includes(at("scenes/z.scene.json")));
  for (
    const file of [
      at("private/a.scene.json"),
      `${at("scenes")}/../private/a.scene.json`,
      at("scenes/link/a.scene.json"),
    ]
  ) {
    assert.match(await client.refusalOf({ type: "pick", file }), /is not one of the scenes/);
  }
  await client.sees("#ff0000");
  for (
    const [name, file] of Object.entries({ drawn: "a.obj", quoted: "b.obj", included: "a.glsl", guessed: "absent.hdr" })
  ) {
    client.send({ type: "pick", file: at(`scenes/${name}.scene.json`) });
    await until(() => client.status.error?.includes(file));
    assert.match(client.status.error, /^"[^"]+" lies outside the folders that are served/);
  }
  assert.equal(client.frames.length, 1);
});
