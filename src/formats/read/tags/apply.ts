import { leaveToStyle } from "../../../document/style-fields.js";
import type { Building, RoofShape, StyledField } from "../../../document/types.js";
import { STYLED_FIELDS } from "../../../document/vocabulary.js";
import { coverFlatRoof } from "../../../site/auto-style.js";
import { guessOpenRoof, guessWalls } from "../../../site/guess.js";
import { isMapped, type Kind } from "../../../site/kinds.js";
import type { PlanSize } from "../../../site/plan-size.js";
import { usualWalls } from "../../../site/usual-forms.js";
import type { ReadOptions } from "../types.js";
import { fitCanopy } from "./canopies.js";
import { compose } from "./composed-shapes.js";
import { applyHeights } from "./heights.js";
import type { Mapped } from "./simple-3d.js";
import type { Tags } from "./tags.js";
import { COMPOSED_SHAPES, type ComposedShape } from "./words.js";

/** All that is known of a feature before it is made a building. */
export interface Description {
  tags: Tags;
  mapped: Mapped;
  kind: Kind;
  size: PlanSize;
  /** It is an outline with parts in it, which a guessed roof must not hide. */
  hasParts: boolean;
  style: Building["style"];
}

/** Sets what the tags state. What they leave open goes to the style, or is guessed. */
export function applyTags(building: Building, description: Description, options: ReadOptions): void {
  const { tags, mapped, kind, size, style } = description;
  const { roof, materials } = building;
  const shape = mapped.shape ?? options.defaultRoof;
  if (shape) roof.shape = isComposed(shape) ? COMPOSED_SHAPES[shape] : shape;
  if (mapped.orientation) roof.orientation = mapped.orientation;
  if (mapped.pitch !== undefined) roof.pitch = mapped.pitch;
  if (mapped.direction !== undefined) roof.direction = mapped.direction;
  if (mapped.roofMaterial) materials.roof = { ...mapped.roofMaterial };
  if (mapped.wallMaterial) materials.wall = { ...mapped.wallMaterial };
  building.roofOnly = kind === "canopy";
  let hasWalls = applyHeights(building, mapped, tags, options.levelHeight);
  const isSized = (): boolean => (roof.height ?? roof.pitch) !== undefined;
  // How a canopy fills its height depends on its shape, so that is guessed first.
  const isFlatCanopy = building.roofOnly && !shape && !isSized();
  if (isFlatCanopy) roof.shape = "flat";
  if (building.roofOnly) hasWalls = fitCanopy(building, tags, size, hasWalls);

  if (options.style === "auto") building.guessed = ["style"];
  if (isFlatCanopy) building.guessed = [...(building.guessed ?? []), "shape"];
  if (style)
    giveStyle(building, style, {
      shape: isFlatCanopy || shape !== undefined,
      orientation: mapped.orientation !== undefined,
      wallHeight: hasWalls,
    });
  if (hasWalls || isMapped(tags) || options.style === "auto") {
    const statesSize = (mapped.roofHeight ?? mapped.pitch) !== undefined || (isSized() && !isSizedByStyle(building));
    if (!hasWalls) guessWalls(building, kind, usualWalls(kind, size), options.levelHeight);
    const evidence = { tags, kind, size, shape: description.hasParts ? ("flat" as const) : undefined };
    guessOpenRoof(building, evidence, { shape: !shape && !isFlatCanopy, size: !statesSize });
    coverFlatRoof(building);
  }
  if (shape && isComposed(shape)) compose(building, shape, size);
}

function isComposed(shape: RoofShape | ComposedShape): shape is ComposedShape {
  return shape in COMPOSED_SHAPES;
}

function isSizedByStyle({ leftToStyle = [] }: Building): boolean {
  return leftToStyle.includes("pitch") && leftToStyle.includes("height");
}

function giveStyle(building: Building, style: Building["style"], known: Partial<Record<StyledField, boolean>>): void {
  const { roof, storeys, roofOnly, wallHeight } = building;
  const stated: typeof known = {
    ...known,
    pitch: roof.pitch !== undefined,
    height: roof.height !== undefined,
    direction: roof.direction !== undefined,
    storeys: storeys !== undefined,
    // Eaves would hang below a roof that starts at its base.
    overhang: roofOnly ? !building.posts : wallHeight === 0,
    thickness: roofOnly,
    parapet: roofOnly,
  };
  building.style = style;
  leaveToStyle(
    building,
    building,
    STYLED_FIELDS.filter((field) => !stated[field]),
  );
}
