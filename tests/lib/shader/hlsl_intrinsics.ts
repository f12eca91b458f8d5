// What Microsoft's reference says that HLSL's intrinsics and operators give, as arithmetic.
const bitsOf = (x) => new Uint32Array(Float32Array.of(x).buffer)[0];
const highestBit = (x) => 31 - Math.clz32(x);
const dot = (a, b) => a.reduce((sum, each, i) => sum + each * b[i], 0);
const saturate = (x) => Math.min(Math.max(x || 0, 0), 1);
const reversed = (x) => parseInt([...(x >>> 0).toString(2).padStart(32, "0")].reverse().join(""), 2);

const SIGNED = [-7.25, -2.5, -0.5, 0, 0.5, 1.5, 3];
const UNIT = [-1, -0.25, 0, 0.75, 1];
const POSITIVE = [0.125, 1, 10];
const SPECIAL = [-2, 0, Infinity, -Infinity, NaN];
const WHOLE = [-256, -7, -1, 0, 1, 12];
const PAIRS = [[7, 3], [-7, 3], [7, -3], [-7, -3], [-6, 3], [-0.5, 2], [5.5, 1.25]];
const WHOLE_PAIRS = PAIRS.slice(0, 5);
const WITH_NAN = [[NaN, 2], [2, NaN], [-1, 2]];

const ofMath = (names, values) => names.split(" ").map((name) => [`${name}(A)`, values, Math[name]]);

/** Each is an expression of A, B and C, the values to try, its results, and any statements that come before it. */
export const INTRINSICS = [
  ...ofMath("abs atan ceil cos cosh exp floor sign sin sinh tan tanh trunc", SIGNED),
  ...ofMath("acos asin", UNIT),
  ...ofMath("log log2 log10 sqrt", [0, ...POSITIVE]),
  ["atan2(A, B)", [...PAIRS, [0, -1], [1, 0], [-1, 0]], Math.atan2],
  ["exp2(A)", SIGNED, (a) => 2 ** a],
  ["pow(A, B)", [[2, -3], [0.25, 0.5], [0, 2], [3, 0]], Math.pow],
  ["rsqrt(A)", POSITIVE, (a) => a ** -0.5],
  ["rcp(A)", SIGNED, (a) => 1 / a],
  ["degrees(A)", SIGNED, (a) => a * 180 / Math.PI],
  ["radians(A)", SIGNED, (a) => a * Math.PI / 180],
  ["frac(A)", SIGNED, (a) => a - Math.floor(a)],
  ["round(A)", SIGNED, (a) => Math.abs(a % 1) === 0.5 ? 2 * Math.round(a / 2) : Math.round(a)],
  ["sign(A) / 2", SIGNED, () => 0],
  ["saturate(A)", [...SPECIAL, 0.25], saturate],
  ["min(A, B)", WITH_NAN, (a, b) => Math.min(a || b, b || a)],
  ["max(A, B)", WITH_NAN, (a, b) => Math.max(a || b, b || a)],
  ["clamp(A, B, C)", [[-3, -2, 1], [3, -2, 1], [NaN, 1, 2], [0, 2, 1]], (a, b, c) => Math.min(Math.max(a || 0, b), c)],
  ["clamp(int(A), int(B), int(C))", [[-3, -2, 1], [0, 2, 1]], (a, b, c) => Math.min(Math.max(a, b), c)],
  ["step(A, B)", [...PAIRS, [1, 1]], (a, b) => Number(b >= a)],
  ["lerp(A, B, C)", [[1, 3, -0.5], [1, 3, 2]], (a, b, c) => a + c * (b - a)],
  ["smoothstep(A, B, C)", [[0, 2, 0.5], [2, 0, 0.5], [0, 1, -1], [1, 1, 0], [1, 1, 1], [1, 1, 2]], (a, b, c) => {
    const t = saturate((c - a) / (b - a));
    return t * t * (3 - 2 * t);
  }],
  ["mad(A, B, C)", [[-2, 3.5, 1]], (a, b, c) => a * b + c],
  ["mad(int(A), int(B), int(C))", [[-2, 3, 1]], (a, b, c) => a * b + c],
  ["fmod(A, B)", PAIRS, (a, b) => a % b],
  ["fmod(float2(A, -A), B)", PAIRS, (a, b) => [a % b, -a % b]],
  ["fmod(float2x2(A, 1, -A, 1), float2x2(B, 1, B, 1))[1]", PAIRS, (a, b) => [-a % b, 0]],
  ["fmod(int(A), int(B))", WHOLE_PAIRS, (a, b) => a % b],
  ["A % B", PAIRS, (a, b) => a % b],
  ["x", PAIRS, (a, b) => a % b, "float x = A; x %= B;"],
  ["int(A) / int(B)", WHOLE_PAIRS, (a, b) => Math.trunc(a / b)],
  ["int(A) << int(B)", [[-3, 2], [1, 33]], (a, b) => a << b],
  ["int(A) >> int(B)", [[-12, 2], [8, 33]], (a, b) => a >> b],
  ["float2(A != B, A == B)", WITH_NAN, () => [1, 0]],
  ["ldexp(A, B)", PAIRS, (a, b) => a * 2 ** b],
  ["ldexp(float2(A, 1), int(B))", WHOLE_PAIRS, (a, b) => [a * 2 ** b, 2 ** b]],
  ["ldexp(1, int(A))", [-2, 3], (a) => 2 ** a],
  ["float2(m, e)", [0, 0.1875, 8, -12], (a) => {
    const exponent = a && Math.floor(Math.log2(Math.abs(a))) + 1;
    return [a / 2 ** exponent, exponent];
  }, "float e; float m = frexp(A, e);"],
  ["float2(f, i)", SIGNED, (a) => [a % 1, Math.trunc(a)], "float i; float f = modf(A, i);"],
  ["float2(f, i)", SIGNED, (a) => [a % 1, Math.trunc(a)], "int i; float f = modf(A, i);"],
  ["float2(s, c)", SIGNED, (a) => [Math.sin(a), Math.cos(a)], "float s, c; sincos(A, s, c);"],
  ["isnan(A)", SPECIAL, (a) => Number(Number.isNaN(a))],
  ["isinf(A)", SPECIAL, (a) => Number(Math.abs(a) === Infinity)],
  ["isfinite(A)", SPECIAL, (a) => Number(Number.isFinite(a))],
  [
    "float2(all(float2(A, B)), any(float2(A, B)))",
    [[0, 0], [-0.5, 0], [-1, 0.5]],
    (a, b) => [+!!(a && b), +!!(a || b)],
  ],
  [
    "float4(any(A), all(A < 0), any(float2x2(0, 0, A, 0)), all(uint3(1, A, 1)))",
    [0, 2],
    (a) => [a / 2, 0, a / 2, a / 2],
  ],
  ["uint2(asuint(A) >> 16, asint(A) & 65535)", SIGNED, (a) => [bitsOf(a) >>> 16, bitsOf(a) & 65535]],
  ["asfloat(int(A) << 23)", [127, -128], (a) => a > 0 ? 1 : -2],
  ["f32tof16(A)", [-2, 1, 65504], (a) => new Uint16Array(Float16Array.of(a).buffer)[0]],
  ["f16tof32(uint(A))", [0xc000, 0x13c00, 0x7c00], (a) => new Float16Array(Uint16Array.of(a).buffer)[0]],
  ["float2(abs(int(A)), sign(int(A)))", WHOLE, (a) => [Math.abs(a), Math.sign(a)]],
  ["countbits(uint(int(A)))", WHOLE, (a) => (a >>> 0).toString(2).replaceAll("0", "").length],
  ["reversebits(uint(int(A)))", WHOLE, reversed],
  ["int(firstbitlow(int(A)))", WHOLE, (a) => highestBit(a & -a)],
  ["int(firstbithigh(int(A)))", WHOLE, (a) => highestBit(a < 0 ? ~a : a)],
  ["int(firstbithigh(uint(int(A))))", WHOLE, highestBit],
  ["D3DCOLORtoUBYTE4(float4(A, B, C, 1))", [[0.2, 0.5, 0]], () => [0, 127, 51, 255]],
  ["dot(float2(A, B), float2(3, 4))", PAIRS, (a, b) => 3 * a + 4 * b],
  ["dot(int2(A, B), int2(3, 4))", WHOLE_PAIRS, (a, b) => 3 * a + 4 * b],
  ["float2(dot(A, B), length(A))", PAIRS, (a, b) => [a * b, Math.abs(a)]],
  ["length(float2(A, B))", PAIRS, Math.hypot],
  ["distance(float2(A, 1), float2(0, B))", PAIRS, (a, b) => Math.hypot(a, 1 - b)],
  ["normalize(float2(A, B))", PAIRS, (a, b) => [a, b].map((each) => each / Math.hypot(a, b))],
  ["cross(float3(A, B, 0), float3(1, 2, 3))", PAIRS, (a, b) => [3 * b, -3 * a, 2 * a - b]],
  ["reflect(float2(A, B), float2(0, 1))", PAIRS, (a, b) => [a, -b]],
  ["refract(float2(0.6, -0.8), float2(0, 1), A)", [0.5, 2], (a) => a < 1 ? [0.3, -Math.sqrt(0.91)] : [0, 0]],
  ["faceforward(float2(1, 2), float2(A, 0), float2(1, 0))", [-1, 1], (a) => [-a, -2 * a]],
  ["dst(float4(9, A, B, 9), float4(9, 2, 9, C))", [[-3, 4, 5]], (a, b, c) => [1, 2 * a, b, c]],
  ["lit(A, B, C)", [[0.5, 0.5, 3], [-1, 0.5, 2], [0.5, -1, 2]], (a, b, c) => {
    return [1, Math.max(a, 0), a < 0 || b < 0 ? 0 : b ** c, 1];
  }],
  ["determinant(float2x2(A, B, 3, 4))", PAIRS, (a, b) => 4 * a - 3 * b],
  ["transpose(float2x3(A, 2, 3, B, 5, 6))[0]", PAIRS, (a, b) => [a, b]],
  ["mul(float2x2(A, B, 3, 4), float2(1, 2))", PAIRS, (a, b) => [dot([a, b], [1, 2]), 11]],
  ["mul(float2(1, 2), float2x2(A, B, 3, 4))", PAIRS, (a, b) => [a + 6, b + 8]],
  ["mul(float2x2(A, B, 3, 4), float2x2(1, 2, 3, 4))[0]", PAIRS, (a, b) => [a + 3 * b, 2 * a + 4 * b]],
  ["mul(float2x2(A, B, 3, 4), float3x2(1, 2, 3, 4, 9, 9))[0]", [[1, -2]], () => [-5, -6]],
  ["float2(mul(float2(A, B), float2(3, 4)), mul(A, B))", PAIRS, (a, b) => [3 * a + 4 * b, a * b]],
  ["msad4(0x00030201, uint2(0x04030201, uint(A)), uint4(1, 2, 3, 4))", [0x0605], () => [1, 5, 9, 13]],
  ...Object.entries({
    Add: (a, b) => a + b,
    Min: Math.min,
    Max: Math.max,
    And: (a, b) => a & b,
    Or: (a, b) => a | b,
    Xor: (a, b) => a ^ b,
    Exchange: (_, b) => b,
  }).map(([name, apply]) => [
    "float2(cell, old)",
    WHOLE_PAIRS,
    (a, b) => [apply(a, b), a],
    `cell = A; int old; Interlocked${name}(cell, int(B), old);`,
  ]),
  [
    "float2(cell, old)",
    [[-7, -7], [-7, 3]],
    (a, b) => [a === b ? 5 : a, a],
    "cell = A; int old; InterlockedCompareExchange(cell, int(B), 5, old);",
  ],
  ["cell", [[-7, -7], [-7, 3]], (a, b) => a === b ? 5 : a, "cell = A; InterlockedCompareStore(cell, int(B), 5);"],
  ["asdouble(0u, uint(A) << 20)", [1023, 3072], (a) => a === 1023 ? 1 : -2],
  ["fma(double(A), double(B), double(C))", [[-2, 3.5, 1]], (a, b, c) => a * b + c],
];
