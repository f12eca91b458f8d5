import assert from "node:assert/strict";
import { encodeNpy, numericArray, readArray } from "../../../lib/array/mod.ts";
import { Elements } from "../../../lib/compute/files/elements.ts";
import { runOnFiles } from "../../../lib/compute/mod.ts";
import { Adapter } from "../../../lib/gpu/mod.ts";
import { encodePng, readImage } from "../../../lib/image/mod.ts";
import { tempFolder } from "../../support/mod.ts";
import { picture } from "../image/support.ts";
import { shader } from "./support.ts";

const GRID = "local_size_x = 1, local_size_y = 2";
const PIXEL = "ivec2 at = ivec2(gl_GlobalInvocationID.xy);";

const [SAXPY, PADDED, PARTICLES, FILTER, SETTINGS, PACKED, HEIGHTS, NEGATIVE, CUBE, STAMP, SIZED] = await Promise.all([
  shader(
    `layout(binding = 0) readonly buffer X { float x[]; }; layout(binding = 1) buffer Y { float y[]; };
     layout(push_constant) uniform Push { float a; };`,
    "if (i < y.length()) y[i] += a * x[i];",
  ),
  shader(
    "layout(binding = 0) buffer Points { vec3 points[]; };",
    "if (i < points.length()) points[i] = points[i].zyx;",
  ),
  shader(
    "struct Particle { vec2 place; int age; }; layout(binding = 0) buffer Particles { Particle all[]; } particles;",
    "if (i < particles.all.length()) particles.all[i].age++;",
  ),
  shader(
    `layout(binding = 0) readonly buffer In { int values[]; };
     layout(binding = 1) buffer Kept { uint count; int kept[]; }; layout(binding = 2) buffer Total { int total; };`,
    "if (i == 0) for (int k = 0; k < values.length(); k++) if (values[k] > 0) total += kept[count++] = values[k];",
  ),
  shader(
    `layout(binding = 0) buffer Out { float y[4]; }; layout(constant_id = 0) const bool negate = false;
     layout(binding = 1) uniform Settings { float weights[2]; layout(row_major) mat2 turn; };
     layout(push_constant) uniform Push { layout(offset = 16) vec3 tint; int shift; };`,
    "y[i] = vec4(weights[1], turn[1][0], tint.z, shift)[i] * (negate ? -1 : 1);",
  ),
  shader(
    "layout(binding = 0) readonly buffer In { uint pixels[]; }; layout(binding = 1) buffer Out { vec4 colours[]; };",
    "if (i < pixels.length()) colours[i] = unpackUnorm4x8(pixels[i]).bgra;",
  ),
  shader(
    "layout(binding = 0, r32f) uniform image2D heights;",
    `${PIXEL} imageStore(heights, at, imageLoad(heights, at) / 4);`,
    GRID,
  ),
  shader(
    `layout(binding = 0) uniform texture2D source; layout(binding = 1) uniform sampler any;
     layout(binding = 2, rgba8) writeonly uniform image2D target;`,
    `${PIXEL} imageStore(target, at, vec4(1 - texelFetch(sampler2D(source, any), at, 0).rgb, 1));`,
    GRID,
  ),
  shader("layout(binding = 0, r32f) writeonly uniform image3D cube;", "imageStore(cube, ivec3(0), vec4(0));"),
  shader("layout(binding = 0) buffer Stamp { uint64_t id; float weight; };", "if (i == 0) id += 2;"),
  shader(
    `layout(constant_id = 0) const int N = 2; layout(constant_id = 1) const int SHARED = 1;
     layout(binding = 0) buffer Out { int y[N]; }; shared int last[SHARED];`,
    "last[SHARED - 1] = N; barrier(); if (i < N) y[i] = last[SHARED - 1];",
  ),
]);

const npy = (Type, values, shape) => encodeNpy(numericArray(Type.from(values), shape));
const COLOURS = picture(3, 2, (x, y) => [80 * x, 200 * y, 7]);

const FILES = {
  "x.csv": "x\n1\n2\n3\n4\n5\n6\n",
  "x.json": "[1, 2, 3, 4, 5, 6]",
  "x.bin": new Uint8Array(Float32Array.of(1, 2, 3, 4, 5, 6).buffer),
  "grid.npy": npy(Float32Array, [1, 2, 3, 4, 0, -1], [2, 3]),
  "doubles.npy": npy(Float64Array, [1, 2]),
  "particles.csv": "x;y;age\n0,5;1,5;10\n2;3;-1",
  "signs.json": "[3, -1, 4, -1]",
  "pairs.csv": "1,2\n3,4\n5,6",
  "stamp.csv": "9007199254740993,1",
  "empty.json": "[]",
  "colours.png": await encodePng(COLOURS),
  "grey.png": await encodePng(picture(1, 2, (_, y) => Array(3).fill(255 * y))),
};

Deno.test("dispatches on files", async (context) => {
  using adapter = Adapter.open({ validation: true });
  using folder = tempFolder(FILES);
  const pairs = (named = {}, change = (value) => value) =>
    Object.entries(named).map(([name, value]) => [name, change(value)]);

  /** The outputs by name, as lists. */
  async function run(shader, { bind, alloc, set, save, ...rest }) {
    const dispatch = {
      bind: pairs(bind, folder.at),
      alloc: pairs(alloc),
      set: pairs(set),
      save: pairs(save, folder.at),
      ...rest,
    };
    const { outputs, times } = await runOnFiles(shader, dispatch, { adapter });
    return {
      ...Object.fromEntries(pairs(Object.fromEntries(outputs()), ({ data }) => [...data])),
      ...times.length > 0 && { times },
    };
  }

  await context.step("every format goes in, and a result keeps the shape of its file", async () => {
    for (const x of ["x.csv", "x.json", "x.bin"]) {
      await run(SAXPY, { bind: { x, Y: "grid.npy" }, set: { a: [10] }, save: { y: "out/y.npy", Y: "y.csv" } });
      assert.deepEqual(
        await readArray(folder.at("out/y.npy")),
        numericArray(Float32Array.of(11, 22, 33, 44, 50, 59), [2, 3]),
      );
      assert.equal(Deno.readTextFileSync(folder.at("y.csv")), "11,22,33\n44,50,59\n");
    }
  });

  await context.step("lists of numbers have no padding, and raw files have the shader's", async () => {
    assert.deepEqual(await run(PADDED, { bind: { points: "x.json" }, save: { points: "p.bin" } }), {
      points: [3, 2, 1, 6, 5, 4],
    });
    assert.deepEqual([...(await readArray(folder.at("p.bin"), "float32")).data], [3, 2, 1, 0, 6, 5, 4, 0]);
    await run(PADDED, { bind: { points: "p.bin" }, save: { points: "p.json" } });
    assert.equal(Deno.readTextFileSync(folder.at("p.json")), "[[1, 2, 3],\n [4, 5, 6]]\n");
  });

  await context.step("a row of a table is a struct of several types", async () => {
    assert.deepEqual(await run(PARTICLES, { bind: { all: "particles.csv" } }), { particles: [0.5, 1.5, 11, 2, 3, 0] });
  });

  await context.step("the members of a block are given and saved one by one", async () => {
    const dispatch = {
      bind: { values: "signs.json" },
      alloc: { Kept: 4 },
      set: { count: [1] },
      save: { total: "total.json" },
    };
    assert.deepEqual(await run(FILTER, dispatch), { kept: [0, 3, 4, 0], count: [3], total: [7] });
    assert.equal(Deno.readTextFileSync(folder.at("total.json")), "[7]\n");
  });

  await context.step("uniforms, push constants and constants are set in their own layouts", async () => {
    const set = { weights: [1, 2], turn: [0, 0, 3, 0], tint: [0, 0, 4], shift: [5], negate: [1] };
    assert.deepEqual(await run(SETTINGS, { set, alloc: { y: 4 } }), { y: [-2, -3, -4, -5] });
  });

  await context.step("constants give arrays their lengths, within the device's limits", async () => {
    assert.deepEqual(await run(SIZED, { set: { N: [3] }, alloc: { y: 3 } }), { y: [3, 3, 3] });
    await assert.rejects(run(SIZED, { set: { N: [3] }, alloc: { y: 2 } }), /"y" takes 3 elements, not 2/);
    await assert.rejects(run(SIZED, { set: { N: [0] } }), /an array has a length below 1/);
    await assert.rejects(run(SIZED, { set: { SHARED: [1e8] }, alloc: { y: 2 } }), /400000000 bytes of shared memory/);
  });

  await context.step("a buffer holds a pixel an element", async () => {
    await run(PACKED, {
      bind: { pixels: "colours.png" },
      alloc: { colours: 6 },
      save: { colours: "c.png", pixels: "p.png" },
    });
    assert.deepEqual(await readImage(folder.at("c.png")), picture(3, 2, (x, y) => [7, 200 * y, 80 * x]));
    assert.deepEqual(await readImage(folder.at("p.png")), COLOURS);
  });

  await context.step("images come from pictures and arrays, and floats are clamped in a PNG", async () => {
    await run(NEGATIVE, { bind: { source: "colours.png" }, alloc: { target: [3, 2] }, save: { target: "n.png" } });
    assert.deepEqual(await readImage(folder.at("n.png")), picture(3, 2, (x, y) => [255 - 80 * x, 255 - 200 * y, 248]));
    assert.deepEqual(await run(HEIGHTS, { bind: { heights: "grey.png" } }), { heights: [0, 0.25] });
    await run(HEIGHTS, { bind: { heights: "grid.npy" }, save: { heights: "h.png" } });
    const levels = [[64, 128, 191], [255, 0, 0]];
    assert.deepEqual(await readImage(folder.at("h.png")), picture(3, 2, (x, y) => Array(3).fill(levels[y][x])));
  });

  await context.step("repetitions are timed and leave the result of one run", async () => {
    const { y, times } = await run(SAXPY, {
      bind: { x: "x.json" },
      alloc: { y: 6 },
      set: { a: [1] },
      threads: 3,
      repeat: 3,
    });
    assert.deepEqual([y, times.map((time) => time > 0)], [[1, 2, 3, 4, 0, 0], [true, true, true]]);
  });

  await context.step("mistakes name their cause", async () => {
    const good = { bind: { x: "x.json" }, alloc: { y: 6 }, set: { a: [1] } };
    const refuses = (change, message, shader = SAXPY) =>
      assert.rejects(run(shader, shader === SAXPY ? { ...good, ...change } : change), { name: "InputError", message });
    await refuses(
      { bind: {} },
      /nothing was given for "x"; the shader takes x \(readonly float\[\]\), y \(float\[\]\), a \(float\)/,
    );
    await refuses({ alloc: {}, save: { y: "y.npy" } }, /nothing was given for "y"/);
    await refuses({ save: { z: "z.npy" } }, /nothing is called "z"/);
    await refuses({ alloc: { y: 6, X: 6 } }, /"x" was given twice/);
    await refuses({ alloc: { y: 1e12 } }, /past the limit/);
    await refuses({ set: { a: [1, 2] } }, /"a" takes 1 number, not 2/);
    await refuses({ bind: { x: "doubles.npy" } }, /doubles.npy: it holds float64, but "x" takes float32/);
    await refuses({ bind: { x: "empty.json" } }, /at least one element/);
    await refuses({ bind: { x: "colours.png" } }, /this image is not grey/);
    await refuses({ save: { y: "y.png" } }, /"y" is not an image; give its size/);
    await refuses({ save: { y: "y.txt" } }, /end it in/);
    await refuses({ threads: 2 ** 40 }, /threads along x/);
    await refuses({ bind: { points: "signs.json" } }, /takes 3 numbers for each vec3, not 4/, PADDED);
    await refuses({ bind: { points: "x.bin" } }, /takes 16 bytes for each vec3, so it cannot have 24/, PADDED);
    await refuses({ bind: { points: "pairs.csv" } }, /rows have 2 numbers, but "points" takes 3/, PADDED);
    await refuses({ set: { a: [1e99] } }, /a \(float\) takes a number within ±3.4e38, not 1e\+99/);
    await refuses({ save: { x: "z.npy", y: "z.npy" } }, /two results/);
    await refuses({ bind: { Stamp: "stamp.csv" } }, /takes a number below 2\^53/, STAMP);
    const stamps = new Elements(STAMP.interface.bindings[0].block);
    const stamp = stamps.pack([2n ** 53n + 1n, 1], "Stamp");
    assert.throws(() => stamps.unpack(stamp, "Stamp"), /cannot hold 9007199254740993; save it as .bin/);
    await refuses({ set: { all: [0, 0, 0.5] } }, /takes a whole number/, PARTICLES);
    await refuses(
      { alloc: { y: 4 }, set: { weights: [1, 2], tint: [0, 0, 0], shift: [0] } },
      /nothing was given for "turn"/,
      SETTINGS,
    );
    await refuses({ alloc: { heights: 6 } }, /needs a width and a height/, HEIGHTS);
    await refuses({ alloc: { cube: 8 } }, /run this shader through the library/, CUBE);
  });
});
