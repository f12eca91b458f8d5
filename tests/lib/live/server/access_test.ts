import assert from "node:assert/strict";
import { addUser, Gate, readUsers } from "../../../../lib/live/mod.ts";
import { LoginLimit } from "../../../../lib/live/server/access.ts";
import { isPassword } from "../../../../lib/live/server/users.ts";
import { tempFolder } from "../../../support/mod.ts";
import { connect, pageAt, post, sendHead, startServer, until } from "../support.ts";

const PASSWORD = "correct horse";
const users = await (async () => {
  using folder = tempFolder();
  await addUser(folder.at("users.json"), "reviewer", PASSWORD);
  return await readUsers(folder.at("users.json"));
})();

async function statusOf(url, options) {
  const response = await fetch(url, options);
  await response.body?.cancel();
  return response.status;
}

async function statusOfHead(url, ...lines) {
  using connection = await sendHead(url, ...lines);
  const reply = new Uint8Array(12);
  await connection.read(reply);
  return Number(new TextDecoder().decode(reply).slice(-3));
}

Deno.test("every page needs the ticket, which is random", async () => {
  await using server = await startServer();
  assert.match(server.url, /^http:\/\/127\.0\.0\.1:\d+\/\?ticket=[\w-]{32}$/);
  const other = new Gate({ access: "ticket", host: "127.0.0.1" }).ticket;
  for (const query of ["?", "?ticket=", `?ticket=${other}`, new URL(server.url).search.slice(0, -1)]) {
    for (const path of ["/", "/review", "/nothing"]) {
      assert.equal(await statusOf(pageAt(server.url, path + query)), 401);
    }
    assert.equal((await post(pageAt(server.url, `/accept${query}`), { file: "" })).status, 401);
    await assert.rejects(connect(pageAt(server.url, `/${query}&`)), /401/);
  }
  const response = await fetch(server.url);
  assert.match(await response.text(), /<title>vkgold: preview/);
  assert.equal(response.headers.get("referrer-policy"), "same-origin");
  assert.equal(response.headers.get("content-security-policy"), "frame-ancestors 'none'");
  assert.equal(await statusOf(pageAt(server.url, "/live")), 426);
  assert.equal((await post(pageAt(server.url, "/login"), { name: "", password: "" })).status, 404);
  for (const path of ["/scenes/cube.scene.json", "/vkgold.json", "/%2e%2e/vkgold.json", "/accept"]) {
    assert.equal(await statusOf(pageAt(server.url, path)), 404);
  }
});

Deno.test("a foreign Origin or Host is refused, even with the ticket", async () => {
  await using server = await startServer(undefined, { allowHosts: ["Render-Box.test"] });
  const { origin: own, search, port } = new URL(server.url);
  for (const origin of ["http://other.test", "null", "http://127.0.0.1:1", `${own}.other.test`]) {
    assert.equal(await statusOf(server.url, { headers: { origin } }), 403, origin);
    assert.equal((await post(pageAt(server.url, "/accept"), { file: "" }, { origin })).status, 403);
    await assert.rejects(connect(server.url, { headers: { origin } }), /403/);
  }
  await using _client = await connect(server.url, { headers: { origin: own } });

  const withHost = (host) => statusOfHead(server.url, `GET /${search} HTTP/1.1`, `Host: ${host}`);
  for (
    const host of [`other.test:${port}`, "localhost.other.test", "other.test@localhost", "[", "localhost/@other.test"]
  ) {
    assert.ok([400, 403].includes(await withHost(host)), host);
  }
  for (const host of [`localhost:${port}`, "[::1]:9000", "render-box.test"]) {
    assert.equal(await withHost(host), 200, host);
  }
});

Deno.test("access for everyone is read-only, and for loopback only", async () => {
  await using server = await startServer(undefined, { access: "everyone" });
  assert.equal(new URL(server.url).search, "");
  await using client = await connect(server.url);
  const file = server.preview.status.file;
  for (const message of [{ type: "change", change: { scroll: 1 } }, { type: "reset" }, { type: "pick", file }]) {
    assert.match(await client.refusalOf(message), /read-only/);
  }
  await client.sees("#ff0000");
  assert.equal(client.status.options.zoom, undefined);
  assert.deepEqual(await post(pageAt(server.url, "/accept"), { file }), {
    status: 403,
    text: "this server is read-only",
  });

  // A gate opens no socket.
  for (const host of ["0.0.0.0", "::", "127.0.0.1.other.test", "other.test"]) {
    assert.throws(() => new Gate({ access: "everyone", host }), /for a loopback address only/);
  }
  for (const host of ["localhost", "::1", "127.0.0.2"]) assert.ok(new Gate({ access: "everyone", host }).grantOf(""));
});

Deno.test("a user trades a password for a ticket, five times a minute at most", async () => {
  await using server = await startServer(undefined, { access: "reserved", users });
  const logIn = (name, password) => post(pageAt(server.url, "/login"), { name, password });
  assert.equal(await statusOf(server.url), 401);
  const { ticket, seconds } = JSON.parse((await logIn("reviewer", PASSWORD)).text);
  assert.equal(seconds, 1800);
  await using client = await connect(`${server.url}?ticket=${ticket}`);
  client.change({ parameters: { tint: "#00ff00" } });
  await client.sees("#00ff00");

  const wrong = { status: 401, text: "the name or the password is wrong" };
  assert.deepEqual([await logIn("reviewer", "incorrect horse"), await logIn("nobody", PASSWORD)], [wrong, wrong]);
  const together = await Promise.all([1, 2, 3, 4].map(() => logIn("reviewer", "")));
  assert.deepEqual(together.map(({ status }) => status).sort(), [401, 401, 429, 429]);
  assert.equal((await logIn("reviewer", PASSWORD)).status, 429);
});

Deno.test("all addresses together have 60 logins a minute, and refused ones do not prolong the wait", () => {
  const limit = new LoginLimit();
  for (let i = 0; i < 60; i++) limit.count(`client ${i}`, i);
  assert.throws(() => limit.count("another", 59_999), { status: 429 });
  limit.count("another", 60_000);
  assert.throws(() => limit.count("a third", 60_000), { status: 429 });
});

Deno.test("a ticket expires, and its socket is closed", async () => {
  await using server = await startServer(undefined, { access: "reserved", users, ticketMs: 1500 });
  // On a busy machine, a ticket may be gone before it is used.
  let url;
  await using client = await until(async () => {
    const { text } = await post(pageAt(server.url, "/login"), { name: "reviewer", password: PASSWORD });
    return await connect(url = `${server.url}?ticket=${JSON.parse(text).ticket}`, { stalled: true }).catch(() =>
      undefined
    );
  });
  assert.equal((await client.closed).code, 4401);
  await until(async () => await statusOf(url) === 401);
});

Deno.test("a body must be short JSON of a stated length, and open requests are counted", async () => {
  await using server = await startServer(undefined, { access: "reserved", users });
  const login = pageAt(server.url, "/login");
  assert.equal((await post(login, {}, { "content-type": "text/plain" })).status, 415);
  assert.equal((await post(login, { name: 1 })).status, 400);
  const head = ["POST /login HTTP/1.1", "Host: localhost", "Content-Type: application/json"];
  assert.equal(await statusOfHead(login, ...head, "Content-Length: 16385"), 413);
  assert.equal(await statusOfHead(login, ...head, "Transfer-Encoding: chunked"), 411);

  using waiting = new DisposableStack();
  for (let i = 0; i < 128; i++) waiting.use(await sendHead(login, ...head, "Content-Length: 9"));
  await until(async () => {
    if (await statusOf(server.url) === 503) return true;
    // Our own request may have taken the last place.
    waiting.use(await sendHead(login, ...head, "Content-Length: 9"));
  });
  waiting.dispose();
  await until(async () => await statusOf(server.url) === 401);
});

Deno.test("the users file holds salted scrypt hashes, and is its owner's alone", async () => {
  using folder = tempFolder({ "new.json": '{ "version": 2, "users": [] }' });
  const file = folder.at("users.json");
  for (const [name, password] of [["a", "first password"], ["b", PASSWORD], ["a", PASSWORD]]) {
    await addUser(file, name, password);
  }
  const [b, a, ...others] = await readUsers(file);
  assert.deepEqual([a.name, b.name, others], ["a", "b", []]);
  assert.notEqual(a.hash, b.hash);
  assert.equal(Deno.statSync(file).mode & 0o777, 0o600);
  await assert.rejects(addUser(file, "c", "short"), /too short/);
  await assert.rejects(addUser(file, "a b", PASSWORD), /cannot be a user's name/);
  await assert.rejects(addUser(folder.at("new.json"), "c", PASSWORD), /new\.json:1:14: .*is not 1/);

  // From OpenSSL's scrypt with N = 32768, r = 8 and p = 3: files of version 1 must go on working.
  const known = {
    name: "a",
    salt: "000102030405060708090a0b0c0d0e0f",
    hash: "00d616c2bc06f5ec4ce30467dee0e19e44ee2cc1b6eee8f893d773e4aac13e48",
  };
  assert.ok(await isPassword([known], "a", PASSWORD));
});
