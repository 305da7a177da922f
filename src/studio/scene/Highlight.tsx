import { useLayoutEffect, useMemo, type ReactElement } from "react";
import { BufferAttribute, BufferGeometry, DoubleSide } from "three";
import { groundLevelOf } from "../../document/ground.js";
import { vertexAt } from "../../geometry/vertices.js";
import type { Model } from "../../mesh/types.js";
import { addressOf, type Handle } from "../edit/outline.js";
import { isPart } from "../edit/volumes.js";
import { builtAloneOf } from "../models/alone.js";
import { meshOfModel } from "../models/built.js";
import { facesOf } from "../models/faces.js";
import { COLOURS } from "../shell/colours.js";
import { soleBuilding, soleVolume, useWork } from "../state/work.js";
import { Strokes } from "./Strokes.js";

/** Tints the faces of the selected edge, or else of the selected part. */
export function Highlight(): ReactElement | null {
  const volume = useWork(soleVolume);
  const handle = useWork((work) => work.handle);
  const level = useWork((work) => groundLevelOf(soleBuilding(work) ?? {}));
  if (!volume) return null;
  const edge = handle?.kind === "edge" && !volume.centreLine ? handle : undefined;
  const model = (edge || isPart(volume)) && builtAloneOf(volume).model;
  return model ? (
    <group position-y={level}>
      <Faces model={model} edge={edge} mayBeHidden={isPart(volume)} />
    </group>
  ) : null;
}

function Faces({ model, edge, mayBeHidden }: { model: Model; edge?: Handle; mayBeHidden: boolean }): ReactElement {
  const { geometry, outlines } = useMemo(() => {
    const { faces, vertices } = model.solid;
    const { positions, indices, sources } = meshOfModel(model);
    const chosen = new Set(edge ? facesOf(model.solid, addressOf(edge)) : faces);
    const triangles = indices.filter((_, i) => chosen.has(faces[sources[(i / 3) | 0]]));
    return {
      geometry: new BufferGeometry()
        .setAttribute("position", new BufferAttribute(positions, 3))
        .setIndex(new BufferAttribute(triangles, 1)),
      // The many facets of a dome would be all lines.
      outlines: [...chosen]
        .filter(({ smoothing }) => edge || smoothing === 0)
        .map(({ loops: [loop] }) => [...loop, loop[0]].map((vertex) => vertexAt(vertices, vertex))),
    };
  }, [model, edge]);
  useLayoutEffect(() => () => geometry.dispose(), [geometry]);
  return (
    <>
      <mesh geometry={geometry} position={[meshOfModel(model).origin[0], 0, meshOfModel(model).origin[2]]}>
        {/* The joined solid has other triangles in the same planes, which would flicker through without the offset. */}
        <meshBasicMaterial
          color={COLOURS.highlight}
          side={DoubleSide}
          transparent
          opacity={edge ? 0.5 : 0.35}
          depthWrite={false}
          polygonOffset
          polygonOffsetFactor={-1}
          polygonOffsetUnits={-4}
        />
      </mesh>
      <Strokes paths={outlines} colour={COLOURS.accent} width={2} />
      {mayBeHidden && <Strokes paths={outlines} colour={COLOURS.accent} width={1} seeThrough />}
    </>
  );
}
