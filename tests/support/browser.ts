// Debian's Chromium, driven through Playwright.
import assert from "node:assert/strict";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { statOf } from "../../lib/base/mod.ts";

/** For `Deno.test`: Playwright leaves timers and pipes behind that are not ours to close. */
export const BROWSER_TEST = { sanitizeOps: false, sanitizeResources: false };

/** Starts a headless browser, which `await using` closes. */
export function launchBrowser() {
  const executablePath = Deno.env.get("PATH").split(delimiter).map((folder) => join(folder, "chromium")).find(statOf);
  assert.ok(executablePath, "Chromium is missing: run ./dev setup");
  return chromium.launch({ executablePath, args: ["--disable-gpu"], handleSIGINT: false, handleSIGTERM: false });
}

/** Opens `url`. The page's `problems` collects its exceptions, console errors and dialogs. */
export async function openPage(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 820 }, ...options });
  page.problems = [];
  page.on("pageerror", (error) => page.problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && page.problems.push(message.text()));
  page.on("dialog", (dialog) => {
    page.problems.push(`dialog: ${dialog.message()}`);
    dialog.dismiss();
  });
  await page.goto(url);
  return page;
}

/** Saves a screenshot for people to look at, if VKGOLD_SCREENSHOTS names a folder. */
export async function keepScreenshot(page, name) {
  const folder = Deno.env.get("VKGOLD_SCREENSHOTS");
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`) });
}
