// A small project on the real driver, driven through random commands beside a plain model of it.
import assert from "node:assert/strict";
import { cpSync, rmSync } from "node:fs";
import { relative } from "node:path";
import fc from "fast-check";
import { filesBelow } from "../../../lib/base/mod.ts";
import { encodeGolden } from "../../../lib/harness/goldens/file.ts";
import { accept, isFailure, mergeReports, readReports } from "../../../lib/harness/mod.ts";
import { runOn } from "../../../lib/harness/run.ts";
import { Pool } from "../../../lib/harness/workers/pool.ts";
import { readImage } from "../../../lib/image/mod.ts";
import { SEEDED } from "../../support/mod.ts";
import { grey, greyScene, shader, tempProject } from "./support.ts";

/** A shader is a case only in a run that names it. */
const FILES = ["a.scene.json", "b.scene.json", "x/c.scene.json", "s.frag"];
const LEVELS = [0, 51, 102];
const stemOf = (file) => file.replace(/\..*/, "");
const isScene = (file) => file.endsWith(".json");

/** What the project should be: its sources, its goldens as grey levels, and what its saved runs left to accept. */
class Model {
  sources = new Map();
  goldens = new Map();
  pending = { results: undefined, download: undefined };

  get scenes() {
    return [...this.sources.keys()].filter(isScene);
  }

  outputsOf(file) {
    const { level, extra } = this.sources.get(file);
    return [[`${stemOf(file)}.png`, level], ...extra ? [[`${stemOf(file)}.extra.png`, level]] : []];
  }

  /** Whether the goldens are exactly what the scenes give now. */
  get isInOrder() {
    const outputs = this.scenes.flatMap((file) => this.outputsOf(file));
    return outputs.length === this.goldens.size &&
      outputs.every(([golden, level]) => this.goldens.get(golden) === level);
  }

  run(files, update) {
    this.pending.results = [];
    for (const file of files) {
      for (const [golden, level] of this.outputsOf(file)) {
        const before = this.goldens.get(golden);
        if (update && (update !== "missing" || before === undefined)) this.goldens.set(golden, level);
        else if (before !== level) {
          this.pending.results.push({ file, source: JSON.stringify(this.sources.get(file)), golden, before, level });
        }
      }
    }
  }

  prune() {
    const needed = this.scenes.flatMap((file) => this.outputsOf(file)).map(([golden]) => golden);
    const hasShader = (golden) => this.sources.has(`${stemOf(golden)}.frag`);
    for (const golden of this.goldens.keys()) {
      if (!needed.includes(golden) && !hasShader(golden)) this.goldens.delete(golden);
    }
  }

  /** Returns whether it is refused. */
  accept(from) {
    const due = this.pending[from].filter(({ golden, level }) => this.goldens.get(golden) !== level);
    const isStale = ({ file, source, golden, before }) =>
      JSON.stringify(this.sources.get(file)) !== source || this.goldens.get(golden) !== before;
    if (due.some(isStale)) return true;
    for (const { golden, level } of due) this.goldens.set(golden, level);
    return false;
  }
}

/** Each command acts on both the model and the folder. */
function commandsFor(model, folder, pool, seen) {
  const { project } = folder;
  const test = (options) => runOn(pool, project, { validation: true, ...options });
  let device;
  const sourceAt = (file) => folder.at("scenes", file);
  const holdsLaw = (report) => {
    const passed = !report.cases.some(isFailure);
    assert.equal(passed, model.isInOrder, "a full strict run passes if and only if every golden is current");
    device = report.cases[0].device;
    seen.add(passed ? "pass" : "failure");
  };
  const edit = ({ file, level, extra }) => {
    model.sources.set(file, { level, extra: extra && isScene(file) });
    folder.write(`scenes/${file}`, isScene(file) ? greyScene(level, extra) : shader(`vec4(vec3(${level}.0 / 255), 1)`));
  };
  const remove = ({ file }) => {
    if (model.scenes.some((other) => other !== file) && model.sources.delete(file)) Deno.removeSync(sourceAt(file));
  };
  const acceptFrom = async (from) => {
    if (!model.pending[from]) return;
    const { cases } = mergeReports(await readReports([folder.at(from)]));
    const isRefused = model.accept(from);
    await (isRefused ? assert.rejects(accept(project, cases), /out of date/) : accept(project, cases));
    if (model.pending[from].length > 0) seen.add(isRefused ? "refusal" : "acceptance");
  };
  return {
    edit,
    remove,
    rename({ file, other }) {
      if (!isScene(file) || !isScene(other) || !model.sources.has(file) || model.sources.has(other)) return;
      edit({ file: other, ...model.sources.get(file) });
      remove({ file });
    },
    /** Somebody else's golden arrives. */
    async pull({ file, level }) {
      const golden = `${stemOf(file)}.png`;
      if (!isScene(file)) return;
      model.goldens.set(golden, level);
      folder.write(`golden/${golden}`, await encodeGolden(grey(level, 2, 2), device));
    },
    async full({ update }) {
      model.run(model.scenes, update);
      holdsLaw(await test({ update }));
    },
    async prune({ update }) {
      model.run(model.scenes, update);
      model.prune();
      holdsLaw(await test({ update, prune: true }));
    },
    async sharded({ update }) {
      model.run(model.scenes, update);
      for (const index of [2, 1]) await test({ update, shard: { index, count: 2 } });
      holdsLaw(mergeReports(await readReports([project.results])));
    },
    async partial({ file, update }) {
      if (!model.sources.has(file)) return;
      model.run([file], update);
      await test({ update, ...isScene(file) ? { filters: [`scenes/${file}`] } : { paths: [sourceAt(file)] } });
    },
    download() {
      if (!model.pending.results) return;
      model.pending.download = model.pending.results;
      rmSync(folder.at("download"), { recursive: true, force: true });
      cpSync(project.results, folder.at("download"), { recursive: true });
    },
    accept: () => acceptFrom("results"),
    acceptDownload: () => acceptFrom("download"),
  };
}

async function goldensIn({ golden: folder }) {
  const read = async (file) => [relative(folder, file), (await readImage(file)).data[0]];
  return new Map(await Promise.all(filesBelow(folder).map(read)));
}

const COMMAND = fc.record({
  name: fc.constantFrom(
    ...["edit", "edit", "remove", "rename", "pull", "full", "prune", "sharded", "partial"],
    ...["download", "accept", "accept", "acceptDownload"],
  ),
  file: fc.constantFrom(...FILES),
  other: fc.constantFrom(...FILES),
  level: fc.constantFrom(...LEVELS),
  extra: fc.boolean(),
  update: fc.constantFrom(undefined, undefined, undefined, "missing", "changed", "all"),
});

Deno.test("a full strict run passes only if every golden is current, and no golden changes unasked", async () => {
  using folder = await tempProject({}, { strict: true });
  await using pool = new Pool({ jobs: 1 });
  const seen = new Set();
  const property = fc.asyncProperty(fc.array(COMMAND, { minLength: 1, maxLength: 40, size: "max" }), async (steps) => {
    for (const name of ["scenes", "golden", "results", "download"]) {
      rmSync(folder.at(name), { recursive: true, force: true });
    }
    const model = new Model();
    const commands = commandsFor(model, folder, pool, seen);
    const start = [{ name: "edit", file: FILES[0], level: 0, extra: true }, { name: "full", update: "missing" }];
    for (const step of [...start, ...steps, { name: "full" }]) {
      await commands[step.name](step);
      assert.deepEqual(await goldensIn(folder.project), model.goldens, `the goldens after ${JSON.stringify(step)}`);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: Math.ceil(SEEDED.numRuns / 10), unbiased: true });
  assert.deepEqual([...seen].sort(), ["acceptance", "failure", "pass", "refusal"]);
});
