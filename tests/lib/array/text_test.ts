import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { parseCsv } from "../../../lib/array/csv.ts";
import { parseJson } from "../../../lib/array/json.ts";
import { ARRAY_TYPES, formatElement, numericArray, readArray, writeArray } from "../../../lib/array/mod.ts";
import { SEEDED, tempFolder } from "../../support/mod.ts";
import { assertSurvivesMutation } from "../image/support.ts";

const csv = (text, dtype = "float64") => parseCsv(text, "sample", dtype);
const json = (text, dtype = "float64") => parseJson(text, "sample", dtype);
const TABLE = numericArray(Float64Array.of(1.5, -2, 1200.25, 4), [2, 2]);

Deno.test("every type comes back exactly from every format", async () => {
  using folder = tempFolder();
  const types = fc.constantFrom(...Object.values(ARRAY_TYPES));
  await fc.assert(
    fc.asyncProperty(types, fc.uint8Array({ minLength: 32, maxLength: 32 }), async (Type, bytes) => {
      const data = new Type(bytes.buffer);
      if (Type.name.startsWith("Float")) data.set([[NaN, -0], [Infinity, -Infinity]][bytes[0] % 2]);
      const array = numericArray(data, [2, data.length / 2]);
      for (const name of ["a.npy", "a.CSV", "a.json", "a.bin"]) {
        writeArray(folder.at(name), array);
        const { shape, data: read } = await readArray(folder.at(name), array.dtype);
        assert.deepEqual([shape, [...read]], [name === "a.bin" ? [data.length] : array.shape, [...data]]);
      }
    }),
    SEEDED,
  );
});

Deno.test("floats are written as briefly as their type allows", () => {
  assert.equal(formatElement(Math.fround(0.1), "float32"), "0.1");
  assert.equal(formatElement(Math.fround(1 / 3), "float32"), "0.33333334");
  assert.equal(formatElement(Math.f16round(0.1), "float16"), "0.1");
});

Deno.test("a table is the same however it was saved", async () => {
  const forms = [
    "1.5,-2\n1200.25,4",
    "Results of today\n\nx,y\n1.5, -2,\n,\n\n1200.25, +4e0,\n\n",
    '"x, in m","y"\n"1.5","-2"\n"1,200.25","4"',
    "Table 1.5\nSensor 1,Sensor 2\n1.5,-2\n1200.25,4",
    "x;y\n1,5;-2\n;\n1.200,25;4",
    "sep=;\nx;y\n1.5;\u22122\n1\u00a0200.25;4",
    '"1,5",-2\n"1200,25",4',
    "x\ty\n1,5\t-2\n1200,25\t4",
    "# x y\n  1.5e+00  -2.0\n 1200.25   4.0",
    "１．５|-2\n1200.25|4",
  ];
  for (const form of forms) assert.deepEqual(csv(form), TABLE, form);

  const text = "größe;y\r\n1,5;-2\r\n1200,25;4\r\n";
  using folder = tempFolder({
    "bom.csv": `\ufeff${text}`,
    "wide.csv": Buffer.from(`\ufeff${text}`, "utf16le"),
    "old.csv": Buffer.from(text, "latin1"),
  });
  for (const name of ["bom.csv", "wide.csv", "old.csv"]) assert.deepEqual(await readArray(folder.at(name)), TABLE);
});

Deno.test("one row or one column has one dimension", () => {
  for (const form of ["1.5,2", "x\n1.5\n2", "sep=;\n1,5\n2", "1,500;2"]) {
    assert.deepEqual(csv(form), numericArray(Float64Array.of(1.5, 2)), form);
  }
});

Deno.test("an ambiguous or incomplete table is refused with its line and cause", () => {
  assert.throws(() => csv("x\n1,5\n2,5"), /sample:2: the comma in "1,5" may separate columns or mark decimals/);
  assert.throws(() => csv("3\n2,5"), /sample:2: the comma/);
  assert.throws(() => csv('1,"1,200"'), /"," in "1,200" may mark thousands or decimals/);
  assert.throws(() => csv("1;1.200"), /"\." in "1.200" may mark thousands or decimals/);
  assert.throws(() => csv(",a\n0,1.5\n1,2.5"), /may hold row numbers/);
  assert.throws(() => csv("1,2,3\n4,,6"), /sample:2: cell 2 is empty/);
  assert.throws(() => csv("a,b\n1,\n2,"), /sample:2: cell 2 is empty/);
  assert.throws(() => csv("1,2,3\n\n4,5"), /sample:3: this row has 2 numbers, and line 1 has 3/);
  assert.throws(() => csv("x,y\n"), /no numbers/);
  for (const first of ["#DIV/0!", "N/A", "1.O", "~1.5", "<3", "¥5"]) {
    assert.throws(() => csv(`${first}\n2`), /sample:1: .* is not a number/);
  }
  for (const text of ["about 1.5\n2", "ca. 3\n2", "O.5\n2", "USD 1.50,USD 2.50\n1,2"]) {
    assert.throws(() => csv(text), /sample:1: .* may be a header or a row of numbers/);
  }
});

Deno.test("a number that the type cannot hold is an error", () => {
  assert.deepEqual(csv("255.0\n1e2\ntrue", "uint8").data, Uint8Array.of(255, 100, 1));
  assert.deepEqual(json("[18446744073709551615]", "uint64").data, BigUint64Array.of(2n ** 64n - 1n));
  assert.throws(() => csv("256", "uint8"), /"256" is out of the range of uint8/);
  assert.throws(() => csv("-1", "uint32"), /out of the range/);
  assert.throws(() => csv("1.5", "int32"), /not a whole number/);
  assert.throws(() => csv("nan", "int32"), /not a whole number/);
  assert.throws(() => csv("1.2345678901234567e18", "int64"), /written out in full/);
  assert.throws(() => csv("70000", "float16"), /too large for float16/);
});

Deno.test("JSON may have comments, trailing commas and Python's NaN", () => {
  assert.deepEqual(json("// x, y\n[[1.5, -2,], /* ] */ [1200.25, 4],]"), TABLE);
  assert.deepEqual(json('[NaN, -Infinity, "Infinity"]').data, Float64Array.of(NaN, -Infinity, Infinity));
  assert.deepEqual([json("7").shape, json("[]").shape, json("[[], []]").shape], [[], [0], [2, 0]]);
});

Deno.test("JSON that is not a block of numbers is refused at its line and column", () => {
  assert.throws(() => json("[[1, 2],\n [3]]"), /sample:2:4: this list has a length of 1, and those before it of 2/);
  assert.throws(() => json("[[1], 2]"), /sample:1:7: expected a list/);
  assert.throws(() => json("[[], 2]"), /expected a list/);
  assert.throws(() => json("[1, [2]]"), /expected a number, not "\["/);
  assert.throws(() => json("[1, null]"), /sample:1:5: "null" is not a number/);
  assert.throws(() => json('{"x": [1]}'), /expected a number or a list/);
  assert.throws(() => json("[1, 2"), /not the end of the file/);
  assert.throws(() => json("[1] [2]"), /expected the end of the file/);
  assert.throws(() => json("[".repeat(100_000)), /expected a number/);
});

Deno.test("a raw file must hold whole elements, and a name must tell the format", async () => {
  using folder = tempFolder({ "a.bin": "12345" });
  await assert.rejects(readArray(folder.at("a.bin"), "float32"), /5 bytes are not a whole number of float32/);
  assert.throws(() => writeArray(folder.at("a.xlsx"), TABLE), /end it in .npy, .csv, .json or .bin/);
});

Deno.test("mutated tables and lists give an array or a clear error", async () => {
  const mutate = (sample, parse) =>
    assertSurvivesMutation(Buffer.from(sample), (bytes) => parse(new TextDecoder().decode(bytes)));
  await mutate('x;y\n1,5;"-2"\n1.200,25;4e1\n', csv);
  await mutate("1,2\n30,4\n", (text) => csv(text, "int64"));
  await mutate('[[[1.5], ["NaN"]], /* */ [[2], [3]]]', json);
  await mutate("[[[], []], [[], []]]", json);
});
