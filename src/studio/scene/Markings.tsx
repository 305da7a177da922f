import { useMemo, type ReactElement } from "react";
import { Vector3, type Box3 } from "three";
import { groundLevelOf } from "../../document/ground.js";
import { isCut, volumesOf } from "../../document/parts.js";
import { LINE_STYLES } from "../../formats/write/plan.js";
import type { Ring } from "../../geometry/ring.js";
import type { Model } from "../../mesh/types.js";
import { inTerrain } from "../../roof/build.js";
import type { Solid } from "../../roof/types.js";
import { footprintOf, remembered } from "../models/built.js";
import { shoreAt } from "../models/flood.js";
import { LINE_KINDS, linesByKind } from "../models/lines.js";
import { useStudied } from "../models/studied.js";
import { rainOf } from "../plan/overlays.js";
import type { Paths } from "../plan/pen.js";
import { useTool } from "../plan/tool.js";
import { COLOURS } from "../shell/colours.js";
import { useScreen } from "../state/screen.js";
import { useSettings } from "../state/settings.js";
import { selectedBuildings, useWork } from "../state/work.js";
import { Highlight } from "./Highlight.js";
import { Strokes } from "./Strokes.js";

/** The name of the group that a picture leaves out. */
export const SELECTION_MARKS = "selection";

const raisedSolidOf = remembered(({ building, solid }: Model): Solid => inTerrain(building, solid));

/** All that is drawn over the buildings. */
export function Markings({ site }: { site: Box3 }): ReactElement {
  const models = useStudied();
  const solids = useMemo(() => models.map(raisedSolidOf), [models]);
  const lines = useSettings((settings) => settings.lines);
  const rain = useSettings((settings) => settings.rain);
  const flood = useScreen((screen) => screen.flood);
  return (
    <>
      {lines && <RoofLines solids={solids} />}
      {rain && <Rain solids={solids} />}
      {flood !== undefined && <Flood models={models} height={flood} site={site} />}
      <group name={SELECTION_MARKS}>
        <SelectedFootprints />
        <Sketch level={site.getCenter(new Vector3()).y} />
        <Highlight />
      </group>
    </>
  );
}

function RoofLines({ solids }: { solids: Solid[] }): ReactElement[] {
  const paths = useMemo(() => LINE_KINDS.map((kind) => solids.flatMap((solid) => linesByKind(solid)[kind])), [solids]);
  return LINE_KINDS.map((kind, i) => (
    <Strokes key={kind} paths={paths[i]} colour={LINE_STYLES[kind].colour} width={2.5} />
  ));
}

function Rain({ solids }: { solids: Solid[] }): ReactElement {
  const paths = useMemo(() => solids.flatMap(rainOf), [solids]);
  return <Strokes paths={paths} colour={COLOURS.water} width={1.5} />;
}

/** Each building is flooded to a height above its own ground level. The water is drawn for the first. */
function Flood({ models, height, site }: { models: Model[]; height: number; site: Box3 }): ReactElement {
  const shore = useMemo(
    () => models.flatMap(({ building, solid }) => atHeight(shoreAt(solid, height), groundLevelOf(building) + height)),
    [models, height],
  );
  const level = models.length > 0 ? groundLevelOf(models[0].building) : Math.max(0, site.min.y);
  const [middle, size] = [site.getCenter(new Vector3()), site.getSize(new Vector3())];
  const margin = 0.15 * Math.max(size.x, size.z);
  return (
    <>
      <mesh
        position={[middle.x, level + height / 2, middle.z]}
        scale={[size.x + margin, Math.max(height, 0.01), size.z + margin]}
      >
        <boxGeometry />
        <meshLambertMaterial color={COLOURS.water} transparent opacity={0.55} depthWrite={false} />
      </mesh>
      <Strokes paths={shore} colour={COLOURS.shore} width={2.5} />
    </>
  );
}

/** With one building there is no doubt which is selected. */
function SelectedFootprints(): ReactElement {
  const document = useWork((work) => work.document);
  const selected = useWork((work) => work.selected);
  const paths = useMemo(() => {
    const buildings = document.buildings.length > 1 ? selectedBuildings({ document, selected }) : [];
    return buildings.flatMap((building) =>
      volumesOf(building).flatMap((volume) =>
        isCut(volume) ? [] : atHeight(footprintOf(volume), groundLevelOf(building) + volume.baseHeight + 0.03),
      ),
    );
  }, [document, selected]);
  return <Strokes paths={paths} colour={COLOURS.accent} width={2.5} />;
}

/** What is being drawn in the plan: on the ground, or over a hillside at its middle height. */
function Sketch({ level }: { level: number }): ReactElement {
  const height = useWork(({ document }) => (document.buildings.some(({ ground }) => ground) ? level : 0));
  const points = useTool((state) => state.points);
  const paths = useMemo(() => [points.map(([x, y]) => [x, y, height])], [points, height]);
  return <Strokes paths={paths} colour={COLOURS.accent} width={2.5} />;
}

function atHeight(rings: readonly Ring[], height: number): Paths {
  return rings.map((ring) => [...ring, ring[0]].map(([x, y]) => [x, y, height]));
}
