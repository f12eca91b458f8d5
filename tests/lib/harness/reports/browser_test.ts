// The HTML page in Chromium, and JUnit XML in its parser.
import assert from "node:assert/strict";
import { numericArray } from "../../../../lib/array/mod.ts";
import { htmlReport, junitReport, outputsId } from "../../../../lib/harness/mod.ts";
import { BROWSER_TEST, keepScreenshot, launchBrowser, openPage } from "../../../support/browser.ts";
import { bare, grey, HOSTILE, picture, reportOf, resultOf, tempProject } from "../support.ts";

const MESSAGE = `${HOSTILE}\n\x1b[31m second line`;

/** A gradient with a disc on it, and one translucent pixel of the given red. */
const disc = (centre, red) =>
  picture(
    (x, y) => {
      if (x === 5 && y === 7) return [red, 201, 77, 3];
      return Math.hypot(x - centre, y - 32) < 18 ? [230, 170, 60, 255] : [x, 40 + y, 140, 255];
    },
    96,
    64,
  );

async function sampleReport({ project }) {
  await resultOf(project, "sun", { "": disc(46, 0), depth: grey(10) }, { update: "missing" });
  return reportOf([
    await resultOf(project, "fine", { "": grey(1) }, { update: "missing" }),
    bare("scenes/f64.amber", "skipped", { cause: "unsupported", message: "the device lacks shaderFloat64" }),
    await resultOf(project, "sun", { "": disc(50, 255), depth: grey(10, 4, 6) }),
    bare(HOSTILE, "error", { cause: "input", message: MESSAGE }),
    await resultOf(project, "new", { "": disc(20, 0) }),
  ], { obsolete: [HOSTILE] });
}

/** Failures in two folders, the least severe first. */
async function triageReport({ project }) {
  const spotted = (count, level) => picture((x, y) => 4 * y + x < count ? [level, 0, 0, 255] : [0, 0, 0, 255]);
  const hdr = (first) => numericArray(new Float32Array(64).fill(9).fill(first, 0, 1), [4, 4, 4]);
  const changes = {
    "a/hdr": [hdr(9), hdr(90)],
    "b/it's & #1+": [grey(0), spotted(1, 255)],
    "a/faint": [grey(0), grey(20)],
    "b/object": [grey(0), spotted(4, 255)],
  };
  const results = [];
  for (const [name, [before, after]] of Object.entries(changes)) {
    await resultOf(project, name, { "": before }, { update: "missing" });
    results.push(await resultOf(project, name, { "": after }));
  }
  return reportOf(results);
}

const texts = (page, selector) => page.locator(selector).allTextContents();

async function pressForTitles(page, key) {
  await page.keyboard.press(key);
  return await texts(page, "figcaption span");
}

/** What the first pane shows at a pixel of the picture, while the picture is fitted. */
const shownAt = (page, x, y) =>
  page.locator("canvas").first().evaluate((canvas, [x, y]) => {
    const scale = Math.floor(Math.min(canvas.width / 96, canvas.height / 64));
    const at = [canvas.width / 2 + (x + 0.5 - 48) * scale, canvas.height / 2 + (y + 0.5 - 32) * scale];
    return [...canvas.getContext("2d").getImageData(...at, 1, 1).data.subarray(0, 3)];
  }, [x, y]);

Deno.test("reports in a browser", BROWSER_TEST, async (t) => {
  using folder = await tempProject();
  const report = await sampleReport(folder);
  const url = `file://${folder.write("report.html", await htmlReport(report))}`;
  const withAccept = await htmlReport(report, { acceptUrl: "/accept?token=1" });
  const triage = await htmlReport(await triageReport(folder));
  Deno.removeSync(folder.at("results"), { recursive: true });
  await using browser = await launchBrowser();
  const page = await openPage(browser, url);

  await t.step("failures come first, and one has expected, actual and difference side by side", async () => {
    await page.click(".card a[title*=sun]");
    await page.getByRole("button", { name: "main image" }).click();
    await page.waitForSelector("canvas");
    const order = [HOSTILE, "scenes/sun", "scenes/new", "scenes/fine", "scenes/f64.amber"];
    assert.deepEqual(await texts(page, "nav a"), order);
    assert.deepEqual(await texts(page, "figcaption"), ["Expected", "Actual", "Difference"]);
    assert.equal(await page.locator(".accept").count(), 0);
    await keepScreenshot(page, "report-light");
  });

  await t.step("validation messages are grouped across cases, the new ones first", async () => {
    const failing = (file, keys, known) =>
      bare(file, keys.length > 0 ? "failed" : "passed", {
        messages: keys.map((key) => `Validation Error: [ ${key} ] ${HOSTILE}`),
        messageKeys: { new: keys, known, gone: [] },
      });
    const cases = [
      failing("a", [], ["VUID-old"]),
      failing("b", ["VUID-x"], ["VUID-old"]),
      failing("c", ["VUID-y", "VUID-x"], []),
    ];
    const other = await openPage(browser, `file://${folder.write("messages.html", await htmlReport(reportOf(cases)))}`);
    assert.deepEqual(await texts(other, ".messages code"), ["VUID-x", "VUID-y", "VUID-old"]);
    assert.deepEqual(await texts(other, ".messages summary small"), [
      "new in 2 cases",
      "new in 1 case",
      "known in 2 cases",
    ]);
    await other.click(".messages summary");
    assert.deepEqual(await texts(other, ".messages [open] pre"), [`Validation Error: [ VUID-x ] ${HOSTILE}`]);
    await keepScreenshot(other, "report-messages");
    await other.click(".messages [open] a[title=c]");
    assert.deepEqual([await other.locator("nav [aria-current]").textContent(), other.problems], ["c", []]);
  });

  await t.step("the flip and the slider show each picture in its turn and place", async () => {
    const [sun, leftSky, rightSky] = [[230, 170, 60], [30, 72, 140], [66, 72, 140]];
    const edges = async () => [await shownAt(page, 30, 32), await shownAt(page, 66, 32)];
    assert.deepEqual([await pressForTitles(page, "3"), await edges()], [["Expected"], [sun, rightSky]]);
    assert.deepEqual([await pressForTitles(page, "3"), await edges()], [["Actual"], [leftSky, sun]]);
    assert.deepEqual([await pressForTitles(page, "2"), await edges()], [["Expected", "Actual"], [sun, sun]]);
    await keepScreenshot(page, "report-slider");
    const { x, y, width } = await page.locator("canvas").boundingBox();
    await page.mouse.move(x + width / 2, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + 5, y + 20);
    await page.mouse.up();
    assert.deepEqual(await edges(), [leftSky, sun]);
    assert.deepEqual([await pressForTitles(page, "4"), await shownAt(page, 30, 32)], [["Difference"], [230, 0, 0]]);
    assert.deepEqual([await pressForTitles(page, "5"), await shownAt(page, 90, 60)], [["FLIP error"], [0, 0, 0]]);
    await keepScreenshot(page, "report-flip-map");
  });

  await t.step("zooming to the worst pixel gives the stored values, of a translucent one too", async () => {
    await page.emulateMedia({ colorScheme: "dark" });
    for (const key of ["1", "w"]) await page.keyboard.press(key);
    assert.equal(await page.textContent("output"), "6400%");
    assert.deepEqual(await texts(page, ".values td"), "0 201 77 3 255 201 77 3 +255 0 0 0".split(" "));
    await keepScreenshot(page, "report-dark");
    for (const key of ["ArrowRight", "ArrowDown", "-"]) await page.keyboard.press(key);
    assert.deepEqual((await texts(page, ".values td")).slice(0, 4), ["6", "48", "140", "255"]);
    assert.equal(await page.textContent("output"), "3200%");
  });

  await t.step("keys lead through outputs and cases, and names stay text", async () => {
    await page.keyboard.press("]");
    await page.waitForSelector("canvas");
    assert.deepEqual(await texts(page, '.tabs [aria-pressed="true"]'), ["depth"]);
    await page.keyboard.press("k");
    assert.deepEqual(await texts(page, "h2, .note"), [HOSTILE, MESSAGE]);
    assert.equal(await page.locator("b, img").count(), 0);
    for (const key of "jj") await page.keyboard.press(key);
    await page.waitForSelector("canvas");
    assert.deepEqual(await texts(page, "figcaption"), ["Actual"]);
  });

  await t.step("the list is filtered by words and by status", async () => {
    await page.keyboard.press("/");
    await page.keyboard.type("FLOAT64");
    assert.deepEqual(await texts(page, "nav a, h2"), ["scenes/f64.amber", "scenes/f64.amber"]);
    await page.fill("input", "");
    await page.click(".chips .failed");
    assert.deepEqual(await texts(page, "nav a"), ["scenes/sun", "scenes/new"]);
    assert.deepEqual(page.problems, []);
  });

  await t.step("when served, a failure has an Accept button that posts its file and shows a refusal", async () => {
    const posted = [];
    await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
      if (request.method === "GET") return new Response(withAccept, { headers: { "Content-Type": "text/html" } });
      posted.push([new URL(request.url).search, await request.json()]);
      return posted.length === 1 ? new Response("read-only", { status: 403 }) : Response.json({});
    });
    await using served = await openPage(browser, `http://127.0.0.1:${server.addr.port}/#case=scenes/sun.scene.json`);
    await served.click(".accept");
    await served.getByText("Not accepted: read-only").waitFor();
    await keepScreenshot(served, "report-served");
    await served.keyboard.press("a");
    await served.locator(".badge", { hasText: "accepted" }).waitFor();
    const shown = [outputsId(report.cases.find(({ name }) => name === "sun"))];
    assert.deepEqual(posted, Array(2).fill(["?token=1", { files: ["scenes/sun.scene.json"], shown }]));
  });

  await t.step("the overview sorts by severity or name, groups by folder, and links to each case", async () => {
    await using many = await openPage(browser, `file://${folder.write("many.html", triage)}`);
    const cards = () => many.locator(".card a").evaluateAll((links) => links.map(({ title }) => title.slice(7, -11)));
    assert.deepEqual(await cards(), ["b/object", "a/faint", "b/it's & #1+", "a/hdr"]);
    assert.deepEqual(await texts(many, ".card small"), [
      "25% differs",
      "100% differs",
      "6.25% differs",
      "1.56% differs",
    ]);
    assert.deepEqual(
      await many.locator(".card img").evaluateAll((all) => all.map((each) => each.naturalWidth)),
      Array(4).fill(240),
    );
    await many.getByRole("button", { name: "Name" }).click();
    assert.deepEqual(await cards(), ["a/faint", "a/hdr", "b/it's & #1+", "b/object"]);
    await many.getByRole("button", { name: "Folders" }).click();
    assert.deepEqual(await texts(many, "nav h3"), ["scenes/a/", "scenes/b/"]);

    await many.getByLabel("Select scenes/b/", { exact: true }).click();
    const command = String
      .raw`vkgold accept '--case=scenes/b/it'\''s & #1+.scene.json' --case=scenes/b/object.scene.json`;
    assert.equal((await many.textContent(".command")).replace(/ --shown=\w{8},\w{8}$/, " IDS"), `${command} IDS`);
    await many.click('.card a[title*="#"]');
    await many.reload();
    assert.equal(await many.textContent("h2"), "scenes/b/it's & #1+.scene.json");
    await many.click("nav a[title*=hdr]");
    await many.getByText("tone-mapped").waitFor();
    assert.deepEqual(await texts(many, "figcaption"), ["Expected", "Actual", "Difference"]);
    assert.deepEqual(many.problems, []);
  });

  await t.step("JUnit XML is well formed and gives back every name, status and message", async () => {
    const blank = await openPage(browser, "about:blank");
    const parsed = await blank.evaluate((xml) => {
      const root = new DOMParser().parseFromString(xml, "text/xml");
      return {
        errors: root.querySelectorAll("parsererror").length,
        totals: ["tests", "failures", "errors", "skipped"].map((key) =>
          root.querySelector("testsuite").getAttribute(key)
        ),
        cases: [...root.querySelectorAll("testcase")].map((
          each,
        ) => [each.getAttribute("name"), each.children[0]?.tagName]),
        message: root.querySelector("error").textContent,
      };
    }, junitReport(report));
    assert.deepEqual(parsed, {
      errors: 0,
      totals: ["5", "2", "1", "1"],
      cases: report.cases.map(({ file }, i) => [file, [undefined, "skipped", "failure", "error", "failure"][i]]),
      message: MESSAGE.replace("\x1b", "\ufffd"),
    });
  });
});
