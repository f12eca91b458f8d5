import type { BaseIssue, GenericSchema } from "valibot";
import { quote, suggest } from "../base/mod.ts";

type Issue = BaseIssue<unknown>;
type Path = (string | number)[];

export interface Explanation {
  path: Path;
  problem: string;
  remedy?: string;
  /** The key is at fault, not its value. */
  atKey?: boolean;
}

/** The members by which valibot's schemas hold one another. */
interface SchemaNode {
  type: string;
  entries?: Record<string, SchemaNode>;
  options?: SchemaNode[];
  wrapped?: SchemaNode;
  item?: SchemaNode;
  items?: SchemaNode[];
  value?: SchemaNode;
  key?: unknown;
  getter?: (input: unknown) => SchemaNode;
}

/** The object, array and plain schemas that `input` could be meant for. */
function alternatives(schema: SchemaNode, input: unknown): SchemaNode[] {
  const inner = schema.wrapped ?? schema.getter?.(input);
  if (inner) return alternatives(inner, input);
  if (schema.type !== "union" && schema.type !== "variant") return [schema];
  const all = schema.options!.flatMap((option) => alternatives(option, input));
  if (schema.type === "union") return all;
  const key = schema.key as string;
  const tag = (input as Record<string, unknown> | null)?.[key];
  return all.filter(({ entries }) =>
    !("issues" in (entries![key] as unknown as GenericSchema)["~standard"].validate(tag))
  );
}

/** The keys that the object at `path` may have. */
function keysAt(schemas: SchemaNode[], input: unknown, path: Path): string[] {
  const here = schemas.flatMap((schema) => alternatives(schema, input));
  if (path.length === 0) return [...new Set(here.flatMap(({ entries }) => Object.keys(entries ?? {})))];
  const [key, ...rest] = path;
  const inner = here.flatMap((each) =>
    each.entries?.[key] ?? each.items?.[Number(key)] ?? each.item ?? each.value ?? []
  );
  return keysAt(inner, (input as Record<string, unknown>)[key], rest);
}

const isUnknownKey = (issue: Issue): boolean => issue.expected === "never";

/** Looks into unions for the issue that tells most: the deepest, and a misspelt key before the missing one it causes. */
function mostTelling(issues: readonly Issue[], above: Path): { issue: Issue; path: Path } {
  const found = issues.map((issue) => {
    const path = [...above, ...issue.path?.map(({ key }) => key as string | number) ?? []];
    const inner = issue.issues && mostTelling(issue.issues, path);
    const tells = inner && (inner.path.length > path.length || inner.issue.kind === "validation");
    return tells ? inner : { issue, path };
  });
  const rank = ({ issue, path }: typeof found[number]): number =>
    path.length * 4 + (isUnknownKey(issue) ? 2 : Number(issue.kind === "validation"));
  return found.reduce((best, each) => rank(each) > rank(best) ? each : best);
}

/** `lights[0].type`. */
export function formatPath(path: Readonly<Path>): string {
  return path.map((key) => typeof key === "number" ? `[${key}]` : `.${key}`).join("").replace(/^\./, "") || "the file";
}

/** Puts valibot's issues in a user's words. A message that the schema gives itself is kept. */
export function explain(schema: GenericSchema, issues: readonly Issue[]): Explanation {
  const { issue, path } = mostTelling(issues, []);
  const [name, parent] = [formatPath(path), path.slice(0, -1)];
  const key = String(path.at(-1));
  // To valibot, a list is an object with the keys "0", "1" and so on.
  if (issue.type.endsWith("object") && Array.isArray(issue.path?.at(-1)?.input) && typeof path.at(-1) === "string") {
    return { path: parent, problem: `${formatPath(parent)} must be an object, not a list` };
  }
  if (isUnknownKey(issue) && typeof path.at(-1) === "string") {
    const root = issues.find((each) => each.path)?.path?.[0].input ?? issues[0].input;
    const remedy = suggest(key, keysAt([schema], root, parent));
    return { path, problem: `unknown key ${quote(key)} in ${formatPath(parent)}`, remedy, atKey: true };
  }
  if (issue.input === undefined) return { path, problem: `${formatPath(parent)} lacks ${quote(key)}` };
  if (!issue.message.startsWith("Invalid ")) return { path, problem: `${name} ${issue.message}` };

  const expected = (issue.expected ?? "").replace(/^\((.*)\)$/, "$1").split(" | ");
  const words = expected.filter((each) => each.startsWith('"')).map((each) => each.slice(1, -1));
  if (typeof issue.input === "string" && words.length === expected.length) {
    return { path, problem: `unknown ${name} ${quote(issue.input)}`, remedy: suggest(issue.input, words) };
  }
  const subject = issue.type.endsWith("length") ? `the length of ${name}` : name;
  const wanted = issue.expected ? expected.join(" or ") : `a valid ${issue.type.replaceAll("_", " ")}`;
  return { path, problem: `${subject} must be ${wanted}, not ${issue.received.slice(0, 120)}` };
}
