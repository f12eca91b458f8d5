import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { lastValue, tokenize } from "../../cli/tokens.ts";
import { SEEDED } from "../support/mod.ts";

const WORDS = ["--out", "--out=", "--out=a=b", "--quick", "--quick=1", "--=x", "--other", "--", "-", "", "a", "-3"];
const SHORT = ["-o", "-oa", "-o=a", "-q", "-qo", "-qoa", "-qx", "-xq"];

Deno.test("a command line is split as node:util splits it", () => {
  const options = { out: { type: "string", short: "o" }, quick: { type: "boolean", short: "q" } };
  const agrees = (args) => {
    const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
    const flags = tokens.filter(({ kind }) => kind === "option")
      .map(({ rawName, value, inlineValue }) => ({ name: rawName, value, isInline: inlineValue ?? false }));
    assert.deepEqual(tokenize(args, (name) => name === "--out" || name === "-o"), { flags, operands: positionals });
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...WORDS, ...SHORT), { maxLength: 6 }), agrees), SEEDED);
});

Deno.test("the last value of a flag is found without knowing the others", () => {
  const lines = ["a --timeout 1 -o b --timeout=2", "--timeout 3 -- --timeout 4", "--timeouts 5", "--timeout"];
  assert.deepEqual(lines.map((line) => lastValue(line.split(" "), "--timeout")), ["2", "3", undefined, undefined]);
});
