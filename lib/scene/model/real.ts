import * as v from "valibot";

/** A number that stays finite on the GPU. */
export const Real: v.GenericSchema<unknown, number> = v.pipe(
  v.number(),
  v.check((value) => Number.isFinite(Math.fround(value)), "is too large for 32 bits"),
);
