import assert from "node:assert/strict";
import { statOf } from "../../../../lib/base/mod.ts";
import { writeReport } from "../../../../lib/harness/mod.ts";
import { readImage } from "../../../../lib/image/mod.ts";
import { bare, grey, reportOf, resultOf } from "../../harness/support.ts";
import { pageAt, post, startServer } from "../support.ts";

/** Saves a run as the last one, and gives the review page with the address that its Accept buttons post to. */
async function review({ url, folder }, cases) {
  if (cases) writeReport(folder.at("results/report.json"), reportOf(cases));
  const page = await (await fetch(pageAt(url, "/review"))).text();
  const [, address] = /"acceptUrl":"([^"]+)"/.exec(page) ?? [];
  return { page, accept: address && ((file) => post(new URL(address, url), { file })) };
}

Deno.test("Accept writes the golden of one case, of the run that was looked at", async () => {
  await using server = await startServer();
  const { project, folder } = server;
  assert.match((await review(server)).page, /no test has run yet/);
  const cases = [await resultOf(project, "a", { "": grey(10) }), await resultOf(project, "b", { "": grey(20) })];
  const { accept } = await review(server, [...cases, bare("broken", "error")]);
  assert.equal((await accept("scenes/a.scene.json")).status, 200);
  assert.deepEqual((await readImage(folder.at("golden/a.png"))).data, grey(10).data);
  assert.equal((await review(server)).page.match(/"accepted":true/g).length, 1);
  for (const file of ["broken", "absent"]) assert.match((await accept(file)).text, /has no output to accept/);

  await review(server, [await resultOf(project, "b", { "": grey(30) })]);
  assert.equal((await accept("scenes/b.scene.json")).status, 409);
  assert.equal(statOf(folder.at("golden/b.png")), undefined);
});

Deno.test("a report can have nothing read or written outside its folders", async () => {
  await using server = await startServer();
  const { project, folder } = server;
  const result = await resultOf(project, "a", { "": grey(10) });
  const [check] = result.checks;
  const { accept } = await review(server, [{ ...result, checks: [{ ...check, golden: "../stray.png" }] }]);
  assert.match((await accept(result.file)).text, /leads out of this folder/);
  assert.equal(statOf(folder.at("stray.png")), undefined);

  const bytes = Deno.readFileSync(check.artifacts.actual);
  const artifacts = { actual: folder.write("private/a.actual.png", bytes) };
  const { page } = await review(server, [{ ...result, checks: [{ ...check, artifacts }] }]);
  assert.match(page, /lies outside this folder/);
  assert.ok(!page.includes(bytes.toBase64()));
});

Deno.test("without a ticket, the review has no Accept", async () => {
  await using server = await startServer(undefined, { access: "everyone" });
  const { page, accept } = await review(server, [await resultOf(server.project, "a", { "": grey(10) })]);
  assert.match(page, /scenes\/a\.scene\.json/);
  assert.equal(accept, undefined);
});
