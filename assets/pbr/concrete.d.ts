// Written by `npm run textures`.
export { default } from "./maps.js";
