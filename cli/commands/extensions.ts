import { extensionInfo } from "../../ffi/vulkan/mod.ts";
import { InputError, quote } from "../../lib/base/mod.ts";
import { checkExtension, type Extensions, probe, subjectOf } from "../../lib/probe/mod.ts";
import { command, flag } from "../args.ts";
import { GPU_OPTIONS } from "../options/gpu.ts";
import { block } from "../text/info.ts";
import { printVerdict, requireOption } from "../options/require.ts";
import { note, print, table, warn } from "../text/terminal.ts";

interface Entry {
  name: string;
  revision: number;
  promotedTo?: string;
  deprecatedBy?: string;
  depends?: string;
}

/** A pattern matches any part of a name, in any case. `*` and `?` are wildcards. */
function matcher(pattern: string): RegExp {
  const source = [...pattern].map((sign) => sign === "*" ? ".*" : sign === "?" ? "." : RegExp.escape(sign)).join("");
  return new RegExp(source.replace(/(\.\*)+/g, ".*"), "i");
}

function entries(extensions: Extensions = {}, pattern: RegExp): Entry[] {
  return Object.entries(extensions).filter(([name]) => pattern.test(name)).map(([name, revision]) => {
    const { promotedTo, deprecatedBy, depends } = extensionInfo(name) ?? {};
    return { name, revision, promotedTo, deprecatedBy, depends };
  });
}

function describe({ name, revision, promotedTo, deprecatedBy, depends }: Entry): string[] {
  const notes = [
    promotedTo && `promoted to ${promotedTo}`,
    deprecatedBy === "" ? "deprecated" : deprecatedBy && `deprecated by ${deprecatedBy}`,
    depends && `needs ${depends.replaceAll(",", " or ").replaceAll("+", " and ")}`,
  ];
  return [name, `revision ${revision}`, notes.filter(Boolean).join("; ").replace(/VK_VERSION_(\d+)_/g, "Vulkan $1.")];
}

export default command({
  operands: "[PATTERN]",
  description: "Lists the extensions of the instance and of each device, with their promotions and dependencies.\n" +
    "PATTERN matches any part of a name, in any case, and may contain * and ?.",
  options: {
    json: flag("Print JSON"),
    require: requireOption("NAME,...", "Exit with 1 unless the instance or the chosen device has these"),
    ...GPU_OPTIONS,
  },
  examples: ["vkgold extensions", "vkgold extensions 'khr*shader'", "vkgold extensions --require VK_KHR_swapchain"],
  async run([pattern], { json, require, device, validation }): Promise<number> {
    if (require && pattern !== undefined) {
      const remedy = "join names with commas";
      throw new InputError(`--require does not go with the pattern ${quote(pattern)}`, { remedy });
    }
    const report = await probe({ sections: ["extensions"], validation });
    if (require) {
      const subject = subjectOf(report, device);
      return printVerdict(subject, require.flatMap((name) => checkExtension(subject, name)), json);
    }

    const wanted = matcher(pattern ?? "");
    const instance = entries(report.instance.extensions, wanted);
    const devices = (device === undefined ? report.devices : [subjectOf(report, device).device])
      .map(({ index, name, error, extensions }) => ({ index, name, error, extensions: entries(extensions, wanted) }));
    const lists = [
      { title: "Instance", extensions: instance },
      ...devices.map(({ index, name, extensions }) => ({ title: `Device ${index}: ${name}`, extensions })),
    ].filter(({ extensions }) => extensions.length > 0);

    if (json) print(JSON.stringify({ version: 1, instance, devices }, null, 2));
    else if (lists.length === 0) note(`no extension matches ${quote(pattern ?? "")}`);
    else print(lists.map(({ title, extensions }) => block(title, table(extensions.map(describe)))).join("\n\n"));
    for (const { index, error } of devices) if (error) warn(`cannot read device ${index}: ${error}`);
    return 0;
  },
});
