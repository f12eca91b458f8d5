import assert from "node:assert/strict";
import { leaves } from "../../lib/probe/mod.ts";
import { assertRefused, run, swiftShaderEnv, tempFolder, vkgold } from "../support/mod.ts";

// SwiftShader has structs that are newer than the installed validation layer, which objects to them.
const SWIFTSHADER = { env: { ...swiftShaderEnv(), VKGOLD_VALIDATION: "off" } };
const NO_DRIVER = { env: { VK_DRIVER_FILES: "/nowhere.json", VK_ICD_FILENAMES: "/nowhere.json" } };

/** A profile's facts as lines. Newer registries drop the suffix of what was promoted, and floats get six digits. */
function factsOf(profileText) {
  const show = (value) => Number.isInteger(value) || typeof value !== "number" ? value : value.toPrecision(6);
  return new Set(
    [...leaves(JSON.parse(profileText).capabilities.device)]
      .flatMap(([path, value]) =>
        typeof value[0] === "string" && Array.isArray(value)
          ? value.map((flag) => `${path} ${flag}`)
          : `${path} ${[value].flat().map(show)}`
      )
      // vulkaninfo writes an empty list as the text NULL.
      .map((line) => line.replace(/_?(KHR|EXT)\b/g, "").replace(/ NULL$/, " ")),
  );
}

for (const [driver, options] of [["the default driver", {}], ["SwiftShader", SWIFTSHADER]]) {
  Deno.test(`the profile of ${driver} has all that vulkaninfo's has, and the device meets both`, async () => {
    using folder = tempFolder();
    const peer = await run("vulkaninfo", ["--json=0", "-o", folder.at("peer.json")], options);
    assert.equal(peer.code, 0, peer.err);
    const { out } = await vkgold(["info", "--profile", "--device", "0"], options);
    const [ours, theirs] = [out, Deno.readTextFileSync(folder.at("peer.json"))].map(factsOf);
    // vulkaninfo asks for this struct whether the device has its extension or not.
    assert.deepEqual([...theirs.difference(ours)].filter((fact) => !fact.includes("SubpassResolvePerformance")), []);
    // How much vulkaninfo tells depends on its version, but it is never this little.
    const sections = Object.groupBy(theirs, (fact) => /^\w+/.exec(fact)[0]);
    const least = { extensions: 50, features: 150, properties: 200, formats: 1000 };
    for (const name of Object.keys(least)) assert.ok(sections[name].length > least[name], name);

    const files = [folder.write("ours.json", out), folder.at("peer.json")];
    const check = await vkgold(["info", "--device", "0", "--require", files.join()], options);
    assert.deepEqual([check.code, check.err], [0, ""], check.out);
  });
}

Deno.test("info shows every section, a summary, some sections or what a search finds", async () => {
  const [whole, summary, some, found, nothing] = await Promise.all(
    [[], ["--summary"], ["--json", "--queues", "--layers"], ["--find", "SubgroupSize"], ["--find", "no such thing"]]
      .map((args) => vkgold(["info", ...args])),
  );
  const titles = [
    "Layers",
    "Instance extensions",
    "Device extensions",
    "Properties and limits",
    "Features",
    "Queues",
    "Memory",
    "Formats",
  ];
  for (const title of titles) assert.ok(whole.out.includes(`\n${title}\n  `), title);
  assert.match(summary.out, /^Device 0: .+\n {2}type +\w+\n {2}Vulkan +1\.\d+\.\d+\n/m);
  assert.ok(summary.out.length < whole.out.length / 20);

  const { version, instance, devices } = JSON.parse(some.out);
  assert.deepEqual([version, Object.keys(instance), Object.keys(devices[0]).at(-1), devices[0].features], [
    1,
    ["apiVersion", "layers"],
    "queues",
    undefined,
  ]);
  assert.match(found.out, /^ {4}subgroupSize +\d+$/m);
  assert.doesNotMatch(found.out, /maxViewports|Formats/);
  assert.deepEqual([nothing.code, nothing.out], [1, ""]);
});

Deno.test("--require lists only what is unmet, and exits with 1", async () => {
  const { code, out } = await vkgold([
    "info",
    "--require",
    "1.1,robustBufferAccess",
    "--require",
    "9.0,maxViewports>=1000",
  ]);
  assert.match(
    out,
    /fails 2 requirements\n {2}Vulkan 9\.0: the device has 1\..*\n {2}maxViewports>=1000: it is \d+\n$/,
  );
  assert.equal(code, 1);
});

Deno.test("--compare holds devices and saved reports against each other", async () => {
  using folder = tempFolder();
  const [here, other] = await Promise.all([
    vkgold(["info", "--json"]),
    vkgold(["info", "--json", "--device", "swift"], SWIFTSHADER),
  ]);
  const files = [folder.write("here.json", here.out), folder.write("other.json", other.out)];

  const same = await vkgold(["info", "--compare", files[0]]);
  assert.deepEqual([same.code, same.out.trim().split("\n").at(-1)], [0, "no difference"]);
  const different = await vkgold(["info", "--compare", files[0], `${files[1]}#0`], NO_DRIVER);
  assert.match(different.out, /^name\n {2}A: .+\n {2}B: SwiftShader/m);
  assert.equal(different.code, 1);
  const partial = folder.write("partial.json", (await vkgold(["info", "--json", "--queues"])).out);
  assertRefused(await vkgold(["info", "--compare", partial, files[0], "--features"]), 2, /no features to compare/);
  const bare = folder.write("bare.json", here.out.replace('"queues"', '"other"'));
  assertRefused(await vkgold(["info", "--compare", partial, bare]), 2, /a report has no \w+ to compare/);
  assertRefused(await vkgold(["info", "--compare", `${files[0]}#swift`]), 2, /here\.json: .*swift/);
});

Deno.test("extensions lists those that match, with what the registry says, and can require some", async () => {
  const { out } = await vkgold(["extensions", "khr*RENDERING", "--device", "0"]);
  assert.match(
    out,
    /^Device 0: .*\n {2}VK_KHR_dynamic_rendering +revision 1 +promoted to Vulkan 1\.3; needs .*VK_KHR_depth_stencil_resolve/,
  );
  const { instance } = JSON.parse((await vkgold(["extensions", "debug_report", "--json"])).out);
  assert.deepEqual(instance.map(({ name, deprecatedBy }) => [name, deprecatedBy]), [[
    "VK_EXT_debug_report",
    "VK_EXT_debug_utils",
  ]]);

  assert.equal((await vkgold(["extensions", "--require", "VK_EXT_debug_utils,VK_KHR_dynamic_rendering"])).code, 0);
  const lacking = await vkgold([
    "extensions",
    "--require",
    "VK_EXT_debug_utils,VK_FUCHSIA_imagepipe_surface",
    "--json",
  ]);
  assert.deepEqual([lacking.code, JSON.parse(lacking.out).unmet.map(({ requirement }) => requirement)], [1, [
    "VK_FUCHSIA_imagepipe_surface",
  ]]);
});

Deno.test("bad usage, no loader and no driver each give one message", async () => {
  const cases = [
    [["info", "--summary", "--profile"], 2, /--summary does not go with --profile/],
    [["info", "--compare"], 2, /--compare needs/],
    [["info", "stray"], 2, /unexpected argument "stray"/],
    [["info", "--require", ","], 2, /--require takes/],
    [["info", "--device", "99"], 2, /99/],
    [["extensions", "swap", "--require", "VK_KHR_swapchain"], 2, /does not go with/],
    [["info"], 3, /driver/, NO_DRIVER],
    [["extensions"], 3, /cannot open the Vulkan loader/, { env: { VKGOLD_VULKAN_LOADER: "/nowhere.so" } }],
  ];
  for (const [args, code, pattern, options] of cases) assertRefused(await vkgold(args, options), code, pattern);
});
