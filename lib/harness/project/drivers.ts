/** `SwiftShader driver` becomes `swiftshader`. */
export function driverKey(driver: string): string {
  const key = driver.toLowerCase().replace(/ driver$/, "").replace(/[^a-z0-9]+/g, "-");
  return key === "lavapipe" ? "llvmpipe" : key;
}

export function compareVersions(a: string, b: string): number {
  const [left, right] = [a, b].map((version) => version.match(/\d+/g)?.map(Number) ?? []);
  const differences = [...left, ...right].map((_, i) => (left[i] ?? 0) - (right[i] ?? 0));
  return differences.find((difference) => difference !== 0) ?? 0;
}
