/** Whose golden a file is: by its record, or for a golden without one by the released lists and by its name. @module */
import { basename, dirname, join } from "node:path";
import { decodeText, foldName, isInside, pathFrom, realPath, statOf } from "../../base/mod.ts";
import type { Case } from "../kinds/kind.ts";
import { KINDS } from "../kinds/table.ts";
import { CONFIG_FILE, loadProject, type Project, repositoryRoot } from "../project/project.ts";
import type { GoldenRecord, Owner } from "./file.ts";
import { possibleOwners, sharedGolden, stemOf } from "./names.ts";

/** What is known of a golden's owner. */
export interface Holder {
  /** Undefined if nothing claims the golden. */
  kind?: string;
  name: string;
  /** The file of the configuration, if the golden is another one's. */
  otherConfig?: string;
  /** Whether the golden is certain to be one of this configuration's. No other file is ever deleted. */
  isProven: boolean;
  /** Set if the owner was only inferred, and cases of the project may therefore take the golden. */
  isGuess?: boolean;
}

export class Owners {
  readonly #cases: Map<string, Case>;
  readonly #lists = new Map<string, Set<string>>();
  readonly #configs = new Map<string, Promise<Project | undefined>>();

  /** `cases` are all those of the project, also those that a run leaves out. */
  constructor(private readonly project: Project, private readonly folder: string, cases: Case[]) {
    const usual = cases.filter(({ kind }) => !KINDS[kind].ownRuns);
    this.#cases = new Map(usual.map((each) => [foldName(each.name), each]));
  }

  /** What a golden that is written for this case records. */
  ownerFor({ kind, name }: Pick<Owner, "kind" | "name">): Owner {
    return { kind, name, config: pathFrom(this.folder, this.project.file) };
  }

  caseNamed(name: string): Case | undefined {
    return this.#cases.get(foldName(name));
  }

  async holderOf(golden: string, record?: GoldenRecord): Promise<Holder> {
    const names = possibleOwners(golden);
    const { owner } = record ?? {};
    // A golden that was copied or renamed still has the record of the original.
    if (owner && names.map(foldName).includes(foldName(owner.name))) return await this.#recorded(owner);

    for (const [kind, { ownRuns }] of Object.entries(KINDS)) {
      if (!ownRuns || !this.#isListed(ownRuns, golden)) continue;
      const name = stemOf(golden);
      return { kind, name, isProven: await this.#isOnlyConfig(), isGuess: KINDS[kind].sharesGoldens };
    }
    // Earlier releases recorded the device alone, which proves that vkgold wrote the file.
    const isProven = record !== undefined && !owner && await this.#isOnlyConfig();
    for (const name of names) {
      const kind = this.caseNamed(name)?.kind ?? this.kindWithSource(name);
      if (kind) return { kind, name, isProven, isGuess: true };
    }
    // A merge may have dropped the golden's line from the list of assertGolden.
    return { name: names[0], isProven: isProven && !statOf(join(this.folder, "asserted.txt")) };
  }

  /** The kind of a file that is no case of the project, but has this name when a run names it. */
  kindWithSource(name: string): string | undefined {
    return Object.keys(KINDS).find((kind) => KINDS[kind].hasSource?.(this.project, name));
  }

  async #recorded({ kind, name, config }: Owner): Promise<Holder> {
    const file = join(this.folder, config);
    if (realPath(file) === realPath(this.project.file)) return { kind, name, isProven: kind in KINDS };
    const isOurs = !this.#isOtherConfig(file) || await this.#isVariant(file, kind, name);
    return { kind, name, otherConfig: isOurs ? undefined : pathFrom(".", file), isProven: false };
  }

  /** False for one that was renamed or moved, and for this configuration in another checkout. */
  #isOtherConfig(file: string): boolean {
    const { file: own, root, goldenOverride } = this.project;
    // A project needs no file if it has the default settings.
    if (!statOf(basename(file) === CONFIG_FILE ? dirname(file) : file)) return false;
    const isOtherCheckout = goldenOverride !== undefined || repositoryRoot(dirname(file)) !== repositoryRoot(root);
    return !(isOtherCheckout && basename(file) === basename(own));
  }

  /** Whether the configuration in `file` tests the same case with other settings, as a stricter one for CI does. */
  async #isVariant(file: string, kind: string, name: string): Promise<boolean> {
    if (this.caseNamed(name)?.kind !== kind) return false;
    const other = await this.#load(file);
    const placesOf = ({ root, scenes }: Project): string => `${realPath(root)}\n${realPath(scenes)}`;
    return other !== undefined && placesOf(other) === placesOf(this.project);
  }

  /** Goldens of earlier releases name no configuration, so they are ours only if no other one could have made them. */
  async #isOnlyConfig(): Promise<boolean> {
    const { file, root } = this.project;
    if (!isInside(root, this.folder)) return false;
    for (const { name } of Deno.readDirSync(root)) {
      if (name === basename(file) || !/\.jsonc?$/.test(name) || name.endsWith(".scene.json")) continue;
      const other = await this.#load(join(root, name));
      if (other && realPath(other.golden) === realPath(this.folder)) return false;
    }
    return true;
  }

  #load(file: string): Promise<Project | undefined> {
    return this.#configs.getOrInsertComputed(file, () => loadProject(file).catch(() => undefined));
  }

  /** Earlier releases listed some goldens in `actual.txt` and `asserted.txt`. The lists are read, and never written. */
  #isListed(list: string, golden: string): boolean {
    const listed = this.#lists.getOrInsertComputed(list, () => {
      const file = join(this.folder, `${list}.txt`);
      const text = statOf(file)?.isFile ? decodeText(Deno.readFileSync(file), file) : "";
      return new Set(text.split("\n").map((line) => foldName(line.trimEnd())));
    });
    return listed.has(foldName(golden)) || listed.has(foldName(sharedGolden(golden)));
  }
}
