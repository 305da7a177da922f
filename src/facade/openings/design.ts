import type { Balconies, Opening, OpeningKind } from "../../document/style-types.js";
import type { Extent } from "../../geometry/extent.js";

/** An opening with a value in every field. */
export type Design = Required<Omit<Opening, "module">> & Pick<Opening, "module">;

export type Railing = NonNullable<Balconies["railing"]>;

const WINDOW: Design = {
  kind: "window",
  shape: "square",
  width: 1.1,
  height: 1.45,
  sill: 0.95,
  reveal: 0.13,
  panes: [2, 2],
  lintel: "none",
  ledge: true,
  shutters: false,
  balcony: 0,
};

const DOOR: Design = { ...WINDOW, kind: "door", width: 1.05, height: 2.1, sill: 0.3, panes: [2, 3], ledge: false };

/** Ribbon and curtain glazing and shop fronts are as wide as their bays, and the last two as high as their storey. */
const USUAL: Record<OpeningKind, Design> = {
  window: WINDOW,
  ribbon: { ...WINDOW, kind: "ribbon", width: 4, height: 1.3, sill: 1.05, panes: [2, 1] },
  curtain: { ...WINDOW, kind: "curtain", width: 4, height: 20, sill: 0.15, reveal: 0.08, panes: [2, 1], ledge: false },
  shop: { ...WINDOW, kind: "shop", width: 4, height: 3.2, sill: 0.55, reveal: 0.16, panes: [2, 1], ledge: false },
  door: DOOR,
  "garage-door": { ...DOOR, kind: "garage-door", width: 2.5, sill: 0.04, panes: [4, 4] },
  "barn-door": { ...DOOR, kind: "barn-door", width: 2.8, height: 3, sill: 0.04 },
  ornament: { ...WINDOW, kind: "ornament", width: 0.5, height: 0.4, sill: 1.6, ledge: false },
};

/** In metres: the width of a surround, and how far each kind of lintel rises above its opening. */
export const SURROUND = 0.13;
export const LINTEL_HEIGHTS = { none: 0, plain: 0.22, keystone: 0.3, surround: SURROUND, hood: 0.34, pediment: 0.62 };
export const SHOP_FASCIA = 0.55;
export const LEDGE = 0.08;

export function designOf(opening: Opening, usualKind: OpeningKind): Design {
  const usual = USUAL[opening.kind ?? usualKind];
  const design: Design = {
    kind: usual.kind,
    shape: opening.shape ?? usual.shape,
    width: opening.width ?? usual.width,
    height: opening.height ?? usual.height,
    sill: opening.sill ?? usual.sill,
    reveal: opening.reveal ?? usual.reveal,
    panes: opening.panes ?? usual.panes,
    lintel: opening.lintel ?? usual.lintel,
    ledge: opening.ledge ?? usual.ledge,
    shutters: opening.shutters ?? usual.shutters,
    balcony: opening.balcony ?? usual.balcony,
    module: opening.module,
  };
  if (design.shape === "round") design.height = design.width = opening.width ?? opening.height ?? design.width;
  return design;
}

export function isDoor({ kind }: Pick<Opening, "kind">): boolean {
  return kind === "door" || kind === "garage-door" || kind === "barn-door";
}

/** Whether the openings of neighbouring bays run together into one. */
export function isContinuous({ kind }: Design): boolean {
  return kind === "ribbon" || kind === "curtain";
}

export function hasShutters({ kind, shape, shutters }: Design): boolean {
  return shutters && kind === "window" && shape !== "round";
}

export function hasLedge({ kind, shape, ledge }: Design): boolean {
  return ledge && shape !== "round" && kind !== "ornament";
}

/** How far what belongs to an opening reaches above it. */
export function headOf({ kind, lintel }: Design): number {
  return kind === "shop" ? SHOP_FASCIA : LINTEL_HEIGHTS[lintel];
}

/** How far what belongs to an opening reaches to each side of it. */
export function wingOf(design: Design): number {
  const { kind, lintel, width } = design;
  const framed = lintel === "none" && kind !== "shop" ? 0.06 : lintel === "hood" || lintel === "pediment" ? 0.24 : 0.16;
  return hasShutters(design) ? Math.max(framed, width / 2 + 0.04) : framed;
}

/** The area of wall that an opening takes up, with its lintel, ledge and shutters. */
export function areaOf(design: Design, middle: number, foot: number): Extent {
  const half = design.width / 2 + wingOf(design);
  const isRinged = design.shape === "round" && design.lintel !== "none";
  const below = isRinged ? SURROUND : hasLedge(design) ? LEDGE : 0;
  return [middle - half, foot - below - 0.01, middle + half, foot + design.height + headOf(design) + 0.01];
}

/** Rounded down to a centimetre, so that openings on walls of nearly one length are the same piece. */
export function inCentimetres(length: number): number {
  return Math.floor(length * 100 + 1e-6) / 100;
}

export function resized(design: Design, width: number, height: number): Design {
  const [across, up] = [inCentimetres(width), inCentimetres(height)];
  const round = design.shape === "round" && Math.min(across, up);
  return { ...design, width: round || across, height: round || up };
}
