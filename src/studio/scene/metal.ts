import { DataTexture, EquirectangularReflectionMapping, type MeshStandardMaterial, SRGBColorSpace } from "three";

const [WIDTH, HEIGHT] = [128, 64];
/** From straight down to straight up. */
const [GROUND, HORIZON, ZENITH] = [
  [132, 134, 120],
  [226, 230, 234],
  [150, 178, 214],
];

let sky: DataTexture | undefined;

/**
 * Gives the metals of a user's modules a sky to reflect, without which they are black. It is not the whole scene's
 * environment, as that would light every wall, by night too.
 */
export function giveSkyToMetals(materials: readonly MeshStandardMaterial[]): void {
  for (const material of materials) {
    if (material.metalness === 0 || material.envMap) continue;
    material.envMap = sky ??= createSky();
    material.needsUpdate = true;
  }
}

function createSky(): DataTexture {
  const pixels = Uint8Array.from({ length: 4 * WIDTH * HEIGHT }, (_, i) => {
    const [channel, height] = [i % 4, (2 * Math.floor(i / 4 / WIDTH)) / (HEIGHT - 1) - 1];
    if (channel === 3) return 255;
    return height < 0 ? GROUND[channel] : HORIZON[channel] + height * (ZENITH[channel] - HORIZON[channel]);
  });
  const texture = new DataTexture(pixels, WIDTH, HEIGHT);
  return Object.assign(texture, {
    mapping: EquirectangularReflectionMapping,
    colorSpace: SRGBColorSpace,
    needsUpdate: true,
  });
}
