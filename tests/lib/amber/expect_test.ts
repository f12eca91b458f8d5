import assert from "node:assert/strict";
import { parseScript } from "../../../lib/amber/load.ts";
import { ScriptRunner } from "../../../lib/amber/mod.ts";
import { Adapter } from "../../../lib/gpu/mod.ts";
import { amber } from "./support.ts";

/** Runs `EXPECT b ...` for each case, which has the message that it must fail with, or none if it must hold. */
async function check(declarations, cases) {
  using adapter = Adapter.open({ validation: true });
  using runner = new ScriptRunner(adapter);
  for (const [index, declaration] of declarations.entries()) {
    for (const [expectation, message] of cases[index]) {
      const { failures } = await runner.run(await parseScript(amber(declaration, `EXPECT b ${expectation}`), "s"));
      assert.deepEqual(
        failures.map((failure) => failure.message),
        message ? [message] : [],
        `${declaration}: ${expectation}`,
      );
    }
  }
}

const expectations = (table) => check(Object.keys(table), Object.values(table));

Deno.test("values are compared as their type holds them", () =>
  expectations({
    "BUFFER b DATA_TYPE uint8 DATA 0 255 7 END": [
      ["IDX 1 EQ -1 0x7"],
      ["IDX 0 EQ 256", 'expected 256, but "b" has 0 at byte 0 (1 of 1 value wrong)'],
      ["IDX 0 EQ 0 1 2", 'expected 1, but "b" has 255 at byte 1 (2 of 3 values wrong)'],
      ["IDX 0 NE 1 255", 'expected not 255, but "b" has 255 at byte 1 (1 of 2 values wrong)'],
      ["IDX 1 LE 255 7"],
      ["IDX 1 GE 255 7"],
      ["IDX 1 GT 254 7", 'expected above 7, but "b" has 7 at byte 2 (1 of 2 values wrong)'],
      ["IDX 2 LT 7", 'expected below 7, but "b" has 7 at byte 2 (1 of 1 value wrong)'],
      ["IDX 2 EQ 7 0", 'the values reach to byte 4, but "b" has 3 bytes'],
    ],
    "BUFFER b DATA_TYPE int64 DATA 9007199254740993 END": [
      ["IDX 0 GT 9007199254740992"],
      [
        "IDX 0 EQ 9007199254740992",
        'expected 9007199254740992, but "b" has 9007199254740993 at byte 0 (1 of 1 value wrong)',
      ],
    ],
    "BUFFER b DATA_TYPE float DATA 0.1 nan inf END": [
      ["IDX 0 EQ 0.1 nan inf"],
      ["IDX 0 EQ 0.10000001", 'expected 0.10000001, but "b" has 0.1 at byte 0 (1 of 1 value wrong)'],
      ["IDX 0 EQ inf", 'expected Infinity, but "b" has 0.1 at byte 0 (1 of 1 value wrong)'],
      ["IDX 4 LT 1", 'expected below 1, but "b" has NaN at byte 4 (1 of 1 value wrong)'],
      ["IDX 4 TOLERANCE 100 EQ 0", 'expected 0 within 100, but "b" has NaN at byte 4 (1 of 1 value wrong)'],
    ],
  }));

Deno.test("one tolerance serves every component, and several serve one each", () =>
  expectations({
    "BUFFER b DATA_TYPE vec3<float> DATA 10 20 30 END": [
      ["IDX 0 TOLERANCE 1 EQ 11 19 31"],
      ["IDX 0 TOLERANCE 0 25% EQ 10 16 30"],
      ["IDX 0 TOLERANCE 9 25 % EQ 10 15 30", 'expected 15 within 25%, but "b" has 20 at byte 4 (1 of 3 values wrong)'],
      [
        "IDX 0 TOLERANCE 9 9 EQ 10 20 31",
        'expected 31 within 0.000001%, but "b" has 30 at byte 8 (1 of 3 values wrong)',
      ],
    ],
  }));

Deno.test("pixels of every encoding are compared as a shader would read them", () => {
  const pixel = (format, data) => `IMAGE b FORMAT ${format} WIDTH 1 DATA ${data} END`;
  const at = "IDX 0 0 SIZE 1 1";
  return expectations({
    "IMAGE b FORMAT B8G8R8A8_UNORM DIM_2D WIDTH 2 HEIGHT 2 DATA 1 2 3 4  1 2 3 4  1 2 3 4  1 2 9 4 END": [
      ["IDX 0 0 SIZE 2 1 EQ_RGBA 3 2 1 4"],
      ["IDX 0 0 SIZE 2 2 EQ_RGB 3 2 1", 'expected (3, 2, 1), but "b" has (9, 2, 1) at (1, 1) (1 of 4 pixels wrong)'],
      ["IDX 0 0 SIZE 2 2 EQ_RGB 3 2 1 TOLERANCE 0.03 0.001 0.001"],
      [
        "IDX 0 1 SIZE 1 1 EQ_RGBA 3 2 1 5",
        'expected (3, 2, 1, 5), but "b" has (3, 2, 1, 4) at (0, 1) (1 of 1 pixel wrong)',
      ],
      ["IDX 1 0 SIZE 2 1 EQ_RGB 3 2 1", '2x1 pixels at (1, 0) reach outside "b", which is 2x2'],
    ],
    [pixel("R8G8B8A8_SRGB", "188 0 255 188")]: [[`${at} EQ_RGBA 128 0 255 188`]],
    [pixel("R8G8_SNORM", "127 0")]: [[`${at} EQ_RGB 255 0 99`]],
    [pixel("R16G16B16A16_SFLOAT", "0.2 0 1 0")]: [[`${at} EQ_RGB 51 0 255`]],
    [pixel("A2B10G10R10_UNORM_PACK32", "0x400003ff")]: [[`${at} EQ_RGBA 255 0 0 85`]],
    [pixel("B10G11R11_UFLOAT_PACK32", "0x780003a0")]: [[`${at} EQ_RGB 191 0 255`]],
    [pixel("D16_UNORM", "65535")]: [
      [`${at} EQ_RGB 0 0 0`, 'expected (0, 0, 0), but "b" has (255) at (0, 0) (1 of 1 pixel wrong)'],
    ],
  });
});

Deno.test("buffers are compared by bytes, by root mean square error and by histograms", () => {
  const pair = (type, b, c) => `BUFFER b DATA_TYPE ${type} DATA ${b} END\nBUFFER c DATA_TYPE ${type} DATA ${c} END`;
  const difference = 'expected 7 as in "c", but "b" has 1 at byte 4 (2 of 4 elements wrong)';
  return expectations({
    [pair("uint32", "0 1 8 0", "0 7 0 0")]: [
      ["EQ_BUFFER c", difference],
      ["EQ_BUFFER b", '"b" is held against itself, so there is nothing to compare'],
      ["RMSE_BUFFER c TOLERANCE 5"],
      ["RMSE_BUFFER c TOLERANCE 4.9", `the root mean square error is 5, above 4.9: ${difference}`],
      [
        "EQ_HISTOGRAM_EMD_BUFFER c TOLERANCE 1",
        "histograms need four unsigned channels of 8 bits, which uint32 does not have",
      ],
    ],
    [pair("float", "nan", "0")]: [[
      "RMSE_BUFFER c TOLERANCE 1",
      'the root mean square error is NaN, above 1: expected 0 as in "c", but "b" has NaN at byte 0 (1 of 1 element wrong)',
    ]],
    [pair("int8", "1", "1 0")]: [["EQ_BUFFER c", '"b" and "c" differ in size: 1 and 2']],
    [pair("R8G8B8A8_UNORM", "1 2 3 4 5 6 7 8", "5 6 7 8 1 2 3 4")]: [["EQ_HISTOGRAM_EMD_BUFFER c TOLERANCE 0"]],
    // Half of the green pixels move by half of the range.
    [pair("R8G8B8A8_UNORM", "0 0 0 0 0 0 0 0", "0 0 0 0 0 128 0 0")]: [["EQ_HISTOGRAM_EMD_BUFFER c TOLERANCE 0.25"], [
      "EQ_HISTOGRAM_EMD_BUFFER c TOLERANCE 0.24",
      'the histogram distance is 0.25, above 0.24: expected (0, 128, 0, 0) as in "c", but "b" has (0, 0, 0, 0) at byte 4 (1 of 2 elements wrong)',
    ]],
  });
});
