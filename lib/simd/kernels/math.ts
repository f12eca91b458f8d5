/** Arithmetic on four floats at once, as exact as single precision. @module */

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function scale(a: v128, factor: f32): v128 {
  return mul(a, all(factor));
}

export function dot(x: v128, y: v128, z: v128, xWeight: f32, yWeight: f32, zWeight: f32): v128 {
  return add(add(scale(x, xWeight), scale(y, yWeight)), scale(z, zWeight));
}

export function hypot(a: v128, b: v128): v128 {
  return f32x4.sqrt(add(mul(a, a), mul(b, b)));
}

export function saturate(a: v128): v128 {
  return f32x4.pmin(f32x4.pmax(a, all(0)), all(1));
}

/** One step of Horner's rule. */
function horner(x: v128, higher: v128, coefficient: f32): v128 {
  return add(mul(x, higher), all(coefficient));
}

/** Of a positive number. */
export function cbrt(a: v128): v128 {
  // A third of a float's bits, with the exponent's bias restored, is within 6%. Halley's method triples the digits.
  const third = i32x4.trunc_sat_f32x4_s(scale(f32x4.convert_i32x4_s(a), 1.0 / 3));
  let root = i32x4.add(third, i32x4.splat(127 * (1 << 23) / 3 * 2));
  for (let i = 0; i < 2; i++) {
    const cube = mul(mul(root, root), root);
    root = mul(root, f32x4.div(add(cube, add(a, a)), add(add(cube, cube), a)));
  }
  return root;
}

function log2(a: v128): v128 {
  // The mantissa is brought within a factor of √2 of 1, where the series of atanh is quick.
  const exponent = i32x4.shr_s(i32x4.sub(a, all(Mathf.SQRT1_2)), 23);
  const mantissa = i32x4.sub(a, i32x4.shl(exponent, 23));
  const s = f32x4.div(sub(mantissa, all(1)), add(mantissa, all(1))), square = mul(s, s);
  const series = horner(square, horner(square, horner(square, all(1.0 / 7), 1.0 / 5), 1.0 / 3), 1);
  return add(f32x4.convert_i32x4_s(exponent), scale(mul(s, series), 2 * Mathf.LOG2E));
}

function exp2(a: v128): v128 {
  const whole = f32x4.nearest(a), x = scale(sub(a, whole), Mathf.LN2);
  const tail = horner(x, horner(x, horner(x, all(1.0 / 720), 1.0 / 120), 1.0 / 24), 1.0 / 6);
  const series = horner(x, horner(x, horner(x, tail, 0.5), 1), 1);
  return i32x4.add(series, i32x4.shl(i32x4.trunc_sat_f32x4_s(whole), 23));
}

/** For exponents from 0 to 1. A base of 0 gives 0. */
export function pow(base: v128, exponent: v128): v128 {
  return v128.and(exp2(mul(exponent, log2(base))), f32x4.gt(base, all(f32.MIN_NORMAL_VALUE)));
}
