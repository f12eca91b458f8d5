// OBJ's statements, gathered into parts by material.
import { plural, quote } from "../../base/mod.ts";
import { type MeshBuilder, NONE, Part } from "../mesh/builder.ts";
import { Scanner } from "../mesh/scanner.ts";
import { MODEL_LIMITS } from "../model/limits.ts";
import { Statement } from "./statements.ts";

type Topology = Part["topology"];
type ListName = "v" | "vt" | "vn";

/** These name or group things, and change nothing in an image. */
const IGNORED = new Set(["o", "g", "mg", "vp", "usemap", "maplib", "lod", "bevel", "c_interp", "d_interp"]);

export class ObjParser {
  /** Each with the statement that names its material. */
  readonly parts = new Map<string, { part: Part; use?: Statement }>();
  readonly libraries: Statement[] = [];
  readonly unsupported = new Set<string>();
  /** A UV or a normal holds NaN or infinity. */
  hasNaN = false;
  readonly #numbers = new Float64Array(6);
  readonly #smoothingGroups = new Map<string, Map<number, number>>();
  readonly #absent = new Map<ListName, boolean>();
  #smoothing?: Map<number, number>;
  #use?: Statement;
  /** The parts of the current material. */
  #current: Partial<Record<Topology, Part>> = {};

  constructor(private readonly scanner: Scanner, private readonly mesh: MeshBuilder) {}

  parse(): this {
    const { scanner, mesh } = this;
    const numbers = this.#numbers;
    while (scanner.nextLine()) {
      if (scanner.take("v")) {
        const count = this.#readNumbers("v", 3, 3);
        mesh.addPosition(numbers[0], numbers[1], numbers[2]);
        if (count >= 6) mesh.setColor(numbers[3], numbers[4], numbers[5]);
      } else if (scanner.take("f")) this.#addFace();
      else if (scanner.take("vt")) {
        const count = this.#readNumbers("vt", 1, 0);
        mesh.addUv(numbers[0], count > 1 ? numbers[1] : 0);
      } else if (scanner.take("vn")) {
        this.#readNumbers("vn", 3, 0);
        mesh.normals.push3(numbers[0], numbers[1], numbers[2]);
      } else if (scanner.take("l")) this.#addChain("l", "lines");
      else if (scanner.take("p")) this.#addChain("p", "points");
      else this.#addStatement(new Statement(scanner));
    }
    return this;
  }

  #addStatement(statement: Statement): void {
    const { keyword, words: [group = "off"] } = statement;
    if (keyword === "s") {
      this.#smoothing = /^(off|0)$/i.test(group) ? undefined : this.#smoothingGroups.getOrInsert(group, new Map());
    } else if (keyword === "usemtl") [this.#use, this.#current] = [statement, {}];
    else if (keyword === "mtllib") this.libraries.push(statement);
    else if (!/^[a-z_]\w*$/.test(keyword)) {
      throw statement.error(`${quote(keyword)} is not an OBJ statement`, "check that this is a Wavefront OBJ file");
    } else if (!IGNORED.has(keyword)) this.unsupported.add(keyword);
  }

  #part(topology: Topology): Part {
    if (this.#current[topology]) return this.#current[topology];
    const [key, use] = [`${topology} ${this.#use?.rest() ?? ""}`, this.#use];
    return this.#current[topology] =
      this.parts.getOrInsertComputed(key, () => ({ part: new Part(topology), use })).part;
  }

  /** Reads the line into `#numbers`, and returns how many it has. The first `finite` of them may not be NaN. */
  #readNumbers(keyword: string, least: number, finite: number): number {
    let count = 0;
    for (; this.scanner.hasWord(); count++) {
      const value = this.scanner.number(count >= finite);
      if (count < this.#numbers.length) this.#numbers[count] = value;
      if (Number.isNaN(value)) this.hasNaN = true;
    }
    if (count < least) throw this.scanner.error(`${keyword} needs ${plural(least, "number")}, not ${count}`);
    return count;
  }

  /** Whether the whole file has no such line, although faces name them. */
  #isAbsent(name: ListName): boolean {
    return this.#absent.getOrInsertComputed(name, () => {
      const ahead = new Scanner(this.scanner.bytes, this.scanner.file);
      while (ahead.nextLine()) if (ahead.take(name)) return false;
      return true;
    });
  }

  /** Reads an index into a list of `count` items, and counts it from 0. */
  #readIndex(name: ListName, count: number): number {
    const { scanner, scanner: { at: start } } = this;
    const number = scanner.index();
    if (number !== undefined) {
      const index = number < 0 ? count + number : number - 1;
      if (index >= 0 && index < count && Number.isInteger(index)) return index;
    }
    // Some exporters write 0 for "none".
    const isNone = number === undefined || number === 0 ||
      (Number.isInteger(number) && count === 0 && this.#isAbsent(name));
    if (isNone && name !== "v") return NONE;
    const problem = `${quote(scanner.textFrom(start))} is none of the ${plural(count, `"${name}" line`)} so far`;
    throw scanner.error(problem, "they count from 1, or back from -1");
  }

  /** Adds a word such as `3/1/2` to the mesh's face. */
  #readCorner(): void {
    const { scanner, mesh } = this;
    const position = this.#readIndex("v", mesh.positionCount);
    const uv = scanner.takeSlash() ? this.#readIndex("vt", mesh.uvs.length / 2) : NONE;
    const normal = scanner.takeSlash() ? this.#readIndex("vn", mesh.normals.length / 3) : NONE;
    while (scanner.takeSlash()) scanner.index();
    mesh.face.push(position, uv, normal);
  }

  #addFace(): void {
    const { scanner, mesh, mesh: { face } } = this;
    for (face.count = 0; scanner.hasWord(); this.#readCorner()) {
      if (face.count < MODEL_LIMITS.polygonCorners) continue;
      throw scanner.error(`f is past the limit of ${plural(MODEL_LIMITS.polygonCorners, "corner")}`);
    }
    if (face.count < 3) throw scanner.error("f needs 3 vertices or more");
    mesh.addFace(this.#part("triangles"), this.#smoothing);
  }

  /** Adds points, or the lines that join them. */
  #addChain(keyword: string, topology: Topology): void {
    const { scanner, mesh, mesh: { face } } = this;
    const part = this.#part(topology);
    let count = 0;
    for (; scanner.hasWord(); count++) {
      // A corner within a chain ends one line and starts the next.
      if (topology === "lines" && count > 1) mesh.addCorner(part, face.corners[0], face.uvs[0]);
      face.count = 0;
      this.#readCorner();
      mesh.addCorner(part, face.corners[0], face.uvs[0]);
    }
    const least = topology === "lines" ? 2 : 1;
    if (count < least) throw scanner.error(`${keyword} needs ${plural(least, "vertex", "vertices")} or more`);
  }
}
