import { touchesItself } from "../../geometry/noding.js";
import { isClosed } from "../shell/closure.js";
import { seenFrom, type Shell } from "../shell/shell.js";
import { stitch } from "../shell/stitch.js";
import { tidy, type TidyOptions } from "../shell/tidy.js";
import { WELD_DISTANCE } from "../tolerances.js";
import { combine } from "./combine.js";

/** A closed shell after `tidy`, with no faces back to back. */
export function tidied(shell: Shell, options: TidyOptions): Shell {
  const { isFolded, isWelded } = tidy(shell, options);
  // Welding can push a corner across a far side of its own face.
  return isFolded || (isWelded && hasNeck(shell)) ? regularised(shell, options) : shell;
}

/** As `tidied`, for a shell of pieces that were stacked on each other, which may have left it open between them. */
export function stitchedAndTidied(shell: Shell, options: TidyOptions): Shell {
  if (!options.needsMerging || isClosed(shell)) return tidied(shell, options);
  const { mayOverlap } = stitch(shell);
  return mayOverlap || tidy(shell, options).isFolded || hasNeck(shell) ? regularised(shell, options) : shell;
}

/** The union of a shell with nothing has no overlap, and nothing that is without width. */
function regularised(shell: Shell, options: TidyOptions): Shell {
  const regular = combine([{ shell, effect: "add" }]);
  tidy(regular, { ...options, needsMerging: true });
  return regular;
}

/** Whether a face's outline runs back along itself, as a step in a profile can leave it. It takes five corners to. */
function hasNeck({ vertices, faces }: Shell): boolean {
  return faces.some(
    ({ loops: [outline], normal }) =>
      outline.length > 4 && touchesItself(outline.map(seenFrom(vertices, normal)), WELD_DISTANCE),
  );
}
