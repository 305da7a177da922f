import type { Layout } from "../../facade/layout/layout.js";
import { isCovered } from "../../facade/covering/courses.js";
import { coveringOf } from "../../facade/covering/kinds.js";
import type { Finish } from "../../facade/pieces.js";
import { groupBy } from "../../geometry/lists.js";
import type { SolidFace } from "../../roof/types.js";
import { withCaps } from "../caps.js";
import { type Face, facetOf, type Polyhedron } from "../facet.js";
import { centreOf, type Layer, layTexture, storeysOf, type TexturedFacets, withNormals } from "../textured-facets.js";
import type { Model } from "../types.js";
import { distantWalls } from "./distant-walls.js";
import type { Palette } from "./palette.js";
import { withRecesses } from "./recesses.js";

/** The solid of a building with a facade or trim, without the shells that stand on it. */
export function bodyOf(model: Model, layout: Layout, palette: Palette): TexturedFacets {
  const { solid, detail = "high" } = model;
  const { elevations } = layout;
  const hasCaps = ({ partIndex }: SolidFace): boolean => {
    const { volume, trim } = elevations[partIndex + 1];
    return volume.roof.caps && !trim.ridgeTiles && !coveringOf(volume);
  };
  let polyhedron: Polyhedron = elevations.some(({ volume }) => volume.roof.caps) ? withCaps(solid, hasCaps) : solid;
  if (detail === "high") polyhedron = withRecesses(polyhedron, layout);
  const { vertices, faces } = polyhedron;
  const centre = centreOf(model);
  const distant = detail === "low" ? distantWalls(layout, palette) : undefined;

  const layers: Layer[] = [];
  const facets = faces.map((_, i) => facetOf(polyhedron, i, centre));
  for (const [partIndex, ofVolume] of groupBy(facets, ({ face }) => face.partIndex)) {
    const storeys = storeysOf(model, partIndex);
    const byMaterial = groupBy(
      ofVolume,
      ({ face, source }) =>
        distant?.get(source)?.material ?? palette.of(partIndex, finishOf(face, layout, detail === "high")),
    );
    for (const [material, own] of byMaterial) {
      if (distant?.get(own[0].source)?.paint)
        for (const facet of own) distant.get(facet.source)!.paint!(facet, vertices);
      else
        layTexture(
          material,
          own.filter(({ face }) => face.part !== "opening"),
          vertices,
          storeys,
        );
      layers.push({ material, facets: own });
    }
  }
  return withNormals(model, polyhedron, centre, layers);
}

function finishOf(face: Face, layout: Layout, isFine: boolean): Finish {
  const { role, part, partIndex, ring, edge } = face;
  if (part === "foundation") return "plinth";
  if (part === "chimney") return role === "wall" ? "chimney" : "dressing";
  if (part === "dormer" && (role === "wall" || role === "gable")) {
    // A wall dormer is of the wall's stuff. Any other has a front of joinery, and cheeks that are hung like the roof.
    const { volume, facade } = layout.elevations[partIndex + 1];
    const isOfWall = volume.dormers.some((dormer) => dormer.breaksEave && dormer.ring === ring && dormer.edge === edge);
    return isOfWall || facade === undefined ? role : role === "wall" ? "trim" : "roof";
  }
  return isFine && isCovered(layout, face) ? "underlay" : role;
}
