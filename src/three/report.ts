import type { Mesh } from "../mesh/types.js";
import type { RoofWarning } from "../roof/types.js";

/** With no listener the warnings go to the console, so that a replaced roof is never silent. */
export function report({ name, warnings }: Mesh, onWarning: ((warning: RoofWarning) => void) | undefined): void {
  for (const warning of warnings) {
    if (onWarning) onWarning(warning);
    else console.warn("Roofwright: %s: %s", name, warning.message);
  }
}
