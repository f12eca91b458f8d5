// HLSL means what it does in Direct3D. Expected values are arithmetic.
import assert from "node:assert/strict";
import { Gpu } from "../../../lib/compute/mod.ts";
import { compileSource } from "../../../lib/shader/mod.ts";
import { INTRINSICS } from "./hlsl_intrinsics.ts";

const compile = (body, before = "", options = {}) =>
  compileSource(
    `StructuredBuffer<float> given; RWStructuredBuffer<float> result; ${before}
    [numthreads(1, 1, 1)] void main() { result[0] = given[0]; ${body} }`,
    { name: "a.hlsl", ...options },
  );

async function run(gpu, shader, given, count) {
  using kernel = await gpu.kernel(await shader);
  using result = gpu.array("float32", count);
  await kernel.run({ given: Float32Array.from(given), result }, { threads: 1 });
  return [...await result.read()];
}

/** One kernel that tries every intrinsic, with arguments from a buffer or as literals. */
function trialOf(asLiterals) {
  const given = [0];
  const expected = [];
  const blocks = INTRINSICS.flatMap(([expression, values, compute, before = ""]) =>
    values.map((each) => [each].flat()).filter((row) => !asLiterals || row.every(Number.isFinite)).map((row) => {
      const argument = (value) => asLiterals ? `(${value.toFixed(5)})` : `given[${given.push(value) - 1}]`;
      const fill = (text) => text.replace(/\b[ABC]\b/g, (name) => argument(row["ABC".indexOf(name)]));
      const results = [compute(...row)].flat();
      const stores = results.map((value, i) => {
        const index = expected.push([value, `${before} ${expression} of ${row}`]) - 1;
        return `result[${index}] = r[${i}];`;
      });
      return `{ ${fill(before)} float${results.length} r = ${fill(expression)}; ${stores.join(" ")} }`;
    })
  );
  return { given, expected, shader: compile(blocks.join("\n"), "groupshared int cell;") };
}

Deno.test("the intrinsics give Direct3D's values, on the device and where the compiler evaluates them", async () => {
  using gpu = Gpu.open({ validation: true });
  for (const { given, expected, shader } of [false, true].map(trialOf)) {
    const results = await run(gpu, shader, given, expected.length);
    const isNear = (actual, value) =>
      actual === value || Math.abs(actual - value) / Math.max(Math.abs(value), 1) < 1e-3;
    const wrong = expected.flatMap(([value, what], i) => isNear(results[i], value) ? [] : `${what} is ${results[i]}`);
    assert.deepEqual(wrong, []);
  }
});

Deno.test("FXC's unsigned, its loop variables, and a shader's own functions by an intrinsic's name", async () => {
  const leaking = compile(
    `unsigned int2 pair = 3; UINT sum = 0;
    [unroll] for (unsigned int i = 1 << 1, j = 5; i < 4; i++) sum += j;
    result[0] = i + j;
    for (i = 0; i < 3; i++) if (i == 9) break; else sum++;
    for (int i = 0; i < 7; i++) {}
    result[1] = sum + i * 100 + pair.y * 1000;`,
    "\n#define UINT unsigned\n",
  );
  const scoped = compile(
    `int i = 1; for (int i = 0; i < 5; i++) {}
    float list[SIZE]; list[2] = HALF % 2;
    result[0] = i + list[2]; result[1] = lit(2); result[2] = int(given[0]) % 3; result[3] = LENGTH;`,
    `float lit(float x) { return 4 * x; } static const int SIZE = 7 % 4; static const float HALF = -2.5;
    static const float LENGTH = dot(float2(3, 4), float2(3, 4));`,
  );
  using gpu = Gpu.open({ validation: true });
  assert.deepEqual(await run(gpu, leaking, [0], 2), [9, 3713]);
  assert.deepEqual(await run(gpu, scoped, [-7], 4), [0.5, 8, -1, 25]);
});

/** Runs a kernel that stores each expression, and checks its value. */
async function assertValues(gpu, before, statements, cases) {
  const stores = cases.map(([expression], i) => `result[${i}] = ${expression};`);
  const shader = await compile(`${statements}\n${stores.join("\n")}`, before, { defines: { WIDE: "7.5" } });
  const results = await run(gpu, shader, [1, 2, 3, 4], cases.length);
  assert.deepEqual(cases.map(([expression], i) => [expression, results[i]]), cases);
  return shader.warnings;
}

Deno.test("% has the dividend's sign, whichever tool knows its operands", async () => {
  const before = `\n#define NARROW WIDE\n#define ROWS (9 % 5)\nstatic const float first = 1, second = -7.5;
    static const uint COLUMNS = ROWS % 3; groupshared float cells[ROWS][COLUMNS % 2];
    int rest(const int a) { return a % 3; }`;
  const statements = `int known = -7, left = -7; left %= 3; float chosen = 0;
    switch (int(given[2])) { case 7 % 4: chosen = 1.5; }`;
  using gpu = Gpu.open({ validation: true });
  const warnings = await assertValues(gpu, before, statements, [
    ["known % 3", -1],
    ["left", -1],
    ["rest(-7)", -1],
    ["second % 2", -1.5],
    ["NARROW % 2", 1.5],
    ["(float)7 % (float)4", 3],
    ["chosen", 1.5],
    ["sign(4000000000u + uint(given[0]))", 1],
  ]);
  assert.deepEqual(warnings, []);
});

Deno.test("a remainder that Vulkan needs as a constant still is one", async () => {
  const source = `Texture2D map; SamplerState near; float4 main(float2 uv : UV) : SV_Target {
    int corner = 3; return map.Sample(near, uv, int2(corner % 2, 0)); }`;
  const { warnings, interface: { constants } } = await compileSource(source, { name: "a.hlsl", stage: "fragment" });
  assert.deepEqual([warnings, constants], [[], []]);
});

Deno.test("* multiplies matrices element by element, mul does not, and a number fills a matrix", async () => {
  const before = `typedef float2x2 Square; static const Square K = { 1, 2, 3, 4 };
    struct Turn { float angle; }; Turn mul(Turn a, Turn b) { return a; }
    int three() { const int m = 3; return m; }`;
  const statements = `Square m = Square(given[0], given[1], given[2], given[3]), n = m, same = m;
    float scale = 1; n *= m + m; same *= scale; float4x4 filled = (float4x4)-3;`;
  using gpu = Gpu.open({ validation: true });
  const warnings = await assertValues(gpu, before, statements, [
    ["(m * m)[1][0]", 9],
    ["(K * K)[1][0]", 9],
    ["n[1][0]", 18],
    ["mad(m, m, m)[1][0]", 12],
    ["mul(m, m * m)[1][0]", 39],
    ["mul(scale * m, same)[1][0]", 15],
    ["mul(K, K)[1][0]", 15],
    ["filled[int(given[1])][1]", -3],
  ]);
  assert.deepEqual(warnings, []);
});

Deno.test("a shader that compiles only without the corrections runs, with a warning at that line", async () => {
  using gpu = Gpu.open({ validation: true });
  const [warning] = await assertValues(gpu, "", "\nfloat list[sign(5) + 1] = { 6, 7 };", [["list[1]", 7]]);
  assert.match(warning, /^a\.hlsl:3: .*may differ from Direct3D's/);
});

Deno.test("what glslang would get wrong is refused, with the user's lines and names", async () => {
  const refused = (body, message, options) =>
    assert.rejects(compile(body, "", options), { name: "InputError", message });
  await Promise.all([
    refused("\nabort();", /^a\.hlsl:3: 'abort'/),
    refused("\nresult[1] = lit(nonsense, 1, 1);", /^a\.hlsl:3: 'nonsense'/),
    refused("\nuint2x4 ends = given[1]; result[1] = ends[given[2]].x;", /^a\.hlsl:3: 'uint2x4': .*array of vectors/),
    refused('\n#include "b.hlsl";\n', /^a\.hlsl:3: (?![^]*vkgold)/, { virtualFiles: { "b.hlsl": "" } }),
  ]);
});
