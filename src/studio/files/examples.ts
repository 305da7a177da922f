import { validateDocument } from "../../document/validate.js";
import type { RoofDocument } from "../../document/types.js";

const files = import.meta.glob("../../../examples/*.roof.json", { eager: true, import: "default" });

export const EXAMPLES: RoofDocument[] = Object.values(files).map((data) => validateDocument(data));

/** What a first visit opens. */
export const FIRST_EXAMPLE =
  EXAMPLES[
    Math.max(
      0,
      Object.keys(files).findIndex((path) => path.includes("farmhouse")),
    )
  ];
