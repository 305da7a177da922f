import { UNITS } from "../vocabulary.js";

const NAMES: [RegExp, number][] = [
  [/^(us[ _-]?(survey[ _])?(ft|foot|feet)|(ft|foot)[ _]?us)$/i, UNITS["us-ft"]],
  [/^(ft|foot|feet)$/i, UNITS.ft],
  [/^(m|met(er|re)s?)$/i, 1],
  [/^(dm|decimet(er|re)s?)$/i, 0.1],
  [/^(cm|centimet(er|re)s?)$/i, UNITS.cm],
  [/^(mm|millimet(er|re)s?)$/i, UNITS.mm],
];

/** Metres in a unit that a raster's band names. */
export function metresNamed(name: string): number | undefined {
  return NAMES.find(([pattern]) => pattern.test(name.trim()))?.[1];
}

/** Splits WKT that may have a vertical system into its horizontal one and the metres in its unit of height. */
export function splitSystem(text: string): { crs: string; metres: number | undefined } {
  const vertical = /,\s*(VERT_?CS|VERTCRS)\[/i.exec(text);
  if (!vertical) return { crs: text, metres: undefined };
  const unit = /UNIT\["[^"]{0,100}",\s*([\d.]+)/i.exec(text.slice(vertical.index));
  const crs = text.slice(0, vertical.index).replace(/^\s*(COMPD_CS|COMPOUNDCRS)\["[^"]*",\s*/i, "");
  return { crs, metres: Number(unit?.[1]) || undefined };
}
