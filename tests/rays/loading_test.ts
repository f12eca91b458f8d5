import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { walkFiles } from "../../lib/base/mod.ts";
import { ROOT } from "../support/mod.ts";

const tracesRays = (file) => /\/rays(\/|\.ts$)|\/acceleration\.ts$/.test(relative(ROOT, file));

Deno.test("the code that traces rays is imported only on demand", () => {
  const sources = ["api", "cli", "lib"].flatMap((folder) => walkFiles(join(ROOT, folder)))
    .filter((file) => file.endsWith(".ts"));
  assert.ok(sources.filter(tracesRays).length > 10);
  const eager = sources.filter((file) => !tracesRays(file)).filter((file) => {
    const imports = [...Deno.readTextFileSync(file).matchAll(/^(?:import|export) (?!type)[^;]*?from "(\.[^"]+)"/gm)];
    return imports.some(([, specifier]) => tracesRays(join(dirname(file), specifier)));
  });
  assert.deepEqual(eager, []);
});
