/** Shadertoy's JSON, as the site exports it and as its API returns it. @module */
import * as v from "valibot";
import { plural, quote, suggest } from "../../../base/mod.ts";
import type { JsonDocument, JsonPath } from "../../../json/mod.ts";

const Id = v.pipe(v.union([v.string(), v.number()]), v.transform(String));
const Flag = v.pipe(
  v.union([v.boolean(), v.picklist(["true", "false"])]),
  v.transform((flag) => String(flag) === "true"),
);
const InputType = v.picklist(
  ["buffer", "texture", "cubemap", "volume", "video", "webcam", "keyboard", "music", "musicstream", "mic"],
);

const InputSchema = v.pipe(
  v.object({
    id: v.optional(Id),
    channel: v.picklist([0, 1, 2, 3]),
    type: v.optional(InputType),
    filepath: v.optional(v.string()),
    // The site's API writes `ctype` and `src` for `type` and `filepath`.
    ctype: v.optional(InputType),
    src: v.optional(v.string(), ""),
    sampler: v.optional(
      v.object({
        filter: v.optional(v.picklist(["nearest", "linear", "mipmap"]), "linear"),
        wrap: v.optional(v.picklist(["clamp", "repeat"]), "clamp"),
        vflip: v.optional(Flag, true),
      }),
      {},
    ),
  }),
  v.check(({ type, ctype }) => (type ?? ctype) !== undefined, 'needs a "type"'),
  v.transform(({ ctype, src, ...input }) => ({
    ...input,
    type: (input.type ?? ctype)!,
    filepath: input.filepath ?? src,
  })),
);

const TabSchema = v.object({
  type: v.picklist(["image", "buffer", "cubemap", "common", "sound"]),
  name: v.optional(v.string(), ""),
  code: v.string(),
  inputs: v.optional(v.array(InputSchema), []),
  outputs: v.optional(v.array(v.object({ id: Id })), []),
});

const ShaderSchema = v.object({
  info: v.optional(v.object({ id: v.optional(Id), name: v.optional(v.string()) }), {}),
  renderpass: v.pipe(
    v.array(TabSchema),
    v.check((tabs) => tabs.some(({ type }) => type === "image"), "has no image pass"),
  ),
});

export type Input = v.InferOutput<typeof InputSchema>;
export type Tab = v.InferOutput<typeof TabSchema>;
type Exported = v.InferOutput<typeof ShaderSchema>;

/**
 * The shaders in an export, each with its JSON path. One is at the top or under "Shader", a list at the top or under
 * "shaders".
 */
function shadersIn(json: JsonDocument): [Exported, JsonPath][] {
  const value = Object(json.value);
  if (Array.isArray(value)) return json.check(v.array(ShaderSchema)).map((shader, i) => [shader, [i]]);
  if ("renderpass" in value) return [[json.check(ShaderSchema), []]];
  if ("Shader" in value) return [[json.check(v.object({ Shader: ShaderSchema })).Shader, ["Shader"]]];
  return json.check(v.object({ shaders: v.array(ShaderSchema) })).shaders.map((shader, i) => [shader, ["shaders", i]]);
}

/** The tabs of the shader with this index, id or name, and the path to them. */
export function readTabs(json: JsonDocument, choice?: string | number): { tabs: Tab[]; path: JsonPath } {
  const shaders = shadersIn(json);
  const namesOf = ([{ info }]: [Exported, JsonPath]): string[] => [info.name ?? [], info.id ?? []].flat();
  if (choice === undefined && shaders.length !== 1) {
    throw json.error([], `this holds ${plural(shaders.length, "shader")}`, "pick one with --scene");
  }
  const wanted = String(choice ?? 0);
  const chosen = shaders.find((each) => namesOf(each).includes(wanted)) ?? shaders.find((_, i) => String(i) === wanted);
  if (!chosen) throw json.error([], `there is no shader ${quote(wanted)}`, suggest(wanted, shaders.flatMap(namesOf)));
  return { tabs: chosen[0].renderpass, path: [...chosen[1], "renderpass"] };
}
