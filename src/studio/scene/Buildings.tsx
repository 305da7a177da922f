import { useThree } from "@react-three/fiber";
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { Raycaster, Vector2, type Group } from "three";
import { groundLevelOf } from "../../document/ground.js";
import type { Building } from "../../document/types.js";
import type { Vector } from "../../geometry/vector3.js";
import type { Mesh } from "../../mesh/types.js";
import type { SolidFace } from "../../roof/types.js";
import { MeshView } from "../../three/mesh-view.js";
import { partIndexAt } from "../edit/pick.js";
import { selectBuilding } from "../edit/selecting.js";
import { volumeAt } from "../edit/volumes.js";
import { ownerAt } from "../models/alone.js";
import { withoutMembers } from "../models/batch.js";
import { edgeUnder } from "../models/faces.js";
import { shownOf } from "../models/shown.js";
import { useStage, type Stage } from "../models/stage.js";
import { complain } from "../state/messages.js";
import { useSettings } from "../state/settings.js";
import { currentWork, select, soleVolume } from "../state/work.js";
import { giveSkyToMetals } from "./metal.js";

/** What a triangle belongs to. The faces of a batch are not known. */
type Identify = (triangle: number) => { building: Building; face?: SolidFace };

/** Pixels that a press may wander and still be a click, not an orbit. */
const WANDER = 6;

export function Buildings(): ReactElement {
  const { live, batches, assets } = useStage();
  const group = useRef<Group>(null);
  usePicking(group);
  return (
    <group ref={group}>
      {live.map(({ building, model }, i) => {
        const { mesh } = shownOf(model, assets);
        const identify: Identify = (triangle) => ({ building, face: model.solid.faces[mesh.sources[triangle]] });
        return <Shown key={i} mesh={mesh} identify={identify} />;
      })}
      {batches.map((batch) => (
        <Batch key={batch.key} batch={batch} />
      ))}
    </group>
  );
}

function Batch({ batch: { mesh, members, hidden } }: { batch: Stage["batches"][number] }): ReactElement {
  const shown = useMemo(() => withoutMembers(mesh, hidden), [mesh, hidden.join()]);
  return <Shown mesh={shown} identify={(triangle) => ({ building: members[mesh.sources[triangle]] })} />;
}

function Shown({ mesh, identify }: { mesh: Mesh; identify: Identify }): ReactElement {
  const invalidate = useThree((state) => state.invalidate);
  const look = useSettings((settings) => settings.look);
  const [view] = useState(() => new MeshView());
  useLayoutEffect(() => {
    view.show(mesh, look).then(
      () => invalidate(),
      (error) => complain("A material is drawn without its images", error),
    );
    giveSkyToMetals(view.material);
    invalidate();
  }, [view, mesh, look, invalidate]);
  useLayoutEffect(() => () => view.dispose(), [view]);
  useLayoutEffect(() => void (view.userData.identify = identify));
  return <primitive object={view} />;
}

/** Rays are cast on a click alone. The renderer's own events would cast one through a whole district at every move. */
function usePicking(group: { current: Group | null }): void {
  const get = useThree((state) => state.get);
  useEffect(() => {
    const canvas = get().gl.domElement;
    const stop = new AbortController();
    const pressed = new Vector2();
    const onClick = (event: MouseEvent): void => {
      if (pressed.distanceTo({ x: event.clientX, y: event.clientY }) > WANDER) return;
      const ray = new Raycaster();
      const at = new Vector2(
        (2 * event.offsetX) / canvas.clientWidth - 1,
        1 - (2 * event.offsetY) / canvas.clientHeight,
      );
      ray.setFromCamera(at, get().camera);
      ray.near = get().camera.near;
      const [hit] = ray.intersectObjects(group.current?.children ?? []);
      if (hit)
        pick(
          (hit.object.userData.identify as Identify)(hit.faceIndex ?? 0),
          [hit.point.x, -hit.point.z, hit.point.y],
          event.shiftKey,
        );
      else if (!event.shiftKey) select([]);
    };
    canvas.addEventListener("pointerdown", (event) => pressed.set(event.clientX, event.clientY), stop);
    canvas.addEventListener("click", onClick, stop);
    return () => stop.abort();
  }, [get, group]);
}

/** The first click selects a building or a part, and the next the edge that a face rises from. */
function pick({ building, face }: ReturnType<Identify>, point: Vector, extend: boolean): void {
  const work = currentWork();
  const index = work.document.buildings.indexOf(building);
  if (index < 0) return;
  const at = [point[0], point[1]] as const;
  const owner = face && ownerAt(building, face, [...at, point[2] - groundLevelOf(building)]);
  // The last good model may show a part that the building no longer has.
  const partIndex = Math.min(owner?.partIndex ?? partIndexAt(building, at), (building.parts?.length ?? 0) - 1);
  const volume = volumeAt(building, partIndex);
  const edge =
    owner && !extend && volume === soleVolume(work) ? edgeUnder(volume.footprint, owner.face, at) : undefined;
  if (edge) select([index], partIndex, { kind: "edge", ring: edge.ring, index: edge.edge });
  else selectBuilding(index, extend, partIndex);
}
