// OBJ's statements, gathered into lists of corners by material.
import { fromSrgb, plural, quote } from "../../base/mod.ts";
import type { Geometry } from "../model/geometry.ts";
import { MODEL_LIMITS } from "../model/limits.ts";
import type { Vec3 } from "../model/material.ts";
import { polygonNormal, triangulate } from "./polygon.ts";
import type { Statement } from "./statements.ts";

/** Indices of a position, a UV and a normal, counted from 0; -1 for none. */
type Corner = [number, number, number];

export interface Part {
  topology: Geometry["topology"];
  /** The statement that names its material. */
  use?: Statement;
  /** The three numbers of each corner, one after another. */
  corners: number[];
}

/** These name or group things, and change nothing in an image. */
const IGNORED = new Set(["o", "g", "mg", "vp", "usemap", "maplib", "lod", "bevel", "c_interp", "d_interp"]);

export class ObjParser {
  readonly positions: number[] = [];
  /** Red, green and blue for the positions up to the last that has a colour. */
  readonly colors: number[] = [];
  readonly uvs: number[] = [];
  readonly normals: number[] = [];
  /** Normals that were worked out, apart from the file's so that those keep their numbers. Corners hold -2 - index. */
  readonly madeNormals: number[] = [];
  readonly parts = new Map<string, Part>();
  readonly libraries: Statement[] = [];
  readonly unsupported = new Set<string>();
  readonly #smoothingGroups = new Map<string, number[]>();
  /** In the current smoothing group, the made normal of each position. */
  #smoothing?: number[];
  #use?: Statement;
  /** The parts of the current material. */
  #current: Partial<Record<Part["topology"], Part>> = {};

  add(statement: Statement): void {
    const { keyword, words } = statement;
    switch (keyword) {
      case "v":
        return this.#addPosition(statement);
      case "vt": {
        const [u, v = 0] = statement.numbers(1);
        return void this.uvs.push(u, 1 - v);
      }
      case "vn": {
        const [x, y, z] = statement.numbers(3);
        return void this.normals.push(x, y, z);
      }
      case "f":
        return this.#addFace(statement);
      case "l":
        return this.#corners(statement, 2).forEach((to, i, all) =>
          i > 0 && this.#part("lines").push(...all[i - 1], ...to)
        );
      case "p":
        return this.#corners(statement, 1).forEach((corner) => this.#part("points").push(...corner));
      case "s":
        this.#smoothing = /^(off|0|)$/i.test(words[0] ?? "")
          ? undefined
          : this.#smoothingGroups.getOrInsert(words[0], []);
        return;
      case "usemtl":
        [this.#use, this.#current] = [statement, {}];
        return;
      case "mtllib":
        return void this.libraries.push(statement);
    }
    if (!/^[a-z_]\w*$/.test(keyword)) {
      throw statement.error(`${quote(keyword)} is not an OBJ statement`, "check that this is a Wavefront OBJ file");
    }
    if (!IGNORED.has(keyword)) this.unsupported.add(keyword);
  }

  #part(topology: Part["topology"]): number[] {
    this.#current[topology] ??= this.parts.getOrInsert(`${topology} ${this.#use?.rest() ?? ""}`, {
      topology,
      use: this.#use,
      corners: [],
    });
    return this.#current[topology].corners;
  }

  #addPosition(statement: Statement): void {
    const numbers = statement.numbers(3);
    if (numbers.length >= 6) {
      while (this.colors.length < this.positions.length) this.colors.push(1);
      this.colors.push(fromSrgb(numbers[3]), fromSrgb(numbers[4]), fromSrgb(numbers[5]));
    }
    this.positions.push(numbers[0], numbers[1], numbers[2]);
  }

  #corners(statement: Statement, least: number): Corner[] {
    if (statement.words.length < least) throw statement.fault(`needs ${plural(least, "vertex", "vertices")} or more`);
    const resolve = (word: string, count: number, keyword: string): number => {
      const number = Number(word);
      const index = number < 0 ? count + number : number - 1;
      if (Number.isInteger(index) && index >= 0 && index < count) return index;
      throw statement.error(
        `${quote(word)} is none of the ${plural(count, `"${keyword}" line`)} so far`,
        "they count from 1, or back from -1",
      );
    };
    return statement.words.map((word) => {
      const [position, uv, normal] = word.split("/");
      return [
        resolve(position, this.positions.length / 3, "v"),
        uv ? resolve(uv, this.uvs.length / 2, "vt") : -1,
        normal ? resolve(normal, this.normals.length / 3, "vn") : -1,
      ];
    });
  }

  #addFace(statement: Statement): void {
    const corners = this.#corners(statement, 3);
    if (corners.length > MODEL_LIMITS.polygonCorners) {
      throw statement.fault(`is past the limit of ${plural(MODEL_LIMITS.polygonCorners, "corner")}`);
    }
    const { positions } = this;
    const points = corners.map(([at]): Vec3 => [positions[at * 3], positions[at * 3 + 1], positions[at * 3 + 2]]);
    if (corners.some((corner) => corner[2] < 0)) this.#makeNormals(corners, polygonNormal(points));
    const part = this.#part("triangles");
    for (const i of corners.length === 3 ? [0, 1, 2] : triangulate(points)) {
      part.push(corners[i][0], corners[i][1], corners[i][2]);
    }
  }

  /** A face has a normal of its own, or in a smoothing group adds to those that its positions share. */
  #makeNormals(corners: Corner[], normal: Vec3): void {
    const { madeNormals: made } = this;
    const smoothing = this.#smoothing;
    const flat = smoothing ? -1 : made.push(...normal) / 3 - 1;
    for (const corner of corners) {
      const index = smoothing ? smoothing[corner[0]] ??= made.push(0, 0, 0) / 3 - 1 : flat;
      if (smoothing) { for (let i = 0; i < 3; i++) made[index * 3 + i] += normal[i]; }
      corner[2] = -2 - index;
    }
  }
}
