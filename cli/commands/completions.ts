import { InputError, quote, suggest } from "../../lib/base/mod.ts";
import { command, flagOf, type Option } from "../args.ts";
import { COMMANDS, loadCommand } from "./mod.ts";
import { print } from "../text/terminal.ts";

interface CommandFlags {
  name: string;
  summary: string;
  flags: (Option<unknown> & { flag: string })[];
}

const quoted = (text: string): string => `'${text.replaceAll("'", `'"'"'`)}'`;

function bash(commands: CommandFlags[]): string {
  const choices = commands.flatMap(({ name, flags }) =>
    flags.flatMap(({ flag, choices }) => choices ? `    ${name}:${flag}:*) words=${quoted(choices.join(" "))} ;;` : [])
  );
  const flags = commands.map(({ name, flags }) =>
    `    ${name}:*:-*) words=${quoted([...flags.map(({ flag }) => flag), "--help"].join(" "))} ;;`
  );
  return [
    "_vkgold() {",
    "  local current=${COMP_WORDS[COMP_CWORD]} words=",
    "  case ${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD - 1]}:$current in",
    ...choices,
    ...flags,
    "  esac",
    `  [ "$COMP_CWORD" = 1 ] && words=${quoted(commands.map(({ name }) => name).join(" "))}`,
    '  COMPREPLY=($(compgen -W "$words" -- "$current"))',
    "}",
    "complete -o default -F _vkgold vkgold",
  ].join("\n");
}

function zsh(commands: CommandFlags[]): string {
  return `autoload -Uz compinit bashcompinit\n(( $+functions[compdef] )) || compinit\nbashcompinit\n${bash(commands)}`;
}

function fish(commands: CommandFlags[]): string {
  return commands.flatMap(({ name, summary, flags }) => [
    `complete -c vkgold -f -n __fish_use_subcommand -a ${name} -d ${quoted(summary)}`,
    ...flags.map(({ flag, help, placeholder, choices }) => {
      const value = choices ? ` -x -a ${quoted(choices.join(" "))}` : placeholder ? " -r" : "";
      const condition = `'__fish_seen_subcommand_from ${name}'`;
      return `complete -c vkgold -n ${condition} -l ${flag.slice(2)}${value} -d ${quoted(help)}`;
    }),
  ]).join("\n");
}

const SHELLS = new Map(Object.entries({ bash, zsh, fish }));

export default command({
  operands: "SHELL",
  description: "Prints a script that completes commands, flags and their choices in bash, zsh or fish.",
  options: {},
  examples: [
    "source <(vkgold completions bash)",
    "vkgold completions fish > ~/.config/fish/completions/vkgold.fish",
  ],
  async run([shell]: string[]): Promise<number> {
    const script = SHELLS.get(shell);
    if (!script) throw new InputError(`unknown shell ${quote(shell)}`, { remedy: suggest(shell, SHELLS.keys()) });
    const commands = [...COMMANDS].map(async ([name, { summary }]) => {
      const { options } = await loadCommand(name);
      const flags = Object.entries(options).map(([key, option]) => ({ ...option, flag: flagOf(key) }));
      return { name, summary, flags };
    });
    print(script(await Promise.all(commands)));
    return 0;
  },
});
