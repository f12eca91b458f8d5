/** Gives the elements of a PLY their meaning: vertices, faces, strips and edges. @module */
import { InputError, plural, quote } from "../../base/mod.ts";
import { type MeshBuilder, NONE, Part } from "../mesh/builder.ts";
import { List } from "../mesh/list.ts";
import type { Scanner } from "../mesh/scanner.ts";
import { MODEL_LIMITS } from "../model/limits.ts";
import { type Element, type Header, type NumberType, readHeader } from "./header.ts";
import { type Row, Rows } from "./rows.ts";
import { type Chunk, chunkIndexOf, unpackColor, unpackPosition } from "./splats.ts";

/** The names under which exporters write a group of properties. */
const NAMES = {
  position: ["x y z"],
  normal: ["nx ny nz", "normal_x normal_y normal_z"],
  uv: ["s t", "u v", "texture_u texture_v", "texture_s texture_t"],
  color: ["red green blue", "diffuse_red diffuse_green diffuse_blue", "r g b"],
  alpha: ["alpha", "diffuse_alpha", "a"],
  splatColor: ["f_dc_0 f_dc_1 f_dc_2"],
  packedSplat: ["packed_position packed_color"],
  positionRange: ["min_x min_y min_z max_x max_y max_z"],
  colorRange: ["min_r min_g min_b max_r max_g max_b"],
  indices: ["vertex_indices", "vertex_index"],
  cornerUvs: ["texcoord"],
  texture: ["texnumber"],
  ends: ["vertex1 vertex2"],
};

/** The constant spherical harmonic, by which a Gaussian splat's colour is scaled. */
const SH_0 = 0.5 / Math.sqrt(Math.PI);

/** The indices of a group's properties, if the element has them all. */
function find({ properties }: Element, group: keyof typeof NAMES): number[] | undefined {
  const isList = group === "indices" || group === "cornerUvs";
  const indexOf = (name: string): number =>
    properties.findIndex((each) => each.name === name && !!each.lengthType === isList);
  return NAMES[group].map((names) => names.split(" ").map(indexOf)).find((indices) => !indices.includes(-1));
}

export class PlyParser {
  readonly header: Header;
  /** The faces of each texture, or of none. */
  readonly faces = new Map<number, Part>();
  readonly edges = new Part("lines");
  /** For each position, if the file has any. */
  readonly alphas = new List(Float64Array);
  /** How the colours were stored, if there are any. */
  colorType?: NumberType;
  isSplats = false;
  readonly #rows: Rows;
  readonly #chunks: Chunk[] = [];
  /** How many vertices the file has. The mesh gets more positions, where faces have colours. */
  #vertexCount = 0;
  #has = { normals: false, uvs: false, colors: false };

  constructor(private readonly scanner: Scanner, private readonly mesh: MeshBuilder) {
    this.header = readHeader(scanner);
    this.#rows = new Rows(scanner, this.header.format);
  }

  parse(): this {
    for (const element of this.header.elements) this.#rows.read(element, this.#readerOf(element) ?? (() => {}));
    return this;
  }

  #readerOf(element: Element): ((row: Row) => void) | undefined {
    if (element.count === 0) return undefined;
    if (element.name === "vertex") return this.#vertexReader(element);
    if (element.name === "chunk") return this.#chunkReader(element);
    if (element.name === "face") return this.#faceReader(element);
    if (element.name === "tristrips") return this.#stripReader(element);
    const ends = element.name === "edge" && find(element, "ends");
    return ends
      ? ({ values }) => ends.forEach((end) => this.mesh.addCorner(this.edges, this.#vertexAt(values[end])))
      : undefined;
  }

  #require(element: Element, group: keyof typeof NAMES): number[] {
    const found = find(element, group);
    if (found) return found;
    throw new InputError(`the element ${quote(element.name)} lacks ${quote(NAMES[group][0])}`, {
      at: this.scanner.file,
    });
  }

  /** Gives the latest position the colour of a row, if the element has colours. */
  #colorReader(element: Element): ((values: Float64Array) => void) | undefined {
    const [color, splat, alpha] = [find(element, "color"), find(element, "splatColor"), find(element, "alpha")];
    if (!color && !splat) return undefined;
    const [red, green, blue] = color ?? splat!;
    const [bias, scale] = color ? [0, 1] : [0.5, SH_0];
    const level = (value: number): number => color ? value : Math.min(Math.max(bias + scale * value, 0), 1);
    [this.colorType, this.isSplats] = [element.properties[red].type, !color];
    return (values) => {
      this.mesh.setColor(level(values[red]), level(values[green]), level(values[blue]));
      while (alpha && this.alphas.length < this.mesh.positionCount) this.alphas.push(values[alpha[0]]);
    };
  }

  #vertexReader(element: Element): (row: Row) => void {
    const { mesh } = this;
    if (this.#vertexCount > 0) throw new InputError('the header has two elements "vertex"', { at: this.scanner.file });
    const packed = find(element, "packedSplat");
    if (packed) return this.#packedSplatReader(packed);
    const [x, y, z] = this.#require(element, "position");
    const [normal, uv, readColor] = [find(element, "normal"), find(element, "uv"), this.#colorReader(element)];
    this.#has = { normals: !!normal, uvs: !!uv, colors: !!readColor };
    return ({ values }) => {
      mesh.addPosition(values[x], values[y], values[z]);
      if (normal) mesh.normals.push3(values[normal[0]], values[normal[1]], values[normal[2]]);
      if (uv) mesh.addUv(values[uv[0]], values[uv[1]]);
      readColor?.(values);
      this.#vertexCount++;
    };
  }

  #chunkReader(element: Element): ((row: Row) => void) | undefined {
    const [position, color] = [find(element, "positionRange"), find(element, "colorRange")];
    return position && (({ values }) => {
      const valueAt = (index: number): number => values[index];
      this.#chunks.push({ position: position.map(valueAt), color: color?.map(valueAt) });
    });
  }

  #packedSplatReader([position, color]: number[]): (row: Row) => void {
    [this.colorType, this.isSplats] = ["Float32", true];
    return ({ values }) => {
      const chunk = this.#chunks[chunkIndexOf(this.#vertexCount++)];
      if (!chunk) throw this.#rows.error("is a compressed Gaussian splat that has no chunk", "export it again");
      this.mesh.addPosition(...unpackPosition(values[position], chunk));
      this.mesh.setColor(...unpackColor(values[color], chunk));
    };
  }

  #vertexAt(index: number): number {
    if (!(index >= 0 && index < this.#vertexCount && Number.isInteger(index))) {
      throw this.#rows.error(
        `names vertex ${index}, but ${plural(this.#vertexCount, "vertex comes", "vertices come")} before it`,
        "they count from 0",
      );
    }
    if (this.mesh.isFinite(index)) return index;
    throw this.#rows.error(`names vertex ${index}, which holds NaN or infinity`);
  }

  #addCorner(vertex: number, uv: number = this.#has.uvs ? vertex : NONE, position: number = vertex): void {
    this.mesh.face.push(position, uv, this.#has.normals ? vertex : NONE);
  }

  #facesOf(texture: number): Part {
    return this.faces.get(texture) ?? this.faces.getOrInsert(texture, new Part("triangles"));
  }

  #faceReader(element: Element): (row: Row) => void {
    const { mesh } = this;
    const [indices] = this.#require(element, "indices");
    const [[cornerUvs] = [], [texture] = []] = [find(element, "cornerUvs"), find(element, "texture")];
    const readColor = this.#has.colors ? undefined : this.#colorReader(element);
    return ({ values, lists }) => {
      const { data, length } = lists[indices];
      if (length > MODEL_LIMITS.polygonCorners) {
        throw this.#rows.error(`is past the limit of ${plural(MODEL_LIMITS.polygonCorners, "corner")}`);
      }
      const uvs = cornerUvs !== undefined && lists[cornerUvs].length === length * 2 ? lists[cornerUvs].data : undefined;
      mesh.face.count = 0;
      for (let i = 0; i < length; i++) {
        const vertex = this.#vertexAt(data[i]);
        if (uvs) mesh.addUv(uvs[i * 2], uvs[i * 2 + 1]);
        // Colours belong to positions, so a coloured face gets its own.
        const position = readColor ? mesh.copyPosition(vertex) : vertex;
        readColor?.(values);
        this.#addCorner(vertex, uvs && mesh.uvs.length / 2 - 1, position);
      }
      if (length >= 3) mesh.addFace(this.#facesOf(texture === undefined ? 0 : values[texture]));
    };
  }

  /** -1 starts a new strip. */
  #stripReader(element: Element): (row: Row) => void {
    const [indices] = this.#require(element, "indices");
    return ({ lists }) => {
      const { data, length } = lists[indices];
      for (let i = 0, run = 0; i < length; i++) {
        run = data[i] === -1 ? 0 : run + 1;
        if (run < 3) continue;
        this.mesh.face.count = 0;
        for (const back of run % 2 === 1 ? [2, 1, 0] : [1, 2, 0]) this.#addCorner(this.#vertexAt(data[i - back]));
        this.mesh.addFace(this.#facesOf(0));
      }
    };
  }
}
