/** The kinds of value that may follow a parameter or keyframes. @module */
import * as v from "valibot";
import type { Vec3 } from "../model/material.ts";
import { dynamic } from "./dynamic.ts";
import { between, Color, Positive, Real, Vector2, Vector3, when } from "./fields.ts";

/** Three numbers, or one for all three. */
export const Triple = when(Array.isArray, Vector3, v.pipe(Real, v.transform((all): Vec3 => [all, all, all])));

export const ANIMATED = {
  number: dynamic(Real),
  amount: dynamic(between(0)),
  positive: dynamic(Positive),
  fraction: dynamic(between(0, 1)),
  switch: dynamic(v.boolean()),
  vector2: dynamic(Vector2),
  vector3: dynamic(Vector3),
  scale: dynamic(Triple),
  color: dynamic(Color),
};
