import { once } from "node:events";
import { InputError, readText } from "../../lib/base/mod.ts";
import { Adapter } from "../../lib/gpu/mod.ts";
import { loadProject } from "../../lib/harness/mod.ts";
import { ACCESS_MODES, addUser, Gate, isLoopback, Preview, readUsers, SceneList, Server } from "../../lib/live/mod.ts";
import { choice, command, number, repeatable, text, type Values } from "../args.ts";
import { Controller, IN_TERMINAL, LIVE_OPTIONS } from "../options/live.ts";
import { askPassword } from "../text/password.ts";
import { sceneOptionsOf } from "../options/render.ts";
import { CONFIG_OPTION } from "../options/report.ts";
import { interruptible } from "../signals.ts";
import { note, print, warn } from "../text/terminal.ts";

const DEFAULT_PORT = 8640;

const OPTIONS = {
  host: text("ADDRESS", "The address to listen on; 127.0.0.1 by default"),
  port: number("N", `The port; ${DEFAULT_PORT} by default, 0 for any free one`, { min: 0, max: 65_535, whole: true }),
  allowHost: repeatable(text("NAME", "Another host name by which browsers reach this server")),
  access: choice(ACCESS_MODES, "Who may connect; ticket by default, or reserved with --users"),
  users: text("FILE", "The users file, for reserved access"),
  addUser: text("NAME", "Add this user to the users file and exit; reads the password from stdin"),
  cert: text("FILE", "A PEM certificate, for https"),
  key: text("FILE", "Its private key"),
  config: CONFIG_OPTION,
  ...LIVE_OPTIONS,
};

type Options = Values<typeof OPTIONS>;

async function gateOf(options: Options): Promise<Gate> {
  const { users, access = users ? "reserved" : "ticket", host = "127.0.0.1", allowHost: allowHosts } = options;
  if ((access === "reserved") !== (users !== undefined)) {
    throw new InputError("--access reserved and --users FILE go together", { remedy: "give both, or neither" });
  }
  return new Gate({ access, host, allowHosts, users: users ? await readUsers(users) : [] });
}

async function tlsOf({ cert, key }: Options): Promise<Deno.TlsCertifiedKeyPem | undefined> {
  if (cert && key) return { cert: await readText(cert), key: await readText(key) };
  if (cert || key) throw new InputError("--cert and --key go together", { remedy: "give both, or neither" });
}

async function serve(paths: string[], options: Options, signal: AbortSignal): Promise<number> {
  const gate = await gateOf(options);
  const tls = await tlsOf(options);
  const project = await loadProject(options.config);
  const scenes = new SceneList(paths, project.scenes);
  const [first = ""] = scenes.files();
  const checkFile = options.allowOutside ? undefined : (file: string) => scenes.check(file, options.environment);
  using controller = new Controller(options);
  using adapter = Adapter.open({ device: options.device, validation: options.validation });
  using preview = new Preview(adapter, first, sceneOptionsOf(options), { ...IN_TERMINAL, checkFile });
  const { port = DEFAULT_PORT } = options;
  await using server = new Server({ ...IN_TERMINAL, gate, preview, scenes, project, tls, port });

  if (!tls && !isLoopback(gate.options.host)) {
    warn("without --cert and --key, tickets and passwords travel unencrypted");
  }
  if (first) await preview.load();
  else warn(`no scene was found in ${scenes.paths.join(", ")}`);
  controller.drive(preview);
  print(server.url);
  if (!signal.aborted) await once(signal, "abort");
  return 0;
}

export default command({
  operands: "[PATH...]",
  description:
    "Serves a page that previews the scenes in each PATH (scenes/ by default) and reloads them on save, and\n" +
    "one to review and accept the failures of the last `vkgold test`. It prints the address to open.",
  options: OPTIONS,
  examples: [
    "vkgold serve",
    "vkgold serve waves.frag --control stdin",
    "vkgold serve --users users.json --add-user reviewer",
    "vkgold serve --users users.json --host 0.0.0.0 --cert cert.pem --key key.pem",
  ],
  async run(paths, options) {
    const { addUser: name, users } = options;
    if (!name) return await interruptible((signal) => serve(paths, options, signal));
    if (!users) throw new InputError("--add-user needs a file to write to", { remedy: "add --users FILE" });
    await addUser(users, name, await askPassword());
    note(`${name} is in ${users}`);
    return 0;
  },
});
