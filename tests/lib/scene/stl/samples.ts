import { bytesOf } from "../model/support.ts";

export function textStl(triangles, name = "part") {
  const facets = triangles.map((numbers) => {
    const vertices = [0, 3, 6].map((at) => `vertex ${numbers.slice(at, at + 3).join(" ")} \n`).join(" ");
    return `facet normal 0 0 0 \n outer loop \n ${vertices} endloop \n endfacet \n`;
  });
  return `solid ${name} \n ${facets.join(" ")} endsolid ${name} \n`;
}

export function binaryStl(triangles, { header = "", colors = [], count = triangles.length } = {}) {
  const facets = triangles.flatMap((numbers, i) => [
    ...bytesOf(Float32Array.of(0, 0, 0, ...numbers)),
    ...bytesOf(Uint16Array.of(colors[i] ?? 0)),
  ]);
  const start = [...header.padEnd(80)].map((character) => character.charCodeAt(0));
  return Uint8Array.from([...start, ...bytesOf(Uint32Array.of(count)), ...facets]);
}
