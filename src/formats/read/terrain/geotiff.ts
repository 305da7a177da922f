import { GeoTIFF, type GeoTIFFImage } from "geotiff";
import { RoofwrightError } from "../../../geometry/error.js";
import type { CellWindow } from "../../../site/terrain/height-grid.js";
import { malformed, ReadError } from "../error.js";
import { type GeoKeys, heightUnitOfKeys, systemOfKeys } from "./geo-keys.js";
import { metresNamed } from "./height-units.js";
import { TERRAIN_LIMITS } from "./limits.js";
import type { Raster, TerrainFile } from "./types.js";

const PIXEL_IS_POINT = 2;
const [RGB, PALETTE, YCBCR] = [2, 3, 6];
/** The package reads this far past what it needs of a directory, and so past the end of a small file. */
const READ_AHEAD = 1 << 16;

/** Reads the directory of a GeoTIFF's first image. The heights are its first band. */
export function openGeoTiff(file: TerrainFile): Promise<Raster> {
  return explaining(async () => {
    const image = await (await GeoTIFF.fromSource(sourceOf(file))).getImage();
    const directory = image.getFileDirectory();
    if ([RGB, PALETTE, YCBCR].includes(Number(await directory.loadValue("PhotometricInterpretation"))))
      throw malformed("it is a picture in colours, and not a grid of heights");
    for (const tag of ["GeoKeyDirectory", "GeoDoubleParams", "GeoAsciiParams", "GDAL_NODATA"] as const)
      await directory.loadValue(tag);
    const keys: GeoKeys = image.getGeoKeys() ?? {};
    const band = (await image.getGDALMetadata(0)) ?? {};
    const [scale, offset] = await scaleOf(image, keys, band);
    const noData = Math.fround(image.getGDALNoData() ?? NaN);
    return {
      columns: image.getWidth(),
      rows: image.getHeight(),
      cellAt: await cellFinder(image, keys),
      crs: await systemOfKeys(keys),
      metres: metresNamed(String(band.UNITTYPE)) ?? heightUnitOfKeys(keys),
      read: (windows, visit) =>
        explaining(async () => {
          for (const window of windows.flatMap((each) => inBands(each, image))) {
            const [left, top, right] = window;
            const values = await readWindow(image, window);
            for (let i = 0; i < values.length; i++) {
              if (Math.fround(values[i]) === noData) continue;
              visit(left + (i % (right - left)), top + Math.floor(i / (right - left)), values[i] * scale + offset);
            }
          }
        }),
    };
  });
}

function sourceOf(file: TerrainFile): Parameters<typeof GeoTIFF.fromSource>[0] {
  const fetchSlice = async (slice: {
    offset: number;
    length: number;
  }): Promise<typeof slice & { data: ArrayBuffer }> => {
    const { offset, length } = slice;
    if (length > TERRAIN_LIMITS.blockBytes) throw tooLarge();
    if (offset >= file.size || offset + length > file.size + READ_AHEAD) throw malformed("the GeoTIFF is cut short");
    return { offset, length, data: Uint8Array.from(await file.read(offset, length)).buffer };
  };
  return {
    fileSize: file.size,
    fetchSlice,
    fetch: (slices) => Promise.all(slices.map(async (slice) => (await fetchSlice(slice)).data)),
    close: async () => {},
  };
}

/** Inverts the affine map from the image to the coordinate system, which may be turned. */
async function cellFinder(image: GeoTIFFImage, keys: GeoKeys): Promise<Raster["cellAt"]> {
  const directory = image.getFileDirectory();
  const matrix = await directory.loadValue("ModelTransformation");
  const [tie, size] = [await directory.loadValue("ModelTiepoint"), await directory.loadValue("ModelPixelScale")];
  const [a, b, east, c, d, north] = matrix
    ? [matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7]]
    : tie && size
      ? [size[0], 0, tie[3] - tie[0] * size[0], 0, -size[1], tie[4] + tie[1] * size[1]]
      : [0, 0, 0, 0, 0, 0];
  const determinant = a * d - b * c;
  if (!determinant) throw malformed("the TIFF does not say where its cells lie; give it a grid with gdalwarp");
  const half = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  return ([x, y]) => [
    (d * (x - east) - b * (y - north)) / determinant - half,
    (a * (y - north) - c * (x - east)) / determinant - half,
  ];
}

/** A file with a vertical system may keep its scale and offset as a third axis. */
async function scaleOf(image: GeoTIFFImage, keys: GeoKeys, band: Record<string, unknown>): Promise<[number, number]> {
  const directory = image.getFileDirectory();
  const [tie, size] = [await directory.loadValue("ModelTiepoint"), await directory.loadValue("ModelPixelScale")];
  const hasAxis = keys.VerticalCSTypeGeoKey !== undefined && tie && size?.[2];
  const [scale, offset] = hasAxis ? [size[2], tie[5] - tie[2] * size[2]] : [1, 0];
  return [Number(band.SCALE ?? scale), Number(band.OFFSET ?? offset)];
}

/** The package unpacks all the strips or tiles of a window at once, so a window is cut into as many as memory allows. */
function inBands([left, top, right, bottom]: CellWindow, image: GeoTIFFImage): CellWindow[] {
  const [width, height] = [image.getTileWidth(), image.getTileHeight()];
  const blockBytes = width * height * image.getBytesPerPixel();
  if (!(blockBytes > 0)) throw malformed("the GeoTIFF's strips or tiles have no size");
  if (blockBytes > TERRAIN_LIMITS.blockBytes) throw tooLarge();
  const blocks = Math.max(1, Math.floor(TERRAIN_LIMITS.blockBytes / 8 / blockBytes));
  const [across, down] = image.isTiled ? [blocks * width, height] : [width, blocks * height];
  const bands: CellWindow[] = [];
  for (let y = top - (top % down); y < bottom; y += down) {
    for (let x = left - (left % across); x < right; x += across)
      bands.push([Math.max(left, x), Math.max(top, y), Math.min(right, x + across), Math.min(bottom, y + down)]);
  }
  return bands;
}

async function readWindow(image: GeoTIFFImage, window: CellWindow): Promise<ArrayLike<number>> {
  const [values] = await image.readRasters({ window: [...window], samples: [0] });
  if (!Number.isNaN(image.getGDALNoData())) return values;
  // The package gives 0 for the blocks that a sparse file leaves out, where its value for no data is NaN.
  const [left, top, right, bottom] = window;
  const [width, height] = [image.getTileWidth(), image.getTileHeight()];
  for (let row = top; row < bottom; row++) {
    for (let x = left - (left % width); x < right; x += width) {
      const block = Math.floor(row / height) * Math.ceil(image.getWidth() / width) + x / width;
      const tag = image.isTiled ? "TileByteCounts" : "StripByteCounts";
      if (Number(await image.getFileDirectory().loadValueIndexed(tag, block)) > 0) continue;
      const start = (row - top) * (right - left) - left;
      values.fill(NaN, start + Math.max(left, x), start + Math.min(right, x + width));
    }
  }
  return values;
}

function tooLarge(): ReadError {
  const limit = `the limit of ${TERRAIN_LIMITS.blockBytes / 1e6} MB`;
  return new ReadError("too-large", `a strip or tile is larger than ${limit}; use gdal_translate -co TILED=YES`);
}

async function explaining<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof RoofwrightError) throw error;
    throw malformed(`the GeoTIFF is damaged, or of a kind that cannot be read (${Object(error).message ?? error})`);
  }
}
