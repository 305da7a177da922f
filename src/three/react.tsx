import { useThree, type ThreeElements } from "@react-three/fiber";
import { useLayoutEffect, useMemo, useState, type ReactElement } from "react";
import type { BuildingInput } from "../document/types.js";
import { buildMesh } from "../mesh/build.js";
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
export function Building({ building, detail, look, onWarning, children, ...group }: BuildingProps): ReactElement {
  const invalidate = useThree((state) => state.invalidate);
  const [view] = useState(() => new MeshView());
  // By contents, since a building written in place is a new object at every render.
  const mesh = useMemo(() => buildMesh(building, { detail }), [JSON.stringify(building), detail]);

  useLayoutEffect(() => {
    void view.show(mesh, look).then(() => invalidate());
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
