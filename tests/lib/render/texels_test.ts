import assert from "node:assert/strict";
import { vk } from "../../../lib/gpu/mod.ts";
import { texelsOf } from "../../../lib/render/resources/texels.ts";

const WITHOUT_OPTIONAL_FORMATS = { formatFeatures: () => 0 };
const grey = (Type, width, levels) => ({
  width,
  height: levels.length / width,
  data: Type.from(levels.flatMap((level) => [level, level, level, level])),
});
const redOf = ({ data }) => [...data].filter((_, i) => i % 4 === 0);

Deno.test("16-bit fractions become half floats on a device that cannot filter them", () => {
  const texels = texelsOf(WITHOUT_OPTIONAL_FORMATS, grey(Uint16Array, 3, [0, 16384, 65535]), false, 4096);
  assert.deepEqual([texels.format, redOf(texels)], [vk.Format.R16G16B16A16Sfloat, [0, 0.25, 1]]);
});

Deno.test("an image that is too large for the device is halved until it fits", () => {
  const levels = [0, 4, 8, 12, 16, 20, 24, 28];
  for (const Type of [Uint8Array, Float32Array]) {
    const fitted = (width) => texelsOf(WITHOUT_OPTIONAL_FORMATS, grey(Type, width, levels), false, 2);
    assert.deepEqual([4, 8, 1].map((width) => redOf(fitted(width))), [[10, 18], [6, 22], [6, 22]], Type.name);
  }
});
