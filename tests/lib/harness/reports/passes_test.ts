// A change in a program's passes and outline, as each report tells it.
import assert from "node:assert/strict";
import { githubSummary, htmlReport } from "../../../../lib/harness/mod.ts";
import { Pool } from "../../../../lib/harness/workers/pool.ts";
import { BROWSER_TEST, keepScreenshot, launchBrowser, openPage } from "../../../support/browser.ts";
import { tempFolder } from "../../../support/mod.ts";
import { runWith } from "../../programs/support.ts";
import { buildPasses } from "../../programs/work/support.ts";

Deno.test("two builds are compared pass by pass", BROWSER_TEST, async (t) => {
  await using pool = new Pool({ jobs: 1 });
  using folder = tempFolder();
  await buildPasses(folder);
  const run = (env, options) =>
    runWith(pool, folder, { programs: [{ name: "game", command: ["./passes"], outline: true, env }] }, options);

  const before = await run({}, { passes: true, update: "missing" });
  const names = ["gbuffer.png", "gbuffer.color-1.npy", "gbuffer.depth.npy", "pass-2.png", "blur.png", "blur-2.png"];
  const goldens = [...names.map((name) => `game.run.${name}`), "game.outline.txt"];
  assert.deepEqual(before.game.checks.map(({ golden }) => golden), goldens);
  const { game: later } = await run({ DEPTH: "75" }, { passes: true });
  const { game, report } = await run({ DEPTH: "75", RED: "99", DRAWS: "7" }, { passes: true });

  await t.step("the message leads with the first pass that differs, and has the changed lines", () => {
    assert.match(later.message, /^the first pass that differs is run\.gbuffer\.depth\n/);
    assert.match(game.message, /^the first pass that differs is run\.gbuffer\n/);
    assert.match(game.message, /\n- render "gbuffer".* 300 draws.*\n\+ render "gbuffer".* 21 draws.*$/);
  });

  await t.step("GitHub's summary has those lines once, however long the message is", () => {
    const message = "x".repeat(2000) + game.message;
    for (const result of [game, { ...game, message }]) {
      const summary = githubSummary({ ...report, cases: [result] });
      assert.match(summary, /\n<pre lang="diff">.*&#10;- render &quot;gbuffer.*&#10;\+ render .* 21 draws.*<\/pre>\n/);
      assert.equal(summary.match(/ 21 draws/g).length, 1);
    }
  });

  await t.step("the page has the passes in their order, and opens on the first that differs", async () => {
    await using browser = await launchBrowser();
    const page = await openPage(browser, `file://${folder.write("report.html", await htmlReport(report))}`);
    const tabs = (selector = "") => page.locator(`.tabs button${selector}`).allTextContents();
    await page.locator(".comparison").waitFor();
    assert.deepEqual(await tabs(), [...names.map((name) => `run.${name.slice(0, -4)}`), "outline.txt"]);
    assert.deepEqual(await tabs(".matched"), ["run.gbuffer.color-1", "run.pass-2", "run.blur-2"]);
    assert.deepEqual(await tabs("[aria-pressed=true]"), ["run.gbuffer"]);

    await page.keyboard.press("]");
    await page.getByText("This pass matches").waitFor();
    await page.keyboard.press("]");
    await page.getByText("depth stretched").waitFor();
    // The expected depth is the least, and the actual one the greatest.
    const middles = await page.locator(".viewport canvas").evaluateAll((canvases) =>
      canvases.map((canvas) =>
        canvas.getContext("2d").getImageData(canvas.width / 2 + 5, canvas.height / 2 + 5, 1, 1).data[0]
      )
    );
    assert.deepEqual(middles.slice(0, 2), [0, 255]);

    await page.getByRole("button", { name: "outline.txt" }).click();
    assert.match(await page.locator(".lines .failed").textContent(), /^- render .* 300 draws/);
    assert.match(await page.locator(".lines .passed").textContent(), /^\+ render .* 21 draws/);
    await keepScreenshot(page, "outline");
    assert.deepEqual(page.problems, []);
  });

  await t.step("a project without programs refuses the option", async () => {
    await assert.rejects(runWith(pool, folder, {}, { passes: true }), /--passes looks into programs/);
  });
});
