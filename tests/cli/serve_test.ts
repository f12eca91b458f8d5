import assert from "node:assert/strict";
import { join } from "node:path";
import { COMMANDS } from "../../cli/commands/mod.ts";
import { connect, cube, pageAt, post, start, startServe, until } from "../lib/live/support.ts";
import { assertRefused, ROOT, run, tempFolder, vkgold } from "../support/mod.ts";

const project = () => tempFolder({ "scenes/cube.scene.json": cube() });

Deno.test("serve takes parameters from stdin, warns of bad lines, and outlives its input", async () => {
  using folder = project();
  await using server = await startServe(["--control", "stdin", "--set", "tint=#0000ff"], { cwd: folder.path });
  await using client = await connect(server.url);
  await client.sees("#0000ff");
  await server.type("nonsense\ntnit=1\nscale=big\ntime=2.5\r\ntint = #00ff00");
  await server.endInput();
  await client.sees("#00ff00");
  assert.equal(
    client.status.command,
    "vkgold render scenes/cube.scene.json --fit steady --time 2.5 --set 'tint=#00ff00' -o view.png",
  );
  const { port } = new URL(server.url);
  assertRefused(await vkgold(["serve", "--host", "127.0.0.1", "--port", port], { cwd: folder.path }), 3, /is in use/);
  assert.equal(await server.stop(), 143);
  assert.deepEqual(server.err.trimEnd().split("\n"), [
    "loaded scenes/cube.scene.json",
    'warning: ignored "nonsense": this is not NAME=VALUE',
    'warning: ignored "tnit=1": scenes/cube.scene.json: there is no parameter "tnit"; did you mean "tint"?',
    'warning: ignored "scale=big": scale cannot be set to "big"; write a number, 1,2,3, #rrggbb, true or false',
  ]);
});

Deno.test("a serial port is set up, read, and waited for while it is unplugged", async () => {
  using folder = project();
  const port = folder.at("knobs");
  const settings = ["--baud", "9600", "--stop-bits", "2", "--flow", "hardware"];
  await using server = await startServe(["--control", port, ...settings], { cwd: folder.path });
  await using client = await connect(server.url);
  await server.says(/warning: .*knobs: cannot open/);
  for (const [i, tint] of ["#00ff00", "#0000ff"].entries()) {
    await using device = start("socat", ["STDIO", `PTY,link=${port}`]);
    const mode = await until(async () => /speed 9600 [^]*/.exec((await run("stty", ["-a", "-F", port])).out));
    for (const word of ["cstopb", "crtscts", "-echo", "-icanon"]) assert.ok(mode[0].split(/\s/).includes(word), word);
    await device.type(`\x1b[2Jnoise\r\ntint=${tint}\r\ntint=#ffffff`);
    await client.sees(tint);
    await device.stop();
    await until(() => server.err.match(/knobs was unplugged/g)?.length === i + 1, () => server.err);
    assert.equal(client.status.options.parameters.tint, tint);
  }
  assert.equal(await server.stop(), 143);
  assert.match(server.err, /warning: ignored "\\u001b\[2Jnoise"/);
});

Deno.test("a user who was added logs in over https, and gets frames over wss", async () => {
  using folder = project();
  const inFolder = { cwd: folder.path };
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -keyout key.pem -out cert.pem " +
    "-subj /CN=test -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=critical,CA:FALSE";
  assert.equal((await run("openssl", request.split(" "), inFolder)).code, 0);
  await using adding = start(
    join(ROOT, "vkgold"),
    ["serve", "--users", "users.json", "--add-user", "reviewer"],
    inFolder,
  );
  await adding.type("pass wörd\r\n");
  assert.equal(await adding.ended, 0, adding.err);

  await using server = await startServe(["--users", "users.json", "--cert", "cert.pem", "--key", "key.pem"], inFolder);
  assert.match(server.url, /^https:\/\/127\.0\.0\.1:\d+\/$/);
  const [login, user] = [pageAt(server.url, "/login"), { name: "reviewer", password: "pass wörd" }];
  await assert.rejects(post(login, user));
  using trusting = Deno.createHttpClient({ caCerts: [Deno.readTextFileSync(folder.at("cert.pem"))] });
  const headers = { "content-type": "application/json", origin: new URL(login).origin };
  const response = await fetch(login, { method: "POST", headers, body: JSON.stringify(user), client: trusting });
  await using client = await connect(`${server.url}?ticket=${(await response.json()).ticket}`, { client: trusting });
  await client.sees("#ff0000");
  assert.equal(await server.stop(), 143);
});

Deno.test("serve refuses bad usage before it listens", async () => {
  using folder = tempFolder({ "notes.txt": "", "users.json": '{ "version": 1, "users": [{ "name": "a" }] }' });
  for (
    const [args, pattern] of [
      ["absent", /absent: no such file or folder/],
      ["notes.txt", /this is not a scene/],
      ["--access reserved", /--users FILE go together/],
      ["--users users.json", /users\.json:1:\d+: .*salt/],
      ["--add-user a", /add --users FILE/],
      ["--cert notes.txt", /--cert and --key go together/],
      ["--cert users.json --key users.json", /PEM files/],
      ["--allow-host box.test:80", /without a port/],
      ["--baud 9600", /--baud is for a serial port/],
      ["--control notes.txt", /not a serial port/],
    ]
  ) {
    const result = await vkgold(["serve", "--host", "127.0.0.1", "--port", "0", ...args.split(" ")], {
      cwd: folder.path,
    });
    assertRefused(result, 2, pattern);
  }
});

Deno.test("no other command loads the live code", async () => {
  const commands = [...COMMANDS.keys()].filter((name) => name !== "view" && name !== "serve");
  const others = ["main", ...commands.map((name) => `commands/${name}`)];
  using folder = tempFolder({ "all.ts": others.map((name) => `import "${join(ROOT, "cli", name)}.ts";`).join("\n") });
  const args = ["info", "--json", "--config", join(ROOT, "deno.json"), folder.at("all.ts")];
  const modules = JSON.parse((await run(Deno.execPath(), args)).out).modules.map(({ specifier }) => specifier);
  assert.ok(modules.some((url) => url.endsWith("/lib/harness/run.ts")));
  assert.deepEqual(modules.filter((url) => /\/(lib\/live|ffi\/glfw)\//.test(url)), []);
});
