// A small rasteriser, so that the pictures of the docs come out the same on every machine and need no browser.
import { encode } from "fast-png";
import type { Role } from "../../src/document/types.js";
import { range } from "../../src/geometry/lists.js";
import { triangulate } from "../../src/mesh/triangulate.js";
import { seamsOf } from "../../src/roof/shell/seams.js";
import { seenFrom } from "../../src/roof/shell/shell.js";
import type { Solid } from "../../src/roof/types.js";

type Triple = readonly number[];

const SAMPLES = 2;
const INK = [58, 46, 44];
const COLOURS: Record<Role, Triple> = {
  roof: [214, 116, 84],
  wall: [246, 238, 222],
  gable: [238, 222, 190],
  trim: [255, 255, 255],
  floor: [150, 150, 150],
  glass: [110, 150, 180],
};
const LIGHT = [-0.5, -0.42, 0.76];

const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** A grid of solids, each fitted to its cell and seen from the south-east, as a PNG. */
export function drawSheet(rows: (Solid | undefined)[][], width: number, height: number, elevation = 30): Uint8Array {
  const columns = Math.max(...rows.map((row) => row.length));
  const data = new Uint8Array(3 * columns * width * rows.length * height).fill(255);
  rows.forEach((row, r) =>
    row.forEach((solid, c) => {
      if (!solid) return;
      const { pixels } = draw(solid, SAMPLES * width, SAMPLES * height, (elevation * Math.PI) / 180);
      for (let i = 0; i < 3 * width * height; i++) {
        const [channel, x, y] = [i % 3, Math.floor(i / 3) % width, Math.floor(i / 3 / width)];
        let sum = 0;
        for (let k = 0; k < SAMPLES ** 2; k++) {
          sum +=
            pixels[
              3 * ((SAMPLES * y + Math.floor(k / SAMPLES)) * SAMPLES * width + SAMPLES * x + (k % SAMPLES)) + channel
            ];
        }
        data[3 * ((r * height + y) * columns * width + c * width + x) + channel] = sum / SAMPLES ** 2;
      }
    }),
  );
  return encode({ width: columns * width, height: rows.length * height, data, channels: 3 }, { zlib: { level: 9 } });
}

class Canvas {
  readonly pixels: Uint8Array;
  private readonly nearness: Float64Array;

  constructor(
    private readonly width: number,
    height: number,
  ) {
    this.pixels = new Uint8Array(3 * width * height).fill(255);
    this.nearness = new Float64Array(width * height).fill(-Infinity);
  }

  triangle([a, b, c]: Triple[], colour: Triple): void {
    const area = (p: Triple, q: Triple, x: number, y: number): number =>
      (q[0] - p[0]) * (y - p[1]) - (q[1] - p[1]) * (x - p[0]);
    const whole = area(a, b, c[0], c[1]);
    for (let y = Math.ceil(Math.min(a[1], b[1], c[1])); y <= Math.max(a[1], b[1], c[1]); y++) {
      for (let x = Math.ceil(Math.min(a[0], b[0], c[0])); x <= Math.max(a[0], b[0], c[0]); x++) {
        const [u, v, w] = [area(b, c, x, y) / whole, area(c, a, x, y) / whole, area(a, b, x, y) / whole];
        if (Math.min(u, v, w) >= -1e-9) this.plot(x, y, u * a[2] + v * b[2] + w * c[2], colour);
      }
    }
  }

  /** Drawn a little nearer than it is, so that the faces that it borders do not hide it. */
  line(a: Triple, b: Triple): void {
    const steps = Math.ceil(Math.hypot(b[0] - a[0], b[1] - a[1])) + 1;
    for (let i = 0; i <= steps; i++) {
      const [x, y, near] = a.map((value, axis) => value + ((b[axis] - value) * i) / steps);
      for (let k = 0; k < 4; k++) this.plot(Math.floor(x) + (k % 2), Math.floor(y) + (k >> 1), near + 2, INK);
    }
  }

  private plot(x: number, y: number, near: number, colour: Triple): void {
    const i = y * this.width + x;
    if (near <= this.nearness[i]) return;
    this.nearness[i] = near;
    this.pixels.set(colour, 3 * i);
  }
}

function draw(solid: Solid, width: number, height: number, elevation: number): Canvas {
  const { vertices, faces } = solid;
  const [sin, cos] = [Math.sin(0.6), Math.cos(0.6)];
  const right = [cos, sin, 0];
  const down = [sin * Math.sin(elevation), -cos * Math.sin(elevation), -Math.cos(elevation)];
  const towards = [sin * Math.cos(elevation), -cos * Math.cos(elevation), Math.sin(elevation)];
  const seen = Array.from({ length: vertices.length / 3 }, (_, i) =>
    [right, down, towards].map((axis) => dot(axis, [...vertices.subarray(3 * i, 3 * i + 3)])),
  );
  const [xs, ys] = [0, 1].map((axis) => range(seen, (point) => point[axis]));
  const scale = 0.92 * Math.min(width / (xs[1] - xs[0]), height / (ys[1] - ys[0]));
  const screen = seen.map(([x, y, near]) => [
    width / 2 + scale * (x - (xs[0] + xs[1]) / 2),
    height / 2 + scale * (y - (ys[0] + ys[1]) / 2),
    scale * near,
  ]);

  const canvas = new Canvas(width, height);
  for (const { loops, normal, role } of faces) {
    const corners = loops.flat();
    const triangles = triangulate(loops, corners.flatMap(seenFrom(vertices, normal)));
    const colour = COLOURS[role].map((value) => value * (0.72 + 0.28 * dot(normal, LIGHT)));
    for (let i = 0; i < triangles.length; i += 3)
      canvas.triangle(
        triangles.slice(i, i + 3).map((k) => screen[corners[k]]),
        colour,
      );
  }
  for (const { from, to, face, across } of seamsOf(solid)) {
    const [a, b] = [faces[face], faces[across]];
    const hidden = (a.smoothing > 0 && a.smoothing === b.smoothing) || dot(a.normal, b.normal) > 0.9999;
    const facesViewer = dot(a.normal, towards) > 0 || dot(b.normal, towards) > 0;
    if (from < to && facesViewer && !hidden) canvas.line(screen[from], screen[to]);
  }
  return canvas;
}

/** Several solids as one, to be drawn together. */
export function together(solids: Solid[]): Solid {
  let first = 0;
  const faces = solids.flatMap((solid) => {
    const offset = first;
    first += solid.vertices.length / 3;
    return solid.faces.map((face) => ({
      ...face,
      loops: face.loops.map((loop) => loop.map((vertex) => vertex + offset)),
    }));
  });
  return { ...solids[0], vertices: Float64Array.from(solids.flatMap(({ vertices }) => [...vertices])), faces };
}
