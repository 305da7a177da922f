import type { MaterialRole } from "../document/types.js";
import { cornersOf } from "../geometry/extent.js";
import type { Point } from "../geometry/ring.js";
import type { Vector } from "../geometry/vector3.js";

/** Modelled tiles have the roof's colour, in three shades, but not its pattern. */
export const TILE_SHADES = { tile: 1, "light-tile": 1.16, "dark-tile": 0.82, underlay: 0.45 } as const;

export type Finish = MaterialRole | keyof typeof TILE_SHADES | "clay";

export interface PieceFace {
  finish: Finish;
  loop: number[];
  /** It shares normals with the smooth faces that it meets. */
  isSmooth: boolean;
  /** It is too thin for its texture to show, and so shares its vertices too. */
  isWire?: boolean;
}

/** A place and three directions at right angles. On a wall, `back` points into it. */
export interface Frame {
  origin: Vector;
  right: Vector;
  back: Vector;
  up: Vector;
}

export interface PlacedPiece {
  piece: Piece;
  frame: Frame;
  /** The face of the solid that it stands on. */
  face: number;
}

export interface LoftOptions {
  /** The last section joins the first, and there are no ends. */
  isLoop?: boolean;
  isSmooth?: boolean;
  /** The finish of the strip along each side of the sections, where it is not the shell's. */
  sides?: readonly (Finish | undefined)[];
}

export type Span = readonly [from: number, to: number];

/** A frame that only moves. */
export function frameAt(origin: Vector): Frame {
  return { origin, right: [1, 0, 0], back: [0, 1, 0], up: [0, 0, 1] };
}

/** A point of a piece on a wall: across it, up it and out from it. */
export function onWall(across: number, up: number, out: number): Vector {
  return [across, -out, up];
}

export function inFrame({ origin, right, back, up }: Frame, [x, y, z]: Vector): Vector {
  return [
    origin[0] + x * right[0] + y * back[0] + z * up[0],
    origin[1] + x * right[1] + y * back[1] + z * up[1],
    origin[2] + x * right[2] + y * back[2] + z * up[2],
  ];
}

/** A piece at some place across and up a wall, unless it is empty. */
export function placeOn(
  wall: Frame & { face: number },
  piece: Piece,
  across: number,
  up: number,
  out = 0,
): PlacedPiece[] {
  if (piece.faces.length === 0 && !piece.module) return [];
  const frame = { origin: inFrame(wall, onWall(across, up, out)), right: wall.right, back: wall.back, up: wall.up };
  return [{ piece, frame, face: wall.face }];
}

export function rectangleOf([left, right]: Span, [bottom, top]: Span): Point[] {
  return cornersOf([left, bottom, right, top]);
}

/** Some closed shells that are placed together, such as a window's frame, bars and sill. They may overlap. */
export class Piece {
  readonly vertices: number[] = [];
  readonly faces: PieceFace[] = [];
  /** A user's module that it holds, and the box on the wall that the module is to fill. */
  module?: { name: string; role: MaterialRole; width: number; height: number; back: number };

  /** @param key Given for a piece that is worth sharing. Pieces with one key have one shape. */
  constructor(readonly key?: string) {}

  /** Adds the shell that joins some sections, which have equally many corners. It faces outward however they are wound. */
  loft(finish: Finish, sections: readonly (readonly Vector[])[], options: LoftOptions = {}): this {
    const { isLoop = false, isSmooth = false, sides } = options;
    const [first, firstFace, corners] = [this.vertices.length / 3, this.faces.length, sections[0].length];
    for (const section of sections) for (const point of section) this.vertices.push(point[0], point[1], point[2]);
    for (let k = isLoop ? 0 : 1; k < sections.length; k++) {
      const near = first + corners * (k > 0 ? k - 1 : sections.length - 1);
      const far = first + corners * k;
      for (let i = 0; i < corners; i++) {
        const j = i + 1 < corners ? i + 1 : 0;
        this.faces.push({ finish: sides?.[i] ?? finish, loop: [near + i, near + j, far + j, far + i], isSmooth });
      }
    }
    if (!isLoop) {
      const last = first + corners * (sections.length - 1);
      this.faces.push({ finish, loop: sections[0].map((_, i) => first + corners - 1 - i), isSmooth: false });
      this.faces.push({ finish, loop: sections[0].map((_, i) => last + i), isSmooth: false });
    }
    return this.turnOutward(firstFace);
  }

  /** Adds a pyramid, which has the fewest triangles of any shell on that base. */
  pyramid(base: readonly Vector[], apex: Vector, baseFinish: Finish, sideFinish: Finish): this {
    const [first, firstFace] = [this.vertices.length / 3, this.faces.length];
    for (const point of [...base, apex]) this.vertices.push(...point);
    const loop = base.map((_, i) => first + i);
    this.faces.push({ finish: baseFinish, loop: loop.toReversed(), isSmooth: false });
    loop.forEach((from, i) => {
      this.faces.push({
        finish: sideFinish,
        loop: [from, loop[(i + 1) % loop.length], first + loop.length],
        isSmooth: false,
      });
    });
    return this.turnOutward(firstFace);
  }

  /** Adds a thin bar: a tetrahedron that is drawn round, with a third of the vertices. */
  wire(finish: Finish, corners: readonly Vector[]): this {
    this.pyramid(corners.slice(0, 3), corners[3], finish, finish);
    for (const face of this.faces.slice(-4)) face.isSmooth = face.isWire = true;
    return this;
  }

  /** Adds an outline on a wall, between two distances out from it. */
  slab(finish: Finish, outline: readonly Point[], out: Span): this {
    return this.loft(finish, [raised(outline, out[0]), raised(outline, out[1])]);
  }

  box(finish: Finish, across: Span, up: Span, out: Span): this {
    return this.slab(finish, rectangleOf(across, up), out);
  }

  /** Adds four corners on a wall as a very flat tetrahedron, which is closed with a third of a box's triangles. */
  plate(finish: Finish, corners: readonly Point[], out: number): this {
    const [a, b, c, d] = corners.map(([across, up], i) => onWall(across, up, out - (i % 2) * PLATE_THICKNESS));
    return this.pyramid([a, b, c], d, finish, finish);
  }

  private turnOutward(firstFace: number): this {
    const { vertices: v, faces } = this;
    const o = 3 * faces[firstFace].loop[0];
    let volume = 0;
    for (let f = firstFace; f < faces.length; f++) {
      const { loop } = faces[f];
      const a = 3 * loop[0];
      for (let i = 2; i < loop.length; i++) {
        const b = 3 * loop[i - 1];
        const c = 3 * loop[i];
        for (let x = 0; x < 3; x++) {
          const y = (x + 1) % 3;
          const z = (x + 2) % 3;
          const area = (v[b + y] - v[a + y]) * (v[c + z] - v[a + z]) - (v[b + z] - v[a + z]) * (v[c + y] - v[a + y]);
          volume += area * (v[a + x] - v[o + x]);
        }
      }
    }
    if (volume < 0) for (let f = firstFace; f < faces.length; f++) faces[f].loop.reverse();
    return this;
  }
}

/** In metres. */
const PLATE_THICKNESS = 0.004;

/** An outline on a wall, at some distance out from it. */
export function raised(outline: readonly Point[], out: number): Vector[] {
  return outline.map(([across, up]) => onWall(across, up, out));
}

/** Windows and the like are the same from one building, or one frame of a drag, to the next. So the latest are kept. */
const made = new Map<string, Piece>();
const MOST_KEPT_FACES = 100_000;
let keptFaces = 0;

/** The piece that a key stands for, which must not be changed. The key must hold all that `make` depends on. */
export function pieceFor(key: string, make: (piece: Piece) => void): Piece {
  const known = made.get(key);
  if (known) return known;
  const piece = new Piece(key);
  make(piece);
  keptFaces += piece.faces.length + 1;
  if (keptFaces > MOST_KEPT_FACES) {
    made.clear();
    keptFaces = piece.faces.length;
  }
  made.set(key, piece);
  return piece;
}
