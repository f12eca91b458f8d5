import assert from "node:assert/strict";
import { InputError, locate } from "../../../lib/base/mod.ts";
import { loadScene } from "../../../lib/render/mod.ts";
import { tempFolder } from "../../support/mod.ts";

/** Asserts that a scene with these keys is refused, with the error pointing at the » in them. */
export async function assertMistake(keys, pattern, files = {}) {
  const text = `{\n  "version": 1, // a comment\n  ${keys}\n}`;
  using folder = tempFolder({ ...files, "a.scene.json": text.replace("»", "") });
  const file = folder.at("a.scene.json");
  const error = await loadScene(file).then(() => assert.fail(`accepted: ${keys}`), (error) => error);
  assert.ok(error instanceof InputError, error.stack);
  assert.match(error.message, pattern);
  assert.deepEqual(error.at, locate(file, text, text.indexOf("»")), error.message);
}
