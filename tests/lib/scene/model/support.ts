// Tiny models built in code, and assertions about their numbers.
import assert from "node:assert/strict";
import { InputError } from "../../../../lib/base/mod.ts";
import { loadModel } from "../../../../lib/scene/formats.ts";
import { pose } from "../../../../lib/scene/model/pose.ts";
import { tempFolder } from "../../../support/mod.ts";

export const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];

const COMPONENT_TYPES = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};
const SIZES = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };

export const bytesOf = (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

/** A glTF whose one node shows one triangle. Tests change `json` and add data as they need. */
export class Gltf {
  json = { asset: { version: "2.0" }, bufferViews: [], accessors: [], scenes: [{ nodes: [0] }], nodes: [{ mesh: 0 }] };
  binary = [];

  constructor(positions = TRIANGLE) {
    this.json.meshes = [{ primitives: [{ attributes: { POSITION: this.accessor("VEC3", positions) } }] }];
  }

  get primitive() {
    return this.json.meshes[0].primitives[0];
  }

  view(array, more = {}) {
    const view = { buffer: 0, byteOffset: this.binary.length, byteLength: array.byteLength, ...more };
    this.binary = [...this.binary, ...bytesOf(array), ...new Uint8Array(-array.byteLength & 3)];
    return this.json.bufferViews.push(view) - 1;
  }

  accessor(type, values, more = {}) {
    const array = Array.isArray(values) ? Float32Array.from(values) : values;
    const componentType = COMPONENT_TYPES[array.constructor.name];
    const accessor = { bufferView: this.view(array), componentType, type, count: array.length / SIZES[type], ...more };
    return this.json.accessors.push(accessor) - 1;
  }

  attribute(name, type, values, more) {
    this.primitive.attributes[name] = this.accessor(type, values, more);
  }

  animate(node, path, times, type, values, interpolation) {
    const [{ samplers, channels }] = this.json.animations ??= [{ name: "move", samplers: [], channels: [] }];
    const sampler = { input: this.accessor("SCALAR", times), output: this.accessor(type, values), interpolation };
    channels.push({ sampler: samplers.push(sampler) - 1, target: { node, path } });
  }

  text(uri = dataUri(Uint8Array.from(this.binary))) {
    return JSON.stringify({ buffers: [{ uri, byteLength: this.binary.length }], ...this.json }, null, 1);
  }

  glb() {
    const text = JSON.stringify({ buffers: [{ byteLength: this.binary.length }], ...this.json });
    const json = [...new TextEncoder().encode(text)];
    while (json.length % 4) json.push(0x20);
    const words = (...values) => bytesOf(Uint32Array.from(values));
    const header = words(0x46546c67, 2, 28 + json.length + this.binary.length, json.length, 0x4e4f534a);
    return Uint8Array.from([...header, ...json, ...words(this.binary.length, 0x4e4942), ...this.binary]);
  }

  load() {
    return loadFiles({ "a.gltf": this.text() });
  }

  async draws(options) {
    return pose(await this.load(), options).draws;
  }

  async geometry(options) {
    return (await this.draws(options))[0].geometry;
  }
}

export const dataUri = (bytes) => `data:application/octet-stream;base64,${bytes.toBase64()}`;

/** Loads the first of `files` from a folder that is gone afterwards. */
export async function loadFiles(files, options) {
  using folder = tempFolder(files);
  return await loadModel(folder.at(Object.keys(files)[0]), options);
}

export const drawsOfFiles = async (files) => pose(await loadFiles(files)).draws;

export async function assertInputError(promise, pattern) {
  await assert.rejects(promise, (error) => {
    assert.ok(error instanceof InputError, error.stack);
    assert.match(error.message, pattern);
    return true;
  });
}

export function assertNear(actual, expected, tolerance = 1e-5) {
  const isNear = actual.length === expected.length &&
    [...actual].every((value, i) => Math.abs(value - expected[i]) <= tolerance);
  assert.ok(isNear, `expected ${[...expected].slice(0, 40)}\n  but got ${[...actual].slice(0, 40)}`);
}

/** The values of an attribute at each corner, whether or not the geometry has indices. */
export function atCorners({ indices, positions }, values) {
  const size = values.length / positions.length * 3;
  return indices ? [...indices].flatMap((i) => [...values.subarray(i * size, (i + 1) * size)]) : [...values];
}

export const repeat = (values, times) => Array(times).fill(values).flat();
