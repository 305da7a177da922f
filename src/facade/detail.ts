import type { Solid } from "../roof/types.js";
import { coveringPieces } from "./covering/courses.js";
import type { Layout } from "./layout/layout.js";
import { addPlainBalcony, balconyPieces } from "./openings/balcony.js";
import { addFlatOpening, openingPiece } from "./openings/opening.js";
import { Piece, type PlacedPiece, placeOn } from "./pieces.js";
import { plainFittings } from "./plain-fittings.js";
import { bandPieces } from "./trim/bands.js";
import { framingPieces } from "./trim/framing.js";
import { rainwaterPieces } from "./trim/rainwater.js";
import { roofTrimPieces } from "./trim/roof-trim.js";
import { cornerPieces, pilasterPieces } from "./trim/uprights.js";

export const DETAILS = ["high", "medium", "low"] as const;

export type Detail = (typeof DETAILS)[number];

/** All the shells that stand on a solid at high detail. */
export function finePieces(layout: Layout): PlacedPiece[] {
  const { openings, balconies } = layout.plan;
  return [
    openings.flatMap((opening) => openingPiece(opening)),
    balconies.flatMap((balcony) => balconyPieces(balcony)),
    bandPieces(layout, "high"),
    cornerPieces(layout, true),
    pilasterPieces(layout),
    framingPieces(layout, false),
    roofTrimPieces(layout),
    rainwaterPieces(layout),
    coveringPieces(layout),
  ].flat();
}

/**
 * The same for the coarser levels, whose solid is bare.
 *
 * @param fitted The solid with its dormers and chimneys, if it has any.
 */
export function coarsePieces(layout: Layout, detail: "medium" | "low", fitted: Solid | undefined): PlacedPiece[] {
  const placed = [...bandPieces(layout, detail), ...(fitted ? plainFittings(fitted, layout, detail === "low") : [])];
  if (detail === "low") return placed;
  const flats = [...layout.openingsOn].flatMap(([wall, openings]) => {
    const piece = new Piece();
    for (const opening of openings) addFlatOpening(piece, opening);
    return placeOn(wall, piece, 0, 0);
  });
  const balconies = layout.plan.balconies.flatMap((balcony) => {
    const piece = new Piece();
    addPlainBalcony(piece, balcony);
    return placeOn(balcony.wall, piece, 0, 0);
  });
  return [placed, flats, balconies, cornerPieces(layout, false), framingPieces(layout, true)].flat();
}
