// Every tolerance of the roof builder and the mesher. Sizes of real things, such as a parapet's width, are not here.

/**
 * In metres. Points nearer than this are one vertex, and a point within half of it of a line lies on that line. It is
 * well above the noise of corners rounded to six decimals, and above what float32 can tell apart 200 m from a mesh's
 * origin, yet far too small to see.
 */
export const WELD_DISTANCE = 5e-5;

/**
 * In metres. The same length, worked out in two ways, differs by less than this, even in map coordinates. It settles
 * comparisons and ties, and never moves a vertex.
 */
export const LENGTH_ROUNDOFF = 1e-6;

/** As a share of the summed squares of a polygon's coordinates: far more than doubles can lose in adding up its area. */
export const AREA_ROUNDOFF = 1e-12;

/** In radians. Directions that differ by less are parallel: a length's roundoff, seen from 10 m away. */
export const ANGLE_ROUNDOFF = 1e-7;

/** In radians. Faces that fold by less have no hip or valley between them: welding can turn a 1 m face this far. */
export const MIN_FOLD = WELD_DISTANCE;

/** In radians. Faces that open by less lie back to back: 5 cm from their common edge, they are still welded. */
export const MAX_FLAT_FOLD = 1e-3;

/** In metres. A triangle that is narrower may have no area in float32, which steps by about this 100 m from the origin. */
export const SLIVER_WIDTH = 1e-5;

/** In metres. How far a vertex can end up from its place after being welded in plan, in height, and in a second union. */
export const MAX_WELD_SHIFT = 8 * WELD_DISTANCE;

/** In metres. Bends of profiles this close in height are taken together, so that welding never has to part them. */
export const BEND_SEPARATION = 4 * WELD_DISTANCE;

/** In metres. A piece of a profile that rises less is a level step, since nobody draws to under a millimetre. */
export const MIN_RISE = 1e-3;

/** In metres. Walls of two volumes this near to one line are made flush: what rounding to a millimetre can do to both. */
export const FLUSH_DISTANCE = 2e-3;

/** In metres. Edges of a footprint this near to one line are in line: what rounding to a centimetre can do to both. */
export const IN_LINE_DISTANCE = 0.02;

/** In metres. How far a mapped or surveyed wall wanders from the straight wall that it stands for. */
export const SURVEY_NOISE = 0.2;

/** The sine of an angle. A face's corner that turns by less may come out straight or reflex in float32. */
export const MIN_CONVEX_TURN = 1e-4;

/** Rise for each metre of run. The same slope, worked out in two ways, differs by less than this. */
export const SLOPE_ROUNDOFF = 1e-9;

/** In metres. A bevel that grows out of a corner starts this near to it, so that both its ends weld to that corner. */
export const BEVEL_START = WELD_DISTANCE / 5;

/** In metres. A side that is added to an outline only to carry a face of its own is this long, well clear of welding. */
export const STUB_LENGTH = 0.01;

/** In metres. A building or roof this near to its stated height has that height, since nobody measures more finely. */
export const HEIGHT_TOLERANCE = 5e-4;
