/** What a document may hold. Anything past these is refused. */
export const LIMITS = {
  /** Characters of JSON in one file. */
  characters: 200_000_000,
  buildings: 500_000,
  /** Corners of one building, over all its rings and parts. */
  corners: 100_000,
  parts: 1_000,
  /** Points of all the lines of one building's ground. */
  groundPoints: 100_000,
  /** Edges of kind "join" in one volume. Each costs a union. */
  joins: 32,
  /** Metres from the origin. */
  coordinate: 1e9,
  /** Any height, width or offset, in metres. */
  length: 10_000,
  minPitch: 1,
  maxPitch: 89,
  storeys: 1_000,
  profilePoints: 64,
  /** Corners of one building, times the heights at which its profiles or its curved roof bend. */
  profilePieces: 400_000,
  /** Points at which the edges of one building's volumes and overhangs cross, seen from above. */
  crossings: 1_000_000,
  /** Pairs of faces of different volumes, and pairs of edges, whose extents overlap where volumes are joined. */
  facePairs: 500_000,
  edgePairs: 30_000_000,
  /** Entries in a volume's list of dormers, of chimneys or of skylights, and the count of one entry. */
  placements: 200,
  /** Dormers, chimneys, skylights and posts built on one building; the rest are left out with a warning. */
  fittings: 2_000,
  /** The corners of a building that has a style, a facade or trim, and its walls in metres and square metres. */
  detailedCorners: 10_000,
  detailedPerimeter: 20_000,
  detailedWallArea: 500_000,
  /** Entries in a volume's list of openings. */
  placedOpenings: 2_000,
  /** Windows and doors on one building. */
  openings: 20_000,
  /** Triangles of one building's openings, trim and covering. */
  detailTriangles: 5_000_000,
  /** A style's lists of alternatives, and the entries of each. */
  alternatives: 32,
  /** Bytes of a style's own file. */
  styleBytes: 1_000_000,
  /** A document's images and modules: how many, the bytes of one, and the bytes of all. */
  assets: 256,
  assetBytes: 32_000_000,
  allAssetBytes: 100_000_000,
  /** Pixels along either side of an image. Larger ones do not fit every graphics card. */
  imageSide: 8192,
  /** A module stands in every opening, so it must be light. */
  moduleTriangles: 50_000,
  moduleNodes: 10_000,
  moduleNesting: 64,
} as const;
