import type { Role } from "../../document/types.js";
import type { Point } from "../../geometry/ring.js";
import { distance, minus, moved, scaled } from "../../geometry/vector2.js";
import { heightOf, planPoint } from "../../geometry/vertices.js";
import type { HalfEdge } from "../plan/overlay.js";
import { outwardOf, type Side } from "../plan/plan.js";
import { type Link, traceLoops } from "../shell/loops.js";
import { withoutRepeats } from "../shell/stitch.js";
import {
  addFace,
  addFaces,
  addVertex,
  DOWN,
  emptyShell,
  faceLabel,
  leaningNormal,
  opposite,
  type Shell,
} from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";
import { type Bay, type HeightField, isContinuous, wallAlong } from "./height-field.js";

type Height = (point: Point) => number;

export interface RaiseOptions {
  /** The height of the floor, below the top of the walls at 0. */
  floor: number;
  thickness: number;
  /** A wall that rises more than this above the others ends in a gable. */
  gableRise: number;
  /** The height at which a wall ends and its gable begins. Without it, 0. */
  eaveHeightOf?: (wall: Side) => number;
}

/** A step this low is only rounding, and the two sides of it share their vertices. */
const SEAMLESS = 1e-10;
const NONE: readonly number[] = [];

/**
 * Gives a cover its depth, as a closed shell: down to the floor inside the walls, and a slab in the overhang. Walls,
 * fascias and the cliffs within a roof all come from one rule: a bay shows its side where its neighbour does not reach.
 */
export function raise(cover: HeightField, options: RaiseOptions): Shell {
  return new Raising(cover, options).finish();
}

class Raising {
  private readonly shell = emptyShell();
  private readonly points: Point[];
  /** The vertices above each point, as linked lists, and the point below each vertex. */
  private readonly latest: number[];
  private readonly earlier: number[] = [];
  private readonly nodes: number[] = [];
  /** The points that divide an edge wherever two of the heights that bound its sides change order. */
  private readonly stations = new Map<HalfEdge, number[]>();
  private readonly gables = new Set<Side>();
  private readonly floorSides: Link[] = [];
  private readonly floor: Height = () => this.options.floor;

  constructor(
    private readonly cover: HeightField,
    private readonly options: RaiseOptions,
  ) {
    this.points = [...cover.points];
    this.latest = this.points.map(() => -1);
  }

  finish(): Shell {
    const { shell } = this;
    const bays = [...this.cover.bays.values()];
    for (const bay of bays) this.findGables(bay);
    for (const bay of bays) {
      for (const loop of bay.loops) for (const edge of loop) this.addSides(bay, edge);
    }
    const sides = shell.faces.slice();
    for (const bay of bays) this.addTopAndSoffit(bay);
    for (const face of sides) face.loops[0] = this.withColumns(face.loops[0]);
    const floors = traceLoops(this.floorSides, (vertex) => planPoint(shell.vertices, vertex));
    const loops = floors.map((loop) => loop.map(({ from }) => from).reverse());
    addFaces(shell, loops, faceLabel("floor", DOWN));
    return shell;
  }

  private findGables({ loops, patch }: Bay): void {
    const rises = (node: number, wall: Side): boolean =>
      patch.heightAt(this.points[node]) > this.topOf(wall) + this.options.gableRise;
    for (const loop of loops) {
      for (const edge of loop) {
        const wall = wallAlong(edge);
        if (wall && (rises(edge.from, wall) || rises(edge.to, wall))) this.gables.add(wall);
      }
    }
  }

  private topOf(wall: Side): number {
    return this.options.eaveHeightOf?.(wall) ?? 0;
  }

  private bottomOf({ inside, patch }: Bay): Height {
    return inside ? this.floor : (point) => patch.heightAt(point) - this.options.thickness;
  }

  private vertexAt(node: number, height: Height): number {
    const z = height(this.points[node]);
    let found = -1;
    // The oldest wins, so that a later vertex within reach of the same height cannot change the answer.
    for (let vertex = this.latest[node]; vertex >= 0; vertex = this.earlier[vertex]) {
      if (Math.abs(heightOf(this.shell.vertices, vertex) - z) <= WELD_DISTANCE) found = vertex;
    }
    if (found >= 0) return found;
    this.nodes.push(node);
    this.earlier.push(this.latest[node]);
    return (this.latest[node] = addVertex(this.shell, this.points[node], z));
  }

  private divide(edge: HalfEdge, heights: Height[]): readonly number[] {
    const known = this.stations.get(edge);
    if (known) return known;
    const start = this.points[edge.from];
    const end = this.points[edge.to];
    const shares = crossings(heights, start, end);
    if (shares.length === 0) return NONE;
    const stations: number[] = [];
    for (const share of shares) {
      const point = moved(start, minus(end, start), share);
      if (distance(point, this.points[stations.at(-1) ?? edge.from]) < WELD_DISTANCE / 100) continue;
      stations.push(this.points.push(point) - 1);
      this.latest.push(-1);
    }
    this.stations.set(edge, stations).set(edge.twin, stations.toReversed());
    return stations;
  }

  private addTopAndSoffit(bay: Bay): void {
    const top = bay.patch.facing;
    addFace(this.shell, this.loopsAt(bay, bay.patch.heightAt), top);
    if (bay.inside) return;
    const loops = this.loopsAt(bay, this.bottomOf(bay)).map((loop) => loop.reverse());
    addFace(this.shell, loops, faceLabel("trim", opposite(top.normal), top));
  }

  private loopsAt({ loops }: Bay, height: Height): number[][] {
    return loops.map((loop) => {
      const vertices = [];
      for (const edge of loop) {
        vertices.push(this.vertexAt(edge.from, height));
        for (const node of this.stations.get(edge) ?? NONE) vertices.push(this.vertexAt(node, height));
      }
      return vertices;
    });
  }

  private addSides(bay: Bay, edge: HalfEdge): void {
    const neighbour = this.cover.bays.get(edge.twin.cell);
    if (neighbour?.inside === bay.inside && isContinuous(bay, neighbour, edge, this.points, SEAMLESS)) return;
    const wall = wallAlong(edge);
    const top = bay.patch.heightAt;
    const bottom = this.bottomOf(bay);
    const heights = neighbour ? [top, bottom, neighbour.patch.heightAt, this.bottomOf(neighbour)] : [top, bottom];
    if (this.gables.has((wall ?? wallAlong(edge.twin))!))
      heights.push(() => this.topOf((wall ?? wallAlong(edge.twin))!));
    const stations = [edge.from, ...this.divide(edge, heights), edge.to];
    const own = wall ?? edge.borders[0]?.segment;
    const normal = leaningNormal(own ? outwardOf(own) : scaled(outwardOf(edge.twin.borders[0].segment), -1), 0);

    const addBand = (role: Role, low: Height, high: Height): void => {
      for (let i = 1; i < stations.length; i++) {
        const a = stations[i - 1];
        const b = stations[i];
        const corners = [this.vertexAt(a, low), this.vertexAt(b, low), this.vertexAt(b, high), this.vertexAt(a, high)];
        if (low === this.floor && !neighbour?.inside) this.floorSides.push({ from: corners[0], to: corners[1] });
        if (corners[0] === corners[3] && corners[1] === corners[2]) continue;
        addFace(
          this.shell,
          [withoutRepeats(corners)],
          faceLabel(role, normal, bay.inside ? wall?.source : bay.patch.facing),
        );
      }
    };

    const within =
      (height: Height): Height =>
      (point) =>
        Math.max(bottom(point), Math.min(top(point), height(point)));
    const under = neighbour ? within(heights[3]) : top;
    if (wall && this.gables.has(wall)) {
      const plate: Height = (point) => Math.max(bottom(point), Math.min(this.topOf(wall), under(point)));
      addBand("wall", bottom, plate);
      addBand("gable", plate, under);
    } else {
      addBand(bay.inside ? "wall" : "trim", bottom, under);
    }
    if (neighbour) addBand(bay.inside ? "gable" : "trim", within(heights[2]), top);
  }

  /** Puts into each vertical side the vertices that other faces have on it. */
  private withColumns(loop: number[]): number[] {
    const z = (vertex: number): number => heightOf(this.shell.vertices, vertex);
    const filled: number[] = [];
    loop.forEach((from, i) => {
      const to = loop[(i + 1) % loop.length];
      const first = filled.push(from);
      if (this.nodes[from] !== this.nodes[to]) return;
      for (let vertex = this.latest[this.nodes[from]]; vertex >= 0; vertex = this.earlier[vertex]) {
        if ((z(vertex) - z(from)) * (z(to) - z(vertex)) > 0) filled.push(vertex);
      }
      if (filled.length > first + 1) {
        filled.push(...filled.splice(first).sort((a, b) => Math.abs(z(a) - z(from)) - Math.abs(z(b) - z(from))));
      }
    });
    return filled;
  }
}

/** The shares of the way from `start` to `end` at which two heights cross, in order. */
function crossings(heights: Height[], start: Point, end: Point): number[] {
  const first = heights.map((height) => height(start));
  const last = heights.map((height) => height(end));
  const shares: number[] = [];
  for (let i = 0; i < heights.length; i++) {
    for (let j = 0; j < i; j++) {
      const before = first[i] - first[j];
      const after = last[i] - last[j];
      if (before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) > WELD_DISTANCE) {
        shares.push(before / (before - after));
      }
    }
  }
  return shares.length > 1 ? shares.sort((a, b) => a - b) : shares;
}
