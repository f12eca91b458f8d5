import assert from "node:assert/strict";
import { vk } from "../../lib/gpu/mod.ts";
import { contents, EVERY_FORCED_PATH, openDevice } from "../support/gpu.ts";
import { rayShader, tracesRays } from "./support.ts";

// Ray i starts at (i, 0, 10) and goes down the z axis.
const RAY = "vec3(i, 0, 10), 0, vec3(0, 0, -1), 100";
const WORLD =
  "layout(binding = 0) uniform accelerationStructureEXT world; layout(binding = 1) buffer Out { vec4 hits[]; };";
const PAYLOAD = "layout(location = 0) rayPayloadInEXT vec4 hit;";
const [query, generate, miss, otherMiss, closest, recorded, ignore, intersect, callable] = await Promise.all([
  rayShader(
    "comp",
    `${WORLD} void main() {
      uint i = gl_GlobalInvocationID.x;
      rayQueryEXT q;
      rayQueryInitializeEXT(q, world, 0, 0x0f, ${RAY});
      while (rayQueryProceedEXT(q)) {}
      hits[i] = rayQueryGetIntersectionTypeEXT(q, true) == 0 ? vec4(-1) : vec4(
        rayQueryGetIntersectionTEXT(q, true), rayQueryGetIntersectionInstanceCustomIndexEXT(q, true),
        rayQueryGetIntersectionGeometryIndexEXT(q, true), rayQueryGetIntersectionFrontFaceEXT(q, true));
    }`,
  ),
  rayShader(
    "rgen",
    `${WORLD} layout(location = 0) rayPayloadEXT vec4 hit; layout(push_constant) uniform Push { uint missIndex; };
    void main() { uint i = gl_LaunchIDEXT.x; hit = vec4(0); traceRayEXT(world, 0, 0xff, 0, 0, missIndex, ${RAY}, 0); hits[i] = hit; }`,
  ),
  rayShader("rmiss", `${PAYLOAD} layout(constant_id = 0) const int MISS = -1; void main() { hit.x = MISS; }`),
  // Only this shader has the third binding, so a library of it changes the layout of the pipeline.
  rayShader("rmiss", `${PAYLOAD} layout(binding = 2) uniform Sky { float sky; }; void main() { hit.x = sky; }`),
  rayShader(
    "rchit",
    `${PAYLOAD} layout(location = 1) callableDataEXT float number;
    void main() { number = gl_HitTEXT; executeCallableEXT(0, 1); hit.x = number; }`,
  ),
  rayShader(
    "rchit",
    `${PAYLOAD} layout(shaderRecordEXT) buffer R { float a, b; }; void main() { hit.x = a * gl_HitTEXT + b; }`,
  ),
  rayShader("rahit", "void main() { ignoreIntersectionEXT; }"),
  rayShader("rint", "void main() { reportIntersectionEXT(9.5, 0); }"),
  rayShader("rcall", "layout(location = 1) callableDataInEXT float number; void main() { number += 100; }"),
]);

/** A small triangle around (x, 0, z), counter-clockwise from above. */
const triangle = (x = 0, z = 0) => Float32Array.of(x - .25, -.25, z, x + .25, -.25, z, x, .25, z);
const moved = (x, z = 0) => [1, 0, 0, x, 0, 1, 0, 0, 0, 0, 1, z];

async function queried(device, world, count) {
  using pipeline = device.createComputePipeline({ shader: query });
  using Out = device.createBuffer({ size: 16 * count });
  await device.submit((commands) => commands.dispatch({ pipeline, bindings: { world, Out }, workgroups: count }));
  const numbers = await contents(Out, Float32Array);
  return Array.from({ length: count }, (_, i) => numbers.slice(4 * i, 4 * i + 4).join());
}

async function traced(device, { bindings, ...trace }, queue) {
  using Out = device.createBuffer({ size: 16 * trace.size });
  const full = { push: { missIndex: 0 }, bindings: { ...bindings, Out }, ...trace };
  await device.submit((commands) => commands.traceRays(full), { queue });
  return (await contents(Out, Float32Array)).filter((_, i) => i % 4 === 0);
}

const TESTS = {
  async "instances place, number and mask their geometry, which they keep alive"(device, rays) {
    const indexed = { positions: triangle(1, 2), indices: Uint16Array.of(0, 2, 1) };
    const structure = rays.createBottomLevel({ geometries: [{ positions: triangle() }, indexed] });
    const columns = [2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2, 0, 2, 0, 1, 1];
    using world = rays.createTopLevel({
      instances: [
        { structure },
        { structure, transform: columns, customIndex: 2 ** 24 - 1 },
        { structure, transform: moved(5), mask: 0xf0 },
        { structure, transform: moved(7, -3), flags: vk.GeometryInstanceKHR.TriangleFlipFacing },
      ],
    });
    structure[Symbol.dispose]();
    const none = "-1,-1,-1,-1";
    const hits = ["10,0,0,1", "8,0,1,0", "9,16777215,0,1", none, "5,16777215,1,0", none, none, "13,0,0,0"];
    assert.deepEqual(await queried(device, world, 8), hits);
  },

  async "meshes share bottom levels, and may be flattened or empty"(device, rays) {
    const at = (x, zScale) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, zScale, 0, x, 0, 1, 1];
    const geometry = { positions: triangle(0, 2) };
    const matrices = Float32Array.of(...at(1, 1), ...at(2, 0), ...Array(16).fill(0));
    using world = rays.createFromMeshes({
      meshes: [{ geometry: { positions: new Float32Array() } }, { geometry }, { geometry, matrices }],
    });
    assert.deepEqual(await queried(device, world, 3), ["8,1,0,1", "7,2,0,1", "9,2,0,1"]);
    using nothing = rays.createTopLevel({ instances: [] });
    assert.deepEqual(await queried(device, nothing, 1), ["-1,-1,-1,-1"]);
  },

  async "all six stages run, from the records of a table"(device, rays) {
    using solid = rays.createBottomLevel({ geometries: [{ positions: triangle(), flags: 0 }] });
    using box = rays.createBottomLevel({ geometries: [{ boxes: Float32Array.of(-.25, -.25, 0, .25, .25, 1) }] });
    const instances = [solid, solid, solid, solid, box].map((structure, i) => ({
      structure,
      transform: moved(i),
      hitOffset: i,
    }));
    using world = rays.createTopLevel({ instances });
    const groups = { generate, miss, closest, recorded, hole: [closest, ignore], box: [intersect, closest], callable };
    using pipeline = rays.createPipeline({ groups, constants: { MISS: -7 } });
    const records = [{ group: "recorded", data: { a: 2, b: 1 } }, { group: "recorded", data: Float32Array.of(3, 2) }];
    const trace = { pipeline, bindings: { world }, hit: ["closest", ...records, "hole", "box"], size: 6 };
    assert.deepEqual(await traced(device, trace, "compute"), [110, 21, 32, -7, 109.5, -7]);
    assert.deepEqual(await traced(device, { ...trace, hit: [], miss: [], size: 6 }), [0, 0, 0, 0, 0, 0]);

    const refused = (change, message) =>
      assert.rejects(traced(device, { ...trace, ...change }), { name: "InputError", message });
    await refused({ hit: ["closest"] }, /has the hit offset 4, but the table has 1 hit record/);
    await refused({ hit: undefined }, /"recorded" reads a shader record; give it data for a, b/);
    await refused({ hit: [{ group: "recorded", data: Float32Array.of(1) }] }, /takes 8 bytes, not 4/);
    await refused({ miss: ["closest"] }, /no miss group named "closest"/);
    await refused({ bindings: { world: solid } }, /"world" .* takes a top-level acceleration structure/);
    using compute = device.createComputePipeline({ shader: query });
    await refused({ pipeline: compute }, /takes a ray-tracing pipeline/);
    await assert.rejects(
      device.submit((commands) => commands.dispatch({ pipeline, workgroups: 1 })),
      /compute pipeline/,
    );
    await refused({ size: 1.5 }, /launches along x must be a whole number/);
  },

  async "libraries nest, and their groups come last"(device, rays) {
    using world = rays.createTopLevel({ instances: [] });
    using Sky = device.createBuffer({ data: Float32Array.of(42) });
    const library = {
      groups: { miss: { shader: miss, constants: { MISS: 5 } } },
      libraries: [{ groups: { otherMiss } }],
    };
    const options = { groups: { generate, own: miss }, libraries: [library] };
    using pipeline = rays.createPipeline(options), again = rays.createPipeline(options);
    assert.equal(pipeline.raw, again.raw);
    for (const [missIndex, expected] of [-1, 5, 42].entries()) {
      assert.deepEqual(await traced(device, { pipeline, bindings: { world, Sky }, push: { missIndex }, size: 1 }), [
        expected,
      ]);
    }
  },

  "what a driver would misread is refused"(_, rays) {
    const refused = (make, message) => assert.throws(make, { name: "InputError", message });
    const geometry = (...geometries) => () => rays.createBottomLevel({ geometries });
    const positions = triangle();
    refused(geometry({ positions, indices: Uint32Array.of(0, 1, 3) }), /index 3 is past the 3 vertices/);
    refused(geometry({ positions: positions.subarray(3) }), /2 vertices cannot make whole triangles/);
    refused(geometry({ positions: positions.with(4, Infinity) }), /number 4 is Infinity/);
    refused(geometry({ positions: [...positions] }), /must be a Float32Array/);
    refused(geometry({ boxes: Float32Array.of(0, 1, 0, 1, 0, 1) }), /box 0 ends before it starts along y/);
    refused(geometry({ positions }, { boxes: new Float32Array(6) }), /triangles or boxes, but not both/);

    using structure = geometry({ positions })();
    using top = rays.createTopLevel({ instances: [] });
    const instance = (settings) => () => rays.createTopLevel({ instances: [{ structure, ...settings }] });
    refused(instance({ structure: top }), /must be a bottom level/);
    refused(instance({ transform: Array(12).fill(1) }), /cannot be inverted/);
    refused(instance({ customIndex: 2 ** 24 }), /custom index of instance 0/);

    const pipeline = (options) => () => rays.createPipeline(options);
    refused(pipeline({ groups: { miss } }), /has no ray-generation shader/);
    refused(pipeline({ groups: { generate, hit: [closest, miss] } }), /"hit" cannot be made of .*closest-hit, miss/);
    refused(pipeline({ groups: { generate, query } }), /"query" cannot be made of .*compute/);
    assert.throws(pipeline({ groups: { generate }, maxRecursionDepth: 1e6 }), {
      name: "UnsupportedError",
      message: /maxRayRecursionDepth/,
    });
  },
};

for (const force of [[], EVERY_FORCED_PATH]) {
  Deno.test(["ray tracing in the GPU layer", ...force].join(", "), async (context) => {
    using device = openDevice({ force });
    if (!tracesRays()) {
      return await assert.rejects(device.rayTracing(), {
        name: "UnsupportedError",
        missing: ["accelerationStructure"],
      });
    }
    const rays = await device.rayTracing();
    for (const [name, test] of Object.entries(TESTS)) await context.step(name, () => test(device, rays));
  });
}
