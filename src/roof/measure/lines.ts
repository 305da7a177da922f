import type { Point } from "../../geometry/ring.js";
import { DEGREE, dot, left, minus, unit } from "../../geometry/vector2.js";
import { tripleProduct } from "../../geometry/vector3.js";
import { between, planPoint } from "../../geometry/vertices.js";
import { type Seam, seamsOf } from "../shell/seams.js";
import { ANGLE_ROUNDOFF, MIN_FOLD } from "../tolerances.js";
import type { LineKind, RoofLine, SolidFace } from "../types.js";

type Faces = { vertices: ArrayLike<number>; faces: SolidFace[] };

/** Two slopes meet in a ridge, not a hip, when they face at least this far apart. */
const RIDGE_COSINE = Math.cos(150 * DEGREE);

/** Names the sides of the roof's faces. A change of pitch within one slope has no name. */
export function labelLines(solid: Faces): RoofLine[] {
  const lines: RoofLine[] = [];
  for (const seam of seamsOf(solid)) {
    const { from, to, face, across } = seam;
    if (across < 0 || solid.faces[face].role !== "roof") continue;
    // Rings that touch have two corners at one point.
    if (between(solid.vertices, from, to).every((component) => component === 0)) continue;
    const betweenSlopes = solid.faces[across].role === "roof";
    if (betweenSlopes && across <= face) continue;
    const kind = betweenSlopes ? foldKind(solid, seam) : borderKind(solid, seam);
    if (kind) lines.push({ kind, from, to, faces: [face, across] });
  }
  return lines;
}

function foldKind(solid: Faces, seam: Seam): LineKind | undefined {
  const [a, b] = [solid.faces[seam.face], solid.faces[seam.across]];
  const bend = convexity(solid, seam);
  if (Math.abs(bend) < MIN_FOLD || (a.smoothing > 0 && a.smoothing === b.smoothing)) return undefined;
  const [fallA, fallB] = [fallOf(a), fallOf(b)];
  // A slope that runs down onto another volume's flat roof makes a valley with it.
  if (!fallA || !fallB) return bend > 0 ? "ridge" : a.partIndex !== b.partIndex ? "valley" : undefined;
  const agreement = dot(fallA, fallB);
  if (agreement > Math.cos(MIN_FOLD)) return undefined;
  if (bend < 0) return "valley";
  return agreement < RIDGE_COSINE ? "ridge" : "hip";
}

function borderKind(solid: Faces, seam: Seam): LineKind | undefined {
  const [roof, other] = [solid.faces[seam.face], solid.faces[seam.across]];
  const drops = convexity(solid, seam) > 0;
  if (!drops && (other.part !== roof.part || other.partIndex !== roof.partIndex)) return "abutment";
  const fall = fallOf(roof);
  // A flat roof drains along the foot of its parapet.
  if (!fall) return drops || other.role === "gable" ? "eave" : "abutment";
  const inward = left(unit(minus(planPoint(solid.vertices, seam.to), planPoint(solid.vertices, seam.from))));
  const outflow = -dot(fall, inward) * Math.sign(roof.normal[2]);
  if (outflow > Math.SQRT1_2) return drops ? "eave" : "valley";
  if (!drops) return "abutment";
  return outflow < -Math.SQRT1_2 ? "ridge" : "rake";
}

/** The direction in plan that a face looks in, unless it is level. */
function fallOf({ normal }: SolidFace): Point | undefined {
  return Math.abs(normal[0]) + Math.abs(normal[1]) > ANGLE_ROUNDOFF ? unit([normal[0], normal[1]]) : undefined;
}

/** The sine of the angle between two faces: positive over a crest, negative in a hollow. */
function convexity({ vertices, faces }: Faces, { from, to, face, across }: Seam): number {
  const [a, b] = [faces[face].normal, faces[across].normal];
  const side = between(vertices, from, to);
  return tripleProduct(a, b, side) / Math.hypot(...side);
}
