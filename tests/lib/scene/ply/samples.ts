const SETTERS = {
  uchar: "Uint8",
  short: "Int16",
  ushort: "Uint16",
  int: "Int32",
  uint: "Uint32",
  float: "Float32",
  double: "Float64",
};

export const FORMATS = ["ascii", "binary_little_endian", "binary_big_endian"];

/** `elements` gives, by name, the properties as the header spells them and then the rows. */
export function ply(format, elements, comment = "made by a test") {
  const lines = ["ply", `format ${format} 1.0`, `comment ${comment}`];
  const rows = [];
  for (const [name, [properties, ...values]] of Object.entries(elements)) {
    const declared = properties.split(", ");
    lines.push(`element ${name} ${values.length}`, ...declared.map((each) => `property ${each}`));
    rows.push(...values.map((row) =>
      row.flatMap((value, i) => {
        const [type, lengthType, itemType] = declared[i].split(" ");
        return type === "list"
          ? [[lengthType, value.length], ...value.map((item) => [itemType, item])]
          : [[type, value]];
      })
    ));
  }
  const header = [...lines, "end_header", ""].join("\n");
  if (format === "ascii") return header + rows.map((row) => `${row.map(([, value]) => value).join(" ")}\n`).join("");
  const body = rows.flat().flatMap(([type, value]) => {
    const view = new DataView(new ArrayBuffer(SETTERS[type].match(/\d+/) / 8));
    view[`set${SETTERS[type]}`](0, value, format === "binary_little_endian");
    return [...new Uint8Array(view.buffer)];
  });
  return Uint8Array.from([...new TextEncoder().encode(header), ...body]);
}

export const XYZ = "float x, float y, float z";
export const INDICES = "list uchar int vertex_indices";
export const SQUARE = [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]];

/** A square with something of all that the reader knows or has to skip. */
export const EVERYTHING = {
  camera: ["float focal, list uchar short junk", [35, [1, 2, 3]]],
  vertex: [
    "double z, float x, short y, float nx, float ny, float nz, float s, float t, uchar red, uchar green, uchar blue",
    ...SQUARE.map(([x, y]) => [2, x, y, 0, 3, 4, x / 2, y / 4, 255, 128, 0]),
  ],
  face: [`uchar flags, ${INDICES}`, [7, [0, 1, 2, 3]], [7, [0, 1]]],
};
