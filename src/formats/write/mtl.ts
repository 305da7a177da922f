import { linearColour } from "../../mesh/materials.js";
import { type SurfaceImage, surfaceOf } from "../../mesh/surface.js";
import type { MeshMaterial } from "../../mesh/types.js";
import { decimal, type MaterialTable } from "./text.js";
import { tinterOf } from "./tint.js";
import type { OutputFile } from "./types.js";

/** Past this many painted images, further materials keep their colour and go without a texture. */
const MOST_IMAGES = 200;

/** The MTL file, then its images. */
export async function writeMtl(table: MaterialTable, stem: string, textured: boolean): Promise<OutputFile[]> {
  const images = new MtlImages(stem);
  const lines = [];
  for (const [i, material] of table.materials.entries()) {
    lines.push(`newmtl ${table.nameOf(i)}`, ...(await describe(material, textured ? images : undefined)), "");
  }
  const data = new TextEncoder().encode(lines.join("\n"));
  return [{ name: `${stem}.mtl`, mediaType: "model/mtl", data }, ...images.files.values()];
}

async function describe(material: MeshMaterial, images: MtlImages | undefined): Promise<string[]> {
  const { size, roughness, metalness, colour, normal, roughnessMap } = surfaceOf(material);
  const isPbr = Boolean(material.pbr ?? material.own ?? normal);
  const lines = isPbr ? ["Ks 0.5 0.5 0.5", "illum 2"] : ["Ks 0 0 0", "illum 1"];
  if (isPbr && !roughnessMap) lines.push(`Pr ${decimal(roughness, 4)}`, `Pm ${decimal(metalness, 4)}`);
  const diffuse = `Kd ${linearColour(material.colour)
    .map((channel) => decimal(channel, 4))
    .join(" ")}`;
  if (!images) return [...lines, diffuse];

  const scale = `-s ${decimal(1 / size[0], 6)} ${decimal(1 / size[1], 6)} 1`;
  // Blender ignores Kd beside map_Kd, so our pale images have their colour painted in. A user's stay as they are.
  const painted = colour && !material.own && (await images.painted(colour, material.colour));
  lines.push(...(painted ? ["Kd 1 1 1", `map_Kd ${scale} ${painted}`] : [diffuse]));
  if (colour && material.own) lines.push(`map_Kd ${scale} ${await images.unchanged(colour)}`);
  // Blender reads a normal map from map_Bump, and most others from norm.
  if (normal)
    for (const statement of ["map_Bump", "norm"]) lines.push(`${statement} ${scale} ${await images.unchanged(normal)}`);
  if (roughnessMap) lines.push(`map_Pr ${scale} ${await images.unchanged(roughnessMap)}`);
  return lines;
}

/** The images beside an MTL file, each once. Both methods return the file's name. */
class MtlImages {
  readonly files = new Map<string, OutputFile>();
  private readonly tinters = new Map<string, Awaited<ReturnType<typeof tinterOf>>>();
  private paintedCount = 0;

  constructor(private readonly stem: string) {}

  async unchanged(image: SurfaceImage): Promise<string> {
    const name = `${this.stem}-${image.key}.${image.mediaType === "image/png" ? "png" : "jpg"}`;
    if (!this.files.has(name)) this.files.set(name, { name, mediaType: image.mediaType, data: await image.load() });
    return name;
  }

  async painted(image: SurfaceImage, colour: string): Promise<string | undefined> {
    const name = `${this.stem}-${image.key}-${colour.slice(1)}.png`;
    if (this.files.has(name)) return name;
    if (this.paintedCount++ >= MOST_IMAGES) return undefined;
    const tint = this.tinters.get(image.key) ?? (await tinterOf(image));
    this.tinters.set(image.key, tint);
    this.files.set(name, { name, mediaType: "image/png", data: tint(colour) });
    return name;
  }
}
