// The expected verdicts follow VkRunner's README and, where that is silent, what VkRunner itself does.
import assert from "node:assert/strict";
import { parseScript } from "../../../lib/amber/load.ts";
import { ScriptRunner } from "../../../lib/amber/mod.ts";
import { Adapter } from "../../../lib/gpu/mod.ts";
import { compileSource } from "../../../lib/shader/mod.ts";

const ADD = `#version 450
layout(binding = 0) buffer B { float f[]; }; layout(push_constant) uniform P { float extra; };
void main() { f[0] += f[1] + extra; }`;
const COMPUTE = `[compute shader]\n${ADD}\n[test]\n`;
const GRAPHICS = `[vertex shader passthrough]
[fragment shader]
#version 450
layout(location = 0) out vec4 color; layout(binding = 1) uniform U { vec4 given; };
void main() { color = given; }
[test]
ubo 1 subdata vec4 0 0.5 0.25 0 1
clear
`;
const DRAW = "draw rect -1 -1 2 2\n";
const parse = (text, options) => parseScript(text, "s.shader_test", options);

// The lines that end in "# fails" do, and no others.
const SCRIPTS = {
  "types and layouts mix in one buffer": `[test]
    ssbo 0 subdata float 0 9 9 9 9 9 9 9 9
    ssbo 0 subdata vec3 0 1 2 3 4 5 6
    probe ssbo float 0 0 == 1 2 3 0 4 5 6 9
    ssbo layout std140 row_major
    ssbo 0 subdata mat3x2 4 1 2 3 4 5 6
    probe ssbo mat3x2 0 4 == 1 2 3 4 5 6
    probe ssbo float 0 4 == 1 2
    ssbo layout column_major
    probe ssbo float 0 4 == 1 3 5 0 2 4 6
    ssbo 2:5 subdata vec3 0 1 2 3
    probe ssbo vec3 2:5 0 == 1 2 3
    probe ssbo float 2:5 12 == 0 # fails`,
  "numbers keep their bits": `[test]
    ssbo 0 subdata float 0 -0 INFINITY
    ssbo 0 subdata float16_t 8 0.3 0x3c00
    probe ssbo uint 0 0 == 2147483648 2139095040
    probe ssbo uint16_t 0 8 ==13516 15360
    probe ssbo float16_t 0 8 == 0.3 1
    ssbo 1 subdata int64_t 0 -9223372036854775807
    probe ssbo uint64_t 1 0 == 9223372036854775809
    probe ssbo uint64_t 1 0 == 9223372036854775808 # fails`,
  "only ~= allows an error, and only to floats": `[test]
    ssbo 0 subdata double 0 1.0000000001 90.5
    probe ssbo double 0 0 == 1 # fails
    probe ssbo double 0 0 ~= 1.009
    probe ssbo double 0 0 ~= 1.011 # fails
    tolerance 10%
    probe ssbo double 0 8 ~= 100
    ssbo 1 subdata int 0 99
    probe ssbo int 1 0 ~= 100 # fails`,
  "work sees the buffers as they are at the next probe, but its own push constants": `${COMPUTE}
    ssbo 0 subdata float 0 0 1
    push float 0 10
    compute 1 1 1
    uniform float 0 100
    compute 1 1 1\n[test]
    ssbo 0 subdata float 4 2
    probe ssbo float 0 0 == 114
    ssbo 0 subdata float 0 \\
      7
    probe ssbo float 0 0 == 114 # fails`,
  "pixels have a tolerance of 0.01, and percentages of what is expected": `${GRAPHICS + DRAW}
    probe all rgb 0.508 0.25 0
    probe all rgb 0.52 0.25 0 # fails
    tolerance 50%
    relative probe rgb (0.5, 0.5) (0.9, 0.25, 0)`,
  "sRGB is compared as it is stored": `[require]\nframebuffer R8G8B8A8_SRGB\n${GRAPHICS + DRAW}
    probe all rgb 0.735 0.537 0`,
  "a missing channel is 0, or 1 for alpha": `[require]\nframebuffer R8_UNORM\n${GRAPHICS + DRAW}
    probe all rgba 0.5 0 0 1
    probe all rgb 0.5 0.25 0 # fails`,
  "rectangles face away, depth is tested with less, and blending starts from zero":
    `[require]\ndepthstencil D32_SFLOAT\n${GRAPHICS}
    cullMode 2\n${DRAW}probe all rgb 0 0 0
    cullMode VK_CULL_MODE_NONE\nclear depth 0\nclear\ndepthTestEnable 1\n${DRAW}probe all rgb 0 0 0
    depthTestEnable false\ncolorWriteMask VK_COLOR_COMPONENT_R_BIT|8\n${DRAW}probe all rgba 0.5 0 0 1
    blendEnable true\n${DRAW}probe all rgba 0 0 0 0`,
  "vertex data in hexadecimal is bits": `[vertex data]\n0/R32G32_SFLOAT\n0xbf800000 -1\n3 0xbf800000\n-1 3\n${GRAPHICS}
    clear depth 0.5
    draw arrays TRIANGLE_LIST 0 3
    probe all rgb 0.5 0.25 0`,
  "the GLSL sections of a stage are linked": `[compute shader]
    #version 430
    #define K 2
    layout(binding = 0) buffer B { float f[]; };
    struct S { float a; };
    float g(S s);
    void main() { f[0] = g(S(3)) * K; }\n[compute shader]
    #version 450
    #define K 5
    layout(binding=0) buffer B {
      float f[]; // the same block
    };
    struct S { float a; };
    float g(S s) { if (true) { f[1] = K; } return s.a + 1; }\n[test]
    ssbo 0 8
    compute 1 1 1
    probe ssbo float 0 0 == 8 5`,
};

Deno.test("VkRunner's scripts", async (context) => {
  using adapter = Adapter.open({ validation: true });
  using runner = new ScriptRunner(adapter);
  const run = async (text, options) => await runner.run(await parse(text, options));
  for (const [name, text] of Object.entries(SCRIPTS)) {
    await context.step(name, async () => {
      const { skipped, failures } = await run(text);
      const failing = text.split("\n").flatMap((line, i) => line.endsWith("# fails") ? i + 1 : []);
      assert.deepEqual([skipped, failures.map(({ line }) => line)], [undefined, failing]);
    });
  }

  await context.step("a module can be given as words, and tokens can be replaced", async () => {
    const { code } = await compileSource(ADD, { stage: "compute", targetEnv: "vulkan1.0" });
    const words = [...code].map((word) => word.toString(16)).join(" ");
    const text =
      `[compute shader binary]\n${words}\n[test]\nssbo 0 subdata float 0 @BOTH@\ncompute 1 1 1\nprobe ssbo float 0 0 == 5`;
    assert.deepEqual(await run(text, { replace: [["@BOTH@", "@A@ 3"], ["@A@", "2"], ["@A@", "9"]] }), { failures: [] });
  });

  await context.step(
    "a newer Vulkan or a subgroup size is a reason to skip, and a linked section keeps its line numbers",
    async () => {
      assert.match((await run(`[require]\nvulkan 1.99.0\n${COMPUTE}`)).skipped, /lacks Vulkan 1.99.0/);
      const wide = `[require]\nsubgroup_size 1024\n${COMPUTE}compute 1 1 1`;
      assert.match((await run(wide)).skipped, /lacks subgroups of 1024/);
      await assert.rejects(
        run(`${COMPUTE}[compute shader]\n#version 450\nfloat g() { return h; }`),
        /s.shader_test:8: 'h'/,
      );
    },
  );
});

Deno.test("a mistake in a VkRunner script is reported where it is", async () => {
  const mistakes = {
    "": /no shader or command/,
    "[require]\nGLSL >= 1.10": /:2:1: this script is for Piglit's OpenGL runner/,
    "[require]\nvulkan 1": /:2:8: expected a version/,
    "[test]\nssbo 0 subdata int8_t 0 200": /:2:25: 200 does not fit this type, which holds -128 to 127/,
    "[test]\nssbo 0 4\nubo 0 4": /:3:5: .* both as a ubo and as an ssbo/,
    "[test]\npush mat2 0 1 2": /:2:\d+: mat2 takes a multiple of 4 values/,
    "[test]\nssbo layout \\\n  row_major\nubo layout std": /:4:12: unknown layout "std"/,
    "[test]\npolygonMode 77": /:2:13: 77 is not a value/,
    "[vertex shader passthrough]\n[vertex shader]": /:2:1: .* only GLSL can be linked/,
    "[compute shader binary]\n7230203 xyz": /:2:9: expected a word in hex/,
  };
  for (const [text, message] of Object.entries(mistakes)) await assert.rejects(parse(text), message);
  await assert.rejects(parse("[test]\nA", { replace: [["A", "B"], ["B", "A"]] }), /"A" leads back to it/);
});
