import type { Inferred } from "./infer.js";

/** One notice for a whole file, if anything was inferred. */
export function tellOf({ walls, roofs }: Inferred, notes: { warn(code: string, message: string): void }): void {
  if (walls + roofs === 0) return;
  const ridges = roofs > 0 ? `, which decided the ridges or gables of ${roofs}` : "";
  const buildings = walls === 1 ? "1 building" : `${walls} buildings`;
  notes.warn("neighbours", `party walls were found on ${buildings}${ridges}`);
}
