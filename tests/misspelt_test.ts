// Every public function that takes options or limits refuses a near miss, and takes a wider object.
import assert from "node:assert/strict";
import { join } from "node:path";
import { Gpu } from "../api/compute.ts";
import { Adapter, Device, vk } from "../api/gpu.ts";
import * as api from "../api/mod.ts";
import { compileShader, compileSource, packValue, shaderFromSpirv } from "../api/shader.ts";
import { grey } from "./lib/harness/support.ts";
import { ROOT, tempFolder } from "./support/mod.ts";

const KERNEL = "#version 450\nlayout(local_size_x = 1) in;\nvoid main() {}\n";

Deno.test("a misspelt option is an error in every public function", async () => {
  using folder = tempFolder({ "k.comp": KERNEL, "a.png": await api.encodePng(grey(1)) });
  const [kernelFile, png, sceneFile] = [
    folder.at("k.comp"),
    folder.at("a.png"),
    join(ROOT, "scenes/triangle.scene.json"),
  ];
  using gpu = Gpu.open({ label: "a wider object" });
  using renderer = new api.Renderer(gpu);
  using kernel = await gpu.kernel(kernelFile, { comment: "a wider object" });
  using buffer = gpu.createBuffer({ size: 16 });
  using texture = gpu.createTexture({
    format: vk.Format.R8G8B8A8Unorm,
    size: [1, 1],
    usage: vk.ImageUsage.ColorAttachment,
  });
  using sequence = gpu.sequence(() => {});
  const scene = await api.loadScene(sceneFile, { scenes: ["a wider object"] });
  const { shader } = kernel;
  const shaders = [await compileSource("#version 450\nvoid main() { gl_Position = vec4(0); }", { stage: "vertex" })];
  const array = api.numericArray(Float32Array.of(1));
  const recorded = (record) => gpu.record(record)[Symbol.dispose]();
  const inPass = (draws) => recorded((commands) => commands.renderPass({ colors: [{ target: texture }] }, draws));

  const calls = [
    ["maxFLIP", (o) => api.compareImages(grey(1), grey(1), o)],
    ["maxAbsolut", (o) => api.compareArrays(array, array, o)],
    ["maxDetla", (o) => api.assertGolden(grey(1), png, o)],
    ["stil", (o) => api.readImage(png, o)],
    ["detph", (o) => api.encodePng(grey(1), o)],
    ["varient", (o) => api.loadScene(sceneFile, o)],
    ["validaton", (o) => api.render(sceneFile, o)],
    ["toneMap", (o) => renderer.render(scene, o)],
    ["define", (o) => compileShader(kernelFile, o)],
    ["entrypoint", (o) => compileSource(KERNEL, o)],
    ["entry_point", (o) => shaderFromSpirv(shader.code, o)],
    ["partail", (o) => packValue({ kind: "scalar" }, 1, o)],
    ["feature", (o) => Adapter.open(o)],
    ["extension", (o) => gpu.adapter.lacks(o)],
    ["timeOut", (o) => Device.open(o)],
    ["optionalFeature", (o) => Gpu.open(o)],
    ["define", (o) => gpu.kernel(kernelFile, o)],
    ["nmae", (o) => gpu.array(array, o)],
    ["nmae", (o) => gpu.image(grey(1), o)],
    ["qeue", (o) => gpu.sequence(() => {}, o)],
    ["workGroups", (o) => kernel.run({}, { threads: 1, ...o })],
    ["timout", (o) => kernel.run({}, { threads: 1, ...o })],
    ["timout", (o) => sequence.run(o)],
    ["useage", (o) => gpu.createBuffer(o)],
    ["miplevels", (o) => gpu.createTexture(o)],
    ["magFiler", (o) => gpu.createSampler(o)],
    ["nmae", (o) => gpu.createTimer(o)],
    ["constant", (o) => gpu.createComputePipeline({ shader, ...o })],
    ["topolgy", (o) => gpu.createGraphicsPipeline(o)],
    ["depthTestEnabled", (o) => gpu.createGraphicsPipeline({ shaders, depthStencil: o })],
    ["blendEnabled", (o) => gpu.createGraphicsPipeline({ shaders, colors: [{ blend: o }] })],
    ["perinstance", (o) => gpu.createGraphicsPipeline({ shaders, vertexBuffers: [o] })],
    ["timout", (o) => gpu.submit(() => {}, o)],
    ["layr", (o) => texture.view(o)],
    ["orgin", (o) => texture.read(o)],
    ["ofset", (o) => recorded((commands) => commands.fillBuffer({ buffer, ...o }))],
    ["colour", (o) => recorded((commands) => commands.clearTexture(texture, o))],
    ["workgroup", (o) => recorded((commands) => commands.dispatch(o))],
    ["color", (o) => recorded((commands) => commands.renderPass(o))],
    ["claer", (o) => recorded((commands) => commands.renderPass({ colors: [{ target: texture, ...o }] }))],
    ["instance", (o) => inPass((pass) => pass.draw(o))],
    ["maxdepth", (o) => inPass((pass) => pass.setViewport(o))],
  ];
  for (const [key, call] of calls) {
    const message = new RegExp(`unknown \\w+ "${key}"; did you mean`);
    await assert.rejects(Promise.try(call, { [key]: 1 }), { name: "InputError", message }, key);
  }
});
