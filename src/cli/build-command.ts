import { Command } from "commander";
import { formatOfFile, OUTPUT_FORMATS } from "../formats/write/formats.js";
import { checkTarget, TARGETS } from "../formats/write/targets.js";
import type { WriteSettings } from "../formats/write/types.js";
import { DETAILS, type Detail } from "../mesh/detail.js";
import { addGroup, between, choice, option, whole } from "./arguments.js";
import { addBuildingOptions } from "./building-options.js";
import type { BuildingFlags } from "./overrides.js";
import { addReadOptions, type ReadFlags } from "./read-options.js";
import { addTerrainOptions, type TerrainFlags } from "./terrain-options.js";

export interface ModelFlags extends ReadFlags, BuildingFlags, TerrainFlags {
  detail?: Detail;
  report?: string;
}

export interface BuildFlags extends ModelFlags, WriteSettings {
  output: string;
  threads?: number;
}

const EXAMPLES = `
Examples:
  roofwright build plan.dxf -o house.glb --roof gabled --pitch 40 --overhang 0.5
  roofwright build town.osm -o town.glb --merge --default-roof flat --report refused.json`;

export function buildCommand(): Command {
  const command = new Command("build")
    .summary("build roofed buildings from footprints")
    .description("Build roofed buildings from footprints. Flags override what the file says.")
    .argument("<input>", 'a file of footprints, or "-" for standard input')
    .requiredOption("-o, --output <file>", "a .glb, .gltf, .obj, .stl, .svg, .dxf, .city.json or .roof.json file")
    .addHelpText("after", EXAMPLES);
  addGroup(command, "Writing:", [
    choice("--target <engine>", "add colliders, levels of detail and lightmap UVs to a glTF file for", TARGETS),
    option("--merge", "join buildings into tiles, by material"),
    option("--tile-size <m>", "the side of a tile (default: 500)", between(1, 100_000)).implies({ merge: true }),
    option("--compress", "compress the geometry with meshopt"),
    option("--no-textures", "use plain colours"),
    option("--lods", "write all three levels of detail").conflicts("detail"),
    option("--share", "write each repeated window once (default: with a target, or over 50 buildings)"),
    option("--no-share", "write each building as one mesh"),
    option("--threads <n>", "threads for a .glb (default: up to 4, as the work is worth)", whole(1, 64)),
  ]);
  return addTerrainOptions(addModelOptions(command), true).action(async (input: string, flags: BuildFlags) => {
    const format = formatOfFile(flags.output);
    checkTarget(flags.target, format ? OUTPUT_FORMATS[format].options : []);
    const { build } = await import("./build.js");
    await build(input, flags);
  });
}

/** What `build` and `measure` share. */
export function addModelOptions(command: Command): Command {
  command.addOption(choice("--detail <level>", "the level of detail (default: high)", DETAILS));
  command.option("--report <file>", "list every refusal, repair and warning in a JSON file");
  return addGroup(addReadOptions(addBuildingOptions(command)), "Reading:", [
    option("--neighbours", "find party walls in a .roof.json too"),
    option("--no-neighbours", "roof each building as if it stood alone"),
  ]);
}
