import assert from "node:assert/strict";
import { controlLines, sttyArguments } from "../../../lib/live/control.ts";

async function linesOf(chunks, whole) {
  const warnings = [];
  const bytes = ReadableStream.from(
    chunks.map((chunk) => typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk),
  );
  return { lines: await Array.fromAsync(controlLines(bytes, (text) => warnings.push(text), whole)), warnings };
}

Deno.test("lines end in LF, CR or both, wherever the chunks do", async () => {
  const { lines } = await linesOf([
    "a=1\r",
    "\nb=",
    "2\r # note\n\n ",
    Uint8Array.of(0xc3),
    Uint8Array.of(0xa9),
    "=3 \nd=4",
  ]);
  assert.deepEqual(lines, ["a=1", "b=2", "é=3", "d=4"]);
});

Deno.test("a line that an unplugged device cut short does not count", async () => {
  assert.deepEqual((await linesOf(["a=100\na=1"], false)).lines, ["a=100"]);
});

Deno.test("an endless line is one warning, and the next line is read", async () => {
  assert.deepEqual(await linesOf([...Array(500).fill("x".repeat(1000)), "=1\na=2\n"]), {
    lines: ["a=2"],
    warnings: ["a line is longer than 1024 characters"],
  });
});

// A pseudo-terminal has neither data bits nor parity, so these two are checked here.
Deno.test("every serial setting reaches stty", () => {
  const settingsOf = (settings) => sttyArguments(settings).slice(4).join(" ");
  assert.equal(settingsOf({}), "115200 cs8 -parenb -cstopb -crtscts -ixon -ixoff");
  assert.equal(
    settingsOf({ baud: 300, dataBits: 7, parity: "even", stopBits: 2, flow: "software" }),
    "300 cs7 parenb -parodd cstopb -crtscts ixon ixoff",
  );
  assert.match(settingsOf({ parity: "odd", flow: "hardware" }), / parenb parodd -cstopb crtscts /);
});
