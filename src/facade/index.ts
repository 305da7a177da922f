export { type BuiltOpening, buildOpenings } from "./built-openings.js";
