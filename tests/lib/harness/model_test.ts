// Two configurations with cases of every kind, driven through random commands beside a plain model of them.
// The laws that it holds are those of docs/internals/architecture.md.
import assert from "node:assert/strict";
import { relative } from "node:path";
import fc from "fast-check";
import { filesBelow } from "../../../lib/base/mod.ts";
import {
  accept,
  acceptMessages,
  assertGolden,
  isFailure,
  loadProject,
  mergeResults,
  readResults,
} from "../../../lib/harness/mod.ts";
import { runOn } from "../../../lib/harness/run.ts";
import { Pool } from "../../../lib/harness/workers/pool.ts";
import { encodePng, readImage } from "../../../lib/image/mod.ts";
import { SEEDED, tempFolder } from "../../support/mod.ts";
import { grey, greyScene, LAVAPIPE, script, SWIFTSHADER } from "./support.ts";

const [MAIN, WORLD] = ["vkgold.json", "world.json"];
const [FIRST, SECOND] = [LAVAPIPE.driver, SWIFTSHADER.driver];
const SHOTS = { [MAIN]: "shots", [WORLD]: "world-shots" };
/** A file in the golden folder that is no golden, although its name could be one of the scene `base`. */
const TEXTURE = "base.wood.png";

const pgm = (level) => `P2 1 1 255 ${level}\n`;
const copier = (name, each) => ({ name, each, validation: false, command: ["cp", "{input}", "{out}/view.pgm"] });
/** It stands in for the validation layer too, and logs the message `VUID-LEVEL` for any level but 0. */
const NOISY = `cp $0 $1/view.pgm; read _ _ _ _ level <$0
  exec >$(sed -n 's/.*log_filename = //p' $VK_LAYER_SETTINGS_PATH)
  echo 'Validation Information: [ status ] Current Enables: SYNCHRONIZATION. Current Disables: None.'
  [ $level = 0 ] || echo "Validation Error: [ VUID-$level ] a mistake"`;
const noisy = { name: "n", each: "noisy/*.pgm", command: ["sh", "-c", NOISY, "{input}", "{out}"] };
const CONFIGS = {
  [MAIN]: { version: 1, programs: [copier("p", "levels/*.pgm"), noisy] },
  [WORLD]: { version: 1, folders: { scenes: "worlds" }, programs: [copier("q", "worlds/*.pgm")] },
};

/** `runs` says which runs have the case. One that is `lasting` is never removed, so that no run is empty. */
const entry = (name, config, runs, source, text, golden, lasting) => ({
  name,
  config,
  runs,
  source,
  text,
  golden,
  lasting,
});
const scene = (name, config, folder, lasting) =>
  entry(name, config, "usual", `${folder}/${name}.scene.json`, greyScene, `${name}.png`, lasting);
const program = (name, config, input, lasting) =>
  entry(`${name}/${input}`, config, "usual", input, pgm, `${name}/${input}.view.png`, lasting);
const shot = (name, config, lasting) =>
  entry(name, config, "actual", `${SHOTS[config]}/${name}.pgm`, pgm, `${name}.png`, lasting);
const CASES = [
  scene("base", MAIN, "scenes", true),
  scene("a", MAIN, "scenes"),
  scene("w", WORLD, "worlds"),
  entry("s.amber", MAIN, "usual", "scenes/s.amber", (level) => script(255 - level)),
  program("p", MAIN, "levels/0.pgm", true),
  program("p", MAIN, "levels/1.pgm"),
  program("q", WORLD, "worlds/0.pgm", true),
  shot("title", MAIN, true),
  shot("menu", MAIN),
  shot("sky", WORLD, true),
  shot("tree", WORLD),
  entry("unit", MAIN, "assertion", "unit.txt", String, "unit.png", true),
  program("n", MAIN, "noisy/0.pgm", true),
  program("n", MAIN, "noisy/1.pgm"),
];

const NOISY_CASES = CASES.filter(({ name }) => name.startsWith("n/"));
const listOf = ({ name }) => `${name}.messages.txt`;
const ownGolden = ({ golden }) => `@swiftshader/${golden}`;

/** What the project should be: the grey level of each source and golden, and the newest results. */
class Model {
  sources = new Map();
  goldens = new Map([[TEXTURE, 7]]);
  results = new Map();
  /** The keys in each list of known messages. */
  lists = new Map();

  knows(each, key) {
    return this.lists.get(listOf(each))?.includes(key) ?? false;
  }

  goldenOf(each, driver) {
    return driver === SECOND && this.goldens.has(ownGolden(each)) ? ownGolden(each) : each.golden;
  }

  /** An assertion's value comes from the test's own code, in which nothing changes. */
  isCurrent({ each, driver, level, golden, goldenLevel, key, isNew }) {
    if (key && this.knows(each, key) === isNew) return false;
    const hasSameSource = each.runs === "assertion" || this.sources.get(each) === level;
    return hasSameSource && this.goldenOf(each, driver) === golden && this.goldens.get(golden) === goldenLevel;
  }

  /** Returns whether the case fails. */
  run(each, driver, update) {
    const [level, golden] = [this.sources.get(each), this.goldenOf(each, driver)];
    const key = NOISY_CASES.includes(each) && level > 0 && `VUID-${level}`;
    const isNew = Boolean(key) && !this.knows(each, key);
    const gone = (this.lists.get(listOf(each)) ?? []).filter((known) => known !== key);
    const isWritten = golden && update && !isNew && (update !== "missing" || !this.goldens.has(golden));
    if (isWritten) this.goldens.set(golden, level);
    const fails = isNew || (golden ? this.goldens.get(golden) !== level : level !== 0);
    this.results.set(`${each.name} ${driver}`, {
      each,
      driver,
      level,
      golden,
      goldenLevel: this.goldens.get(golden),
      fails,
      ...{ key, isNew, gone },
    });
    return fails;
  }

  casesOf(config, runs) {
    return CASES.filter((each) => each.config === config && each.runs === runs);
  }

  /** Returns whether the run fails. */
  runAll({ config, runs, driver, update, prune }) {
    const cases = this.casesOf(config, runs);
    const hadGolden = cases.some((each) =>
      this.sources.has(each) && [each.golden, ownGolden(each)].some((golden) => this.goldens.has(golden))
    );
    const failures = cases.filter((each) => this.sources.has(each)).map((each) => this.run(each, driver, update));
    // An image may exist on one driver alone, so only that driver's runs answer for its own golden.
    const goldensOf = (each) => runs === "actual" && driver === FIRST ? [each.golden] : [each.golden, ownGolden(each)];
    const left = cases.filter((each) => !this.sources.has(each)).flatMap(goldensOf);
    // A suite none of whose images has a golden may be another one, so it prunes nothing.
    if (prune && (runs !== "actual" || hadGolden)) left.forEach((golden) => this.goldens.delete(golden));
    if (prune) cases.filter((each) => !this.sources.has(each)).forEach((each) => this.lists.delete(listOf(each)));
    for (const [key, result] of this.results) {
      if (cases.includes(result.each) && !this.isCurrent(result)) this.results.delete(key);
    }
    return failures.includes(true) || (runs === "actual" && left.some((golden) => this.goldens.has(golden)));
  }

  accept(results, forDriver) {
    const due = results.filter((result) => result.fails && !result.isNew && result.golden && this.isCurrent(result));
    for (const { each, golden, level } of due) this.goldens.set(forDriver ? ownGolden(each) : golden, level);
    return due.length;
  }

  acceptMessages({ each, level, key, isNew, gone }, prune) {
    if (this.sources.get(each) !== level) return;
    const kept = (this.lists.get(listOf(each)) ?? []).filter((known) => !prune || !gone.includes(known));
    const keys = [...new Set(isNew ? [...kept, key] : kept)].sort();
    if (keys.length > 0) this.lists.set(listOf(each), keys);
    else this.lists.delete(listOf(each));
  }
}

/** A pool whose lavapipe calls itself by another driver's name. */
class OtherDriverPool extends Pool {
  slots(cases) {
    return super.slots(cases).map((slot) => ({
      open: async (kinds) => ({ ...await slot.open(kinds), device: SWIFTSHADER }),
      precompile: (plans) => slot.precompile(plans),
      run: (plan) => slot.run(plan),
    }));
  }
}

const filesIn = (folder) => new Map(filesBelow(folder).map((file) => [file, Deno.readFileSync(file).toBase64()]));

/** Each command acts on both the model and the folder. `seen` gathers what has happened at least once. */
function commandsFor(model, folder, pools, seen) {
  const test = async ({ config, runs, driver }, options) => {
    const named = runs === "actual" ? { actual: folder.at(SHOTS[config]), driver: `${driver}@1` } : {};
    const report = await runOn(pools[driver], await loadProject(folder.at(config)), { ...named, ...options });
    return report.cases.some(isFailure);
  };
  const green = (fails, isToFail) => {
    assert.equal(fails, isToFail, "law 1: a run passes if and only if each of its outputs equals its golden");
    seen.add(fails ? "failure" : "pass");
  };
  /** Only the first driver updates, so that the shared goldens are all its own. */
  const updateOf = ({ driver, update }) => driver === FIRST ? update : undefined;

  const edit = ({ each, level }) => {
    model.sources.set(each, level);
    folder.write(each.source, each.text(level));
  };
  const one = async (step) => {
    const { each, driver } = step;
    const update = updateOf(step);
    if (!model.sources.has(each)) return;
    const isToFail = model.run(each, driver, update);
    if (each.runs !== "assertion") {
      return green(await test({ ...each, driver }, { update, filters: [`{${each.name},}`] }), isToFail);
    }
    const options = { config: folder.at(MAIN), device: driver === FIRST ? LAVAPIPE : SWIFTSHADER, update };
    const call = assertGolden(grey(model.sources.get(each), 1, 1), folder.at("golden", each.golden), options);
    green(await call.then(() => false, () => true), isToFail);
    if (!isToFail) model.results.delete(`${each.name} ${driver}`);
  };
  const all = async (step, prune = false) => {
    const run = { ...step.each, driver: step.driver, update: updateOf(step), prune };
    if (run.runs === "assertion") return await one(step);
    const before = model.goldens.size;
    green(await test(run, { update: run.update, prune }), model.runAll(run));
    if (model.goldens.size < before) seen.add("pruning");
  };
  const acceptWhere = async (isChosen, forDriver) => {
    const { results } = await readResults([], { config: folder.at(MAIN) });
    const chosen = results.filter(({ result }) => isChosen(result.name, result.device?.driver));
    const count = model.accept(
      [...model.results.values()].filter(({ each, driver }) => isChosen(each.name, driver)),
      forDriver,
    );
    const written = await accept(chosen, { forDriver }, results).catch((error) => {
      assert.match(error.message, /out of date/);
      seen.add("refusal");
      return [];
    });
    assert.equal(written.length, count, "law 3: accept writes the current outputs that were named, and no others");
    if (count > 0) seen.add("acceptance");
  };
  const acceptOne = ({ each, driver }) =>
    acceptWhere((name, its) => name === each.name && its === driver, driver === SECOND);

  return {
    edit,
    remove({ each }) {
      if (!each.lasting && model.sources.delete(each)) Deno.removeSync(folder.at(each.source));
    },
    one,
    all,
    prune: (step) => all(step, true),
    /** Two runs at once, as CTest starts them. */
    async overlap({ each, other }) {
      await Promise.all([one({ each, driver: FIRST }), one({ each: other, driver: SECOND })]);
    },
    accept: () => acceptWhere((_, driver) => driver === FIRST, false),
    acceptOne,
    /** The usual round: an edit fails its case, and is accepted. Now and then another edit comes between. */
    async review(step) {
      edit(step);
      await one({ ...step, update: undefined });
      if (step.update) edit({ ...step, level: (step.level + 51) % 153 });
      await acceptOne(step);
    },
    /** An edit may bring a new message, which is made known. Now and then another edit comes between. */
    async adopt({ other, level, driver, update }) {
      const each = NOISY_CASES[CASES.indexOf(other) % 2];
      edit({ each, level });
      await one({ each, driver, update });
      if (update === "all") edit({ each, level: (level + 51) % 153 });
      const prune = update === undefined;
      const { results } = await readResults([], { config: folder.at(MAIN) });
      const chosen = results.filter(({ result }) => result.name === each.name && result.device.driver === driver);
      const changes = await acceptMessages(chosen, { prune }).catch((error) => {
        assert.match(error.message, /out of date/);
        return [];
      });
      model.acceptMessages(model.results.get(`${each.name} ${driver}`), prune);
      if (changes.some(({ added }) => added.length > 0)) seen.add("adoption");
      if (changes.some(({ dropped }) => dropped.length > 0)) seen.add("dropping");
    },
    /** Two branches each add a case. What both have changed in the golden folder would be a conflict. */
    async merge({ level }) {
      const absent = CASES.filter((each) => each.golden && !model.sources.has(each) && !model.goldens.has(each.golden));
      const changes = [];
      for (const each of absent) {
        const before = filesIn(folder.at("golden"));
        edit({ each, level });
        await one({ each, driver: FIRST, update: "missing" });
        changes.push(
          ...[...filesIn(folder.at("golden"))].filter(([file, bytes]) => before.get(file) !== bytes).map(([file]) =>
            file
          ),
        );
      }
      assert.equal(new Set(changes).size, changes.length, "law 5: branches that add cases change no common file");
      if (absent.length > 1) seen.add("merge");
    },
  };
}

async function holdsModel(model, folder, step) {
  const read = async (file) => [relative(folder.at("golden"), file), (await readImage(file)).data[0]];
  const goldens = new Map(
    await Promise.all(filesBelow(folder.at("golden")).filter((file) => file.endsWith(".png")).map(read)),
  );
  assert.deepEqual(goldens, model.goldens, `laws 3 and 4: the goldens after ${step.name}`);
  const readList = (
    file,
  ) => [relative(folder.at("golden"), file), Deno.readTextFileSync(file).split("\n").slice(1, -1)];
  const lists = filesBelow(folder.at("golden")).filter((file) => file.endsWith(".messages.txt"));
  assert.deepEqual(new Map(lists.map(readList)), model.lists, `laws 3 and 4: the known messages after ${step.name}`);

  const { cases } = await mergeResults(await readResults([], { config: folder.at(MAIN) }));
  // An assertion that has passed leaves a result only for the review of an update.
  const counted = cases.filter(({ cause, origin, kind, status }) =>
    cause !== "outdated" && !origin.isStandIn && !(kind === "assertion" && status === "passed")
  );
  const current = [...model.results].filter(([, result]) => model.isCurrent(result));
  assert.deepEqual(
    new Map(counted.map((result) => [`${result.name} ${result.device.driver}`, isFailure(result)])),
    new Map(current.map(([key, { fails }]) => [key, fails])),
    `law 2: the results that count after ${step.name}`,
  );
}

const CASE = fc.constantFrom(...CASES.map((each) => Object.assign(each, { [fc.toStringMethod]: () => each.name })));
const COMMAND = fc.record({
  name: fc.constantFrom(
    ...["edit", "edit", "edit", "remove", "remove", "one", "all", "all", "prune", "overlap"],
    ...["accept", "acceptOne", "review", "review", "adopt", "adopt", "merge"],
  ),
  each: CASE,
  other: CASE,
  driver: fc.constantFrom(FIRST, FIRST, SECOND),
  level: fc.constantFrom(0, 51, 102),
  update: fc.constantFrom(undefined, undefined, undefined, "missing", "changed", "all"),
});

Deno.test("the five laws hold for every kind, with two configurations, two drivers and overlapping runs", async () => {
  await using first = new Pool({ jobs: 1 });
  await using second = new OtherDriverPool({ jobs: 1 });
  const texture = await encodePng(grey(7));
  const seen = new Set();
  const property = fc.asyncProperty(fc.array(COMMAND, { minLength: 30, maxLength: 50 }), async (steps) => {
    using folder = tempFolder({ [`golden/${TEXTURE}`]: texture, "worlds/base.frag": "" });
    for (const [name, config] of Object.entries(CONFIGS)) folder.write(name, JSON.stringify(config));
    const model = new Model();
    const commands = commandsFor(model, folder, { [FIRST]: first, [SECOND]: second }, seen);
    for (const each of CASES.filter(({ lasting }) => lasting)) commands.edit({ each, level: 0 });
    const start = [{ name: "all", each: CASES[0], driver: FIRST, update: "missing" }, { name: "merge", level: 0 }];
    const end = [CASES[0], CASES[2], CASES[7], CASES[9]].map((each) => ({ name: "prune", each, driver: FIRST }));
    for (const step of [...start, ...steps, ...end]) {
      await commands[step.name](step);
      await holdsModel(model, folder, step);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: Math.ceil(SEEDED.numRuns / 20), unbiased: true, endOnFailure: true });
  assert.deepEqual([...seen].sort(), [
    "acceptance",
    "adoption",
    "dropping",
    "failure",
    "merge",
    "pass",
    "pruning",
    "refusal",
  ]);
});
