import { useThree, type ThreeElements } from "@react-three/fiber";
import { useLayoutEffect, useMemo, useRef, useState, type ReactElement } from "react";
import type { Assets, BuildingInput } from "../document/types.js";
import { buildMesh } from "../mesh/build.js";
import type { Mesh } from "../mesh/types.js";
import type { BuildingObjectOptions } from "./building-object.js";
import { MeshView } from "./mesh-view.js";
import { report } from "./report.js";

export type BuildingProps = ThreeElements["group"] & BuildingObjectOptions & { building: BuildingInput };

/**
 * A building in a React Three Fiber scene. Other props go to the group around it. It rebuilds when the building's
 * contents change, frees what it made when it unmounts, and throws to the nearest error boundary if it is refused.
 *
 * @example
 * <Building building={{ footprint, roof: { shape: "gabled", pitch } }} position={[0, 0, 5]} />
 */
export function Building({
  building,
  detail,
  assets,
  look,
  onWarning,
  children,
  ...group
}: BuildingProps): ReactElement {
  const invalidate = useThree((state) => state.invalidate);
  const [view] = useState(() => new MeshView());
  // By contents, since a building written in place is a new object at every render.
  const mesh = useMemo(
    () => buildMesh(building, { detail, assets }),
    [JSON.stringify(building), detail, useSteady(assets)],
  );
  const [failure, setFailure] = useState<{ mesh: Mesh; error: unknown }>();
  if (failure?.mesh === mesh) throw failure.error;

  useLayoutEffect(() => {
    view.show(mesh, look).then(
      () => invalidate(),
      (error) => setFailure({ mesh, error }),
    );
    invalidate();
  }, [view, mesh, look, invalidate]);
  // Once for each build, even if the listener is a new function at every render.
  useLayoutEffect(() => report(mesh, onWarning), [mesh]);
  useLayoutEffect(() => () => view.dispose(), [view]);

  return (
    <group name={mesh.name} {...group}>
      <primitive object={view} />
      {children}
    </group>
  );
}

/** The same object for as long as its contents are the same. Assets are too large to be compared as JSON. */
function useSteady(assets: Assets = {}): Assets {
  const steady = useRef(assets);
  const names = Object.keys(assets);
  const isSame =
    names.length === Object.keys(steady.current).length && names.every((name) => steady.current[name] === assets[name]);
  if (!isSame) steady.current = assets;
  return steady.current;
}
