import type { Vector } from "../../geometry/vector3.js";
import { vertexAt } from "../../geometry/vertices.js";
import type { LineKind, Solid } from "../../roof/types.js";
import { remembered } from "./built.js";

export const LINE_KINDS: readonly LineKind[] = ["ridge", "hip", "valley", "abutment", "rake", "eave"];

export const linesByKind = remembered(({ vertices, lines }: Solid): Record<LineKind, Vector[][]> => {
  const byKind: Record<LineKind, Vector[][]> = { ridge: [], hip: [], valley: [], rake: [], eave: [], abutment: [] };
  for (const { kind, from, to } of lines) byKind[kind].push([vertexAt(vertices, from), vertexAt(vertices, to)]);
  return byKind;
});
