import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The folders of src in the order that data passes through them, each with the folders that it may import. */
const LAYERS = {
  geometry: [],
  skeleton: ["geometry"],
  axis: ["geometry"],
  document: ["geometry"],
  roof: ["geometry", "skeleton", "axis", "document"],
  site: ["geometry", "document", "roof"],
  facade: ["geometry", "document", "roof"],
  mesh: ["geometry", "axis", "document", "roof", "facade"],
  formats: ["geometry", "skeleton", "axis", "document", "roof", "site", "facade", "mesh"],
  three: ["geometry", "document", "roof", "facade", "mesh"],
  studio: ["geometry", "skeleton", "axis", "document", "roof", "site", "facade", "mesh", "formats", "three"],
  cli: ["geometry", "skeleton", "axis", "document", "roof", "site", "facade", "mesh", "formats"],
};
/** Folders from which a layer may take types, but no code. */
const TYPES_ONLY = { document: ["skeleton"] };
const DRAWS = ["three", "studio"];

function layerRules([layer, allowed]) {
  const barred = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = barred.map((other) => ({
    regex: `^(\\.\\./)+${other}/`,
    allowTypeImports: TYPES_ONLY[layer]?.includes(other) ?? false,
    message: "Imports point up the layer table only.",
  }));
  const barredGlobals = [];
  if (layer !== "cli") {
    patterns.push({ regex: "^node:", message: "Only the command line touches Node." });
    barredGlobals.push("process", "Buffer");
  }
  if (!DRAWS.includes(layer)) {
    patterns.push({ regex: "^(three|react|react-dom|@react-three)(/|$)", message: "This layer does not draw." });
    barredGlobals.push("window", "document", "navigator", "localStorage");
  }
  return {
    files: [`src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }], "no-restricted-globals": ["error", ...barredGlobals] },
  };
}

export default tseslint.config(
  { ignores: ["dist", "out"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  Object.entries(LAYERS).map(layerRules),
);
