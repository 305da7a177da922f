import type { Shell } from "../shell/shell.js";
import { tidy, type TidyOptions } from "../shell/tidy.js";
import { combine } from "./combine.js";

/** A shell after `tidy`. If that has left faces back to back, its union with nothing takes them out. */
export function tidied(shell: Shell, options: TidyOptions): Shell {
  if (!tidy(shell, options).isFolded) return shell;
  const unfolded = combine([{ shell, effect: "add" }]);
  tidy(unfolded, { ...options, needsMerging: true });
  return unfolded;
}
