import assert from "node:assert/strict";
import { writeReport } from "../../../../lib/harness/mod.ts";
import { readImage } from "../../../../lib/image/mod.ts";
import { addUser, readUsers } from "../../../../lib/live/mod.ts";
import { BROWSER_TEST, keepScreenshot, launchBrowser, openPage } from "../../../support/browser.ts";
import { tempFolder } from "../../../support/mod.ts";
import { HOSTILE, picture, reportOf, resultOf } from "../../harness/support.ts";
import { connect, cube, startServer, tinted, until } from "../support.ts";

const PARAMETERS = { tint: "#ff0000", scale: 1, shown: true, place: [0, 0, 0] };
const NODES = [{
  mesh: "cube",
  scale: "$scale",
  visible: "$shown",
  position: "$place",
  material: { type: "unlit", color: "$tint" },
}];

function sees(page, colour) {
  const middle = (canvas) => [...canvas.getContext("2d").getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data];
  return until(
    async () => `#${Uint8Array.from(await page.$eval("canvas", middle)).toHex()}` === `${colour}ff`,
    () => colour,
  );
}

Deno.test("the pages work in a browser", BROWSER_TEST, async (t) => {
  await using browser = await launchBrowser();
  const open = async (url) => {
    const page = await openPage(browser, url);
    page.setDefaultTimeout(90_000);
    return page;
  };

  await t.step("the preview orbits, scrubs, sets parameters and reloads, in step with other clients", async () => {
    const cameras = { side: { position: [5, 0, 0] } };
    await using server = await startServer({
      "scenes/a.scene.json": cube({ parameters: PARAMETERS, nodes: NODES, cameras }),
      "scenes/<b>&.scene.json": tinted("#0000ff", { duration: 4 }),
    });
    await using other = await connect(server.url);
    await using page = await open(server.url);
    const has = (name, value) =>
      until(
        () => JSON.stringify(other.status.options[name]) === JSON.stringify(value),
        () => JSON.stringify(other.status),
      );
    await sees(page, "#0000ff");
    assert.match(await page.textContent("h2"), /<b>&\.scene\.json$/);
    await page.getByRole("button", { name: "Pause" }).waitFor();
    await page.getByLabel("Time").fill("1.5");
    await has("time", 1.5);
    await page.getByText("1.50 / 4.00 s").waitFor();
    await page.keyboard.press("Space");
    await until(() => other.status.playing);

    await page.getByRole("button", { name: /\/a$/ }).click();
    await sees(page, "#ff0000");
    await page.getByLabel("Camera").selectOption("side");
    await has("camera", "side");
    await page.mouse.move(600, 400);
    await page.mouse.down();
    await page.mouse.move(650, 425);
    await page.mouse.up();
    await page.mouse.wheel(0, -100);
    await has("orbit", [70, 10]);
    await has("zoom", 1.1);
    await page.getByLabel("tint").fill("#00ff00");
    await other.sees("#00ff00");
    await page.getByLabel("scale slider").fill("0.5");
    await page.getByLabel("place 2").fill("0.1");
    await page.getByLabel("shown").click();
    await has("parameters", { tint: "#00ff00", scale: 0.5, place: [0, 0.1, 0], shown: false });
    await sees(page, "#102030");
    await page.getByLabel("Size").selectOption("64 × 48");
    await page.locator("canvas[width='64']").waitFor();

    other.send({ type: "reset" });
    await sees(page, "#ff0000");
    assert.equal(await page.getByLabel("scale", { exact: true }).inputValue(), "1");
    server.folder.write("scenes/a.scene.json", cube({ tonemap: HOSTILE }));
    await page.getByText("<img src=x onerror=alert(1)>").waitFor();
    await sees(page, "#ff0000");
    await keepScreenshot(page, "live-error");
    server.folder.write("scenes/a.scene.json", tinted("#ffff00"));
    await sees(page, "#ffff00");
    await page.locator(".note.failed").waitFor({ state: "hidden" });
    assert.deepEqual(page.problems, []);
  });

  await t.step("a user logs in, reviews the last run and accepts a failure", async () => {
    using home = tempFolder();
    await addUser(home.at("users.json"), "reviewer", "correct horse");
    await using server = await startServer(undefined, {
      access: "reserved",
      users: await readUsers(home.at("users.json")),
    });
    writeReport(
      server.folder.at("results/report.json"),
      reportOf([await resultOf(server.project, "a", { "": picture((x) => [x, 7, 7, 255]) })]),
    );
    await using page = await open(server.url);
    const logIn = async (password) => {
      await page.getByLabel("Name").fill("reviewer");
      await page.getByLabel("Password").fill(password);
      await page.keyboard.press("Enter");
    };
    await logIn("wrong horse");
    await page.getByText("the name or the password is wrong").waitFor();
    await keepScreenshot(page, "live-login");
    await logIn("correct horse");
    await page.getByRole("link", { name: "Review" }).click();
    await page.getByRole("button", { name: "Accept" }).click();
    await page.locator(".badge", { hasText: "accepted" }).waitFor();
    assert.deepEqual((await readImage(server.folder.at("golden/a.png"))).data, picture((x) => [x, 7, 7, 255]).data);
    await page.getByRole("link", { name: "Preview" }).click();
    await page.locator("canvas[width='32']").waitFor();
    await sees(page, "#ff0000");
    assert.deepEqual(page.problems.filter((problem) => !problem.includes("401")), []);
  });

  await t.step("a read-only page shows the scene, and says when the server is gone", async () => {
    await using server = await startServer(undefined, { access: "everyone" });
    await using page = await open(server.url);
    await sees(page, "#ff0000");
    assert.ok(await page.getByLabel("tint").isDisabled());
    assert.equal(await page.locator(".badge").textContent(), "read-only");
    await server[Symbol.asyncDispose]();
    await page.getByText("offline").waitFor();
  });
});
