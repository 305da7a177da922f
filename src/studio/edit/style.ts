import { statedMaterials, volumesOf } from "../../document/parts.js";
import { restyled } from "../../document/style-fields.js";
import type { Style } from "../../document/style-types.js";
import { facadeOf, styleOf, trimOf } from "../../document/style.js";
import type { Building, Roof, Volume } from "../../document/types.js";
import { STYLED_FIELDS } from "../../document/vocabulary.js";
import { patched } from "./settings.js";
import { tidy } from "./vector.js";
import { MAIN, volumeAt } from "./volumes.js";

/** The heights of a storey that a style can state, in metres. */
const STOREY_HEIGHTS = [2, 20] as const;
const MOST_STOREYS = 100;

/** The roof that the drawing tools give to a new building. */
export function drawnRoof({ centreLine }: Partial<Volume>): Pick<Roof, "shape" | "overhang"> {
  return { shape: centreLine ? "gabled" : "hipped", overhang: 0.4 };
}

/** A building, or one of its parts, in another style. The roof that it was drawn with is no choice of the user's. */
export function withStyle(building: Building, partIndex: number, style: Volume["style"]): Building {
  return restyled(building, (copy) => {
    const volume = volumeAt(copy, partIndex);
    const drawn = styleOf(volume, copy) || !style ? undefined : drawnRoof(volume);
    if (drawn?.shape === volume.roof.shape) volume.leftToStyle?.push("shape");
    if (drawn?.overhang === volume.roof.overhang) volume.leftToStyle?.push("overhang");
    if (style) volume.style = style;
    else delete volume.style;
  });
}

/** Drops all that a part, or a building's main volume, states against its style. Single edges stay as they are. */
export function givenToStyle(building: Building, partIndex: number): Building {
  if (!styleOf(volumeAt(building, partIndex), building)) return building;
  return restyled(building, (copy) => {
    const volume = volumeAt(copy, partIndex);
    volume.leftToStyle = [...STYLED_FIELDS];
    delete volume.height;
    // A part's walls and roof are what tell it from the rest, so it keeps those until it is asked itself.
    for (const each of partIndex === MAIN ? volumesOf(copy).filter((one) => one === copy || !one.style) : [volume]) {
      each.materials = {};
      delete each.facade;
      delete each.trim;
    }
  });
}

/** Gives a volume its style's dormers or chimneys in place of its own, or none at all. */
export function withStyleFittings<V extends Volume>(volume: V, kind: "dormers" | "chimneys", isLeft: boolean): V {
  if (!volume.leftToStyle) return volume;
  const others = volume.leftToStyle.filter((field) => field !== kind);
  return { ...volume, [kind]: [], leftToStyle: isLeft ? [...others, kind] : others };
}

/** The look of a volume as a style for others: its own style written out, with all that the volume changes of it. */
export function styleFrom(building: Building, volume: Volume): Style {
  const style = styleOf(volume, building) ?? {};
  const facade = facadeOf(volume, building);
  const { storeys = style.storeys, wallHeight, leftToStyle = [] } = volume;
  const storeyHeight = tidy(wallHeight / (storeys ?? 0));
  const fits = storeyHeight >= STOREY_HEIGHTS[0] && storeyHeight <= STOREY_HEIGHTS[1] && storeys! <= MOST_STOREYS;
  const lacks = (kind: "dormers" | "chimneys"): boolean => !leftToStyle.includes(kind) && volume[kind].length === 0;
  return patched(style, {
    ...(fits && volume.storeys !== undefined && { storeys, storeyHeight }),
    ...(lacks("dormers") && { dormers: false }),
    ...(lacks("chimneys") && { chimneys: false }),
    roof: patched(volume.roof, { direction: undefined }),
    facade: facade === false ? { windows: false, door: false, ground: false, top: false, gable: false } : facade,
    trim: trimOf(volume, building),
    materials: statedMaterials(building, volume),
  });
}
