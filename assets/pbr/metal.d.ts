export { default } from "./maps.js";
