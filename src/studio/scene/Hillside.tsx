import { useThree } from "@react-three/fiber";
import { useEffect, useState, type ReactElement } from "react";
import { BufferAttribute, BufferGeometry } from "three";
import type { Mesh } from "../../mesh/types.js";
import { complain } from "../state/messages.js";
import { useWork } from "../state/work.js";

/** The open terrain, or else what the buildings have kept of theirs. */
export function Hillside({ colour }: { colour: string }): ReactElement | null {
  const invalidate = useThree((state) => state.invalidate);
  const ground = useWork((work) => work.terrain?.ground);
  const buildings = useWork((work) => (work.terrain ? undefined : work.document.buildings));
  const [geometry, setGeometry] = useState<BufferGeometry>();
  useEffect(() => {
    if (ground) return setGeometry(geometryOf(ground));
    let isWanted = true;
    import("./saved-ground.js").then(
      ({ savedGround }) => isWanted && buildings?.length && setGeometry(savedGround(buildings)),
      (error) => complain("The ground could not be drawn", error),
    );
    return () => void (isWanted = false);
  }, [ground, buildings]);
  useEffect(() => {
    invalidate();
    return () => geometry?.dispose();
  }, [geometry, invalidate]);
  if (!geometry) return null;
  return (
    <mesh geometry={geometry} receiveShadow>
      <meshLambertMaterial color={colour} />
    </mesh>
  );
}

function geometryOf({ origin, positions, normals, indices }: Mesh): BufferGeometry {
  return new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions.slice(), 3))
    .translate(...origin)
    .setAttribute("normal", new BufferAttribute(normals, 3))
    .setIndex(new BufferAttribute(indices, 1));
}
