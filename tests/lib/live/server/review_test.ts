import assert from "node:assert/strict";
import { statOf } from "../../../../lib/base/mod.ts";
import { decodeImage, readImage } from "../../../../lib/image/mod.ts";
import { bare, grey, resultOf, saveOnly, SWIFTSHADER } from "../../harness/support.ts";
import { pageAt, post, startServer } from "../support.ts";

/** Saves a run as the last one, and gives the review page with the address that its Accept buttons post to. */
async function review({ url, project }, cases) {
  if (cases) saveOnly(project, cases);
  const page = await (await fetch(pageAt(url, "/review"))).text();
  const [, address] = /"acceptUrl":"([^"]+)"/.exec(page) ?? [];
  const accept = (files) => post(new URL(address, url), Array.isArray(files) ? { files } : { file: files });
  return { page, accept: address && accept };
}

Deno.test("Accept writes the golden of one case, of the run that was looked at", async () => {
  await using server = await startServer();
  const { project, folder } = server;
  assert.match((await review(server)).page, /no test has run yet/);
  const cases = [
    await resultOf(project, "a", { "": grey(10, 1, 1) }),
    await resultOf(project, "b", { "": grey(20, 1, 1) }),
  ];
  const { accept } = await review(server, [...cases, bare("broken", "error")]);
  assert.equal((await accept("scenes/a.scene.json")).status, 200);
  assert.deepEqual((await readImage(folder.at("golden/a.png"))).data, grey(10, 1, 1).data);
  assert.equal((await review(server)).page.match(/"accepted":true/g).length, 1);
  for (const file of ["broken", "absent"]) assert.match((await accept(file)).text, /has no output to accept/);

  await review(server, [await resultOf(project, "b", { "": grey(30, 1, 1) })]);
  assert.equal((await accept("scenes/b.scene.json")).status, 409);
  assert.equal(statOf(folder.at("golden/b.png")), undefined);
});

Deno.test("several cases are accepted at once or not at all, and another driver's get goldens of their own", async () => {
  await using server = await startServer();
  const { project, folder } = server;
  await resultOf(project, "shared", { "": grey(1, 1, 1) }, { update: "missing" });
  const cases = [
    await resultOf(project, "shared", { "": grey(50, 1, 1) }, { device: SWIFTSHADER }),
    await resultOf(project, "new", { "": grey(60, 1, 1) }),
  ];
  const files = cases.map(({ file }) => file);
  const { accept } = await review(server, cases);
  assert.equal((await accept([...files, "x".repeat(20_000)])).status, 422);
  assert.equal(statOf(folder.at("golden/new.png")), undefined);
  assert.equal((await accept(files)).status, 200);
  const levels = ["shared", "@swiftshader/shared", "new"].map(async (name) =>
    (await readImage(folder.at(`golden/${name}.png`))).data[0]
  );
  assert.deepEqual(await Promise.all(levels), [1, 50, 60]);
});

Deno.test("the page gets its images one by one, with a ticket, and only those of its own run", async () => {
  await using server = await startServer();
  const { page } = await review(server, [await resultOf(server.project, "a", { "": grey(10) })]);
  const url = new URL(/"url":"([^"]+)"/.exec(page)[1], server.url);
  const get = async (address) => {
    const response = await fetch(address);
    return { status: response.status, bytes: await response.bytes() };
  };
  const { actual } = JSON.parse(new TextDecoder().decode((await get(url)).bytes));
  assert.deepEqual((await decodeImage(Uint8Array.fromBase64(actual), "a.png")).data, grey(10).data);
  assert.equal((await decodeImage((await get(`${url}&thumbnail`)).bytes, "a.png")).width, 240);
  assert.equal((await get(url.href.replace("case=0", "case=9"))).status, 404);
  assert.equal((await get(url.href.replace(/ticket=[^&]+/, ""))).status, 401);
  await review(server, [await resultOf(server.project, "a", { "": grey(20) })]);
  assert.equal((await get(url)).status, 409);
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
