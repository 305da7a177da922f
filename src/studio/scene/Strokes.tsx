import { useThree } from "@react-three/fiber";
import { useLayoutEffect, useState, type ReactElement } from "react";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import type { Paths } from "../plan/pen.js";
import { toScene } from "./space.js";

interface Props {
  paths: Paths;
  colour: string;
  width: number;
  /** Drawn faintly, and through whatever stands in front. */
  seeThrough?: boolean;
}

/** Polylines in the document's coordinates, drawn so many pixels wide. */
export function Strokes({ paths, colour, width, seeThrough = false }: Props): ReactElement {
  const invalidate = useThree((state) => state.invalidate);
  // The offset lifts a wide line out of the two faces that it runs between.
  const [lines] = useState(() => {
    const material = new LineMaterial({
      polygonOffset: true,
      polygonOffsetFactor: -2,
      polygonOffsetUnits: -8,
      toneMapped: false,
      ...(seeThrough && { depthTest: false, depthWrite: false, transparent: true, opacity: 0.4 }),
    });
    return new LineSegments2(undefined, material);
  });

  useLayoutEffect(() => {
    // Measured from the first point, since float32 cannot hold map coordinates.
    const origin = toScene(paths.find((path) => path.length > 0)?.[0] ?? [0, 0, 0]);
    const ends = paths.flatMap((path) => path.slice(1).flatMap((point, i) => [path[i], point]));
    const geometry = new LineSegmentsGeometry().setPositions(ends.flatMap((end) => toScene(end).sub(origin).toArray()));
    lines.geometry = geometry;
    lines.position.copy(origin);
    lines.visible = ends.length > 0;
    invalidate();
    return () => geometry.dispose();
  }, [lines, paths, invalidate]);
  useLayoutEffect(() => () => lines.material.dispose(), [lines]);

  return <primitive object={lines} material-color={colour} material-linewidth={width} />;
}
