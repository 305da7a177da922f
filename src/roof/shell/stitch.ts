import { append, cyclic } from "../../geometry/lists.js";
import { heightOf, planPoint } from "../../geometry/vertices.js";
import { nodeSegments } from "../plan/overlay.js";
import { WELD_DISTANCE } from "../tolerances.js";
import { type Seam, seamsOf } from "./seams.js";
import { addVertex, type Shell } from "./shell.js";

/**
 * Closes the level gaps between pieces that were stacked on each other, leaving no T-junction. Says whether a piece may
 * lie on a ledge of another, so that faces are left back to back.
 */
export function stitch(shell: Shell, isSeamHeight: (z: number) => boolean = () => true): { mayOverlap: boolean } {
  const z = (seam: Seam): number => heightOf(shell.vertices, seam.from);
  const open = seamsOf(shell).filter(
    (seam) => seam.across < 0 && isSeamHeight(z(seam)) && isSeamHeight(heightOf(shell.vertices, seam.to)),
  );
  const levels: Seam[][] = [];
  open.sort((a, b) => z(a) - z(b));
  open.forEach((seam, i) =>
    i > 0 && z(seam) - z(open[i - 1]) <= WELD_DISTANCE ? levels.at(-1)!.push(seam) : levels.push([seam]),
  );

  const welded = new Map<number, number>();
  const detours = new Map<number, { to: number; via: number[] }[]>();
  let mayOverlap = false;
  for (const seams of levels) {
    const looks = (way: number): boolean => seams.some(({ face }) => shell.faces[face].normal[2] === way);
    mayOverlap ||= looks(1) && looks(-1);
    const segments = seams.map(({ from, to }) => ({
      from: planPoint(shell.vertices, from),
      to: planPoint(shell.vertices, to),
    }));
    const { points, starts, origins, routes } = nodeSegments(segments);
    const vertices = points.map((point) => addVertex(shell, point, z(seams[0])));
    seams.forEach(({ from, to }, i) => {
      welded.set(from, vertices[origins[i]]);
      welded.set(to, vertices[routes[i].length > 0 ? starts[routes[i].at(-1)! ^ 1] : origins[i]]);
      if (routes[i].length > 1)
        append(detours, from, { to, via: routes[i].slice(1).map((half) => vertices[starts[half]]) });
    });
  }

  for (const face of shell.faces) {
    if (!face.loops.some((loop) => loop.some((vertex) => welded.has(vertex)))) continue;
    const loops = face.loops.map((loop) =>
      loop.flatMap((from, i) => {
        const detour = detours.get(from)?.find(({ to }) => to === cyclic(loop, i + 1));
        return [welded.get(from) ?? from, ...(detour?.via ?? [])];
      }),
    );
    face.loops = loops.map(withoutRepeats).filter((loop) => loop.length > 2);
  }
  shell.faces = shell.faces.filter(({ loops }) => loops.length > 0);
  return { mayOverlap };
}

export function withoutRepeats(loop: number[]): number[] {
  return loop.filter((vertex, i) => vertex !== loop[(i + 1) % loop.length]);
}
