// A saved building names its style, and must build the same for ever. So a released style never changes.
import type { Style, StyleName } from "../style-types.js";
import { georgian } from "./georgian.js";
import { halfTimbered } from "./half-timbered.js";
import { industrial } from "./industrial.js";
import { japanese } from "./japanese.js";
import { mediterranean } from "./mediterranean.js";
import { modern } from "./modern.js";
import { nordic } from "./nordic.js";
import { parisian } from "./parisian.js";
import { suburban } from "./suburban.js";

export const STYLES: Record<StyleName, Style> = {
  suburban,
  georgian,
  "half-timbered": halfTimbered,
  parisian,
  nordic,
  mediterranean,
  industrial,
  modern,
  japanese,
};
