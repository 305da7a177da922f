import { useFrame, useThree } from "@react-three/fiber";
import { useEffect, useLayoutEffect, useMemo, useState, type ReactElement } from "react";
import { Color, Sphere, type Box3 } from "three";
import { useShallow } from "zustand/shallow";
import { useScreen } from "../state/screen.js";
import { useSettings } from "../state/settings.js";
import { useWork } from "../state/work.js";
import { createFade, createGrid } from "./ground.js";
import { Hillside } from "./Hillside.js";
import { Daylight, daylight } from "./lighting.js";
import type { Rig } from "./rig.js";
import { sphereAround } from "./space.js";
import { sunDirection } from "./sun.js";

const DAY_SKY = new Color("#e9edf0");
const NIGHT_SKY = new Color("#394152");
const GROUNDS = { textured: "#d6dbc9", plain: "#dddcd5", white: "#cfd1d3" };
/** How many times the site's radius the ground reaches before it has faded into the sky. */
const GROUND_REACH = 5;

/** Sky, sun and ground. */
export function Surroundings({ rig, site }: { rig: Rig; site: Box3 }): ReactElement {
  const invalidate = useThree((state) => state.invalidate);
  const sun = useSettings(useShallow(sunDirection));
  const look = useSettings((settings) => settings.look);
  const ground = GROUNDS[look];
  const front = useScreen(({ view }) => view === "front");
  const hasLevels = useWork((work) => work.document.buildings.some((building) => building.ground));
  const [lights] = useState(() => new Daylight(2048));
  const [fade] = useState(createFade);
  const [grid] = useState(createGrid);
  const sky = useMemo(() => NIGHT_SKY.clone().lerp(DAY_SKY, daylight(sun[1])), [sun]);
  const whole = sphereAround(site);
  const reach = GROUND_REACH * whole.radius;

  useLayoutEffect(() => {
    // A white model has only light and shade to show its form.
    lights.setSun(sun, look === "white" ? 0.72 : 1);
    invalidate();
  }, [lights, sun, look, invalidate]);
  useEffect(() => () => [lights, fade, grid].forEach((owned) => owned.dispose()), [lights, fade, grid]);
  useFrame(() => {
    const square = 5 * 10 ** Math.max(0, Math.round(Math.log10(rig.reach / 50)));
    grid.repeat.setScalar((2 * reach) / square);
    grid.offset.set(((whole.center.x - reach) / square) % 1, ((-whole.center.z - reach) / square) % 1);
  });
  useFrame(() =>
    lights.cover(
      2 * rig.reach < whole.radius ? new Sphere(rig.controls.target, 2 * rig.reach) : whole,
      1.5 * whole.radius,
    ),
  );

  return (
    <>
      <primitive object={sky} attach="background" />
      <primitive object={lights} />
      {hasLevels && <Hillside colour={ground} />}
      <mesh
        visible={!hasLevels}
        position={[whole.center.x, -0.01, whole.center.z]}
        rotation-x={-Math.PI / 2}
        scale={2 * reach}
        renderOrder={-1}
        receiveShadow
      >
        <planeGeometry />
        <meshLambertMaterial color={ground} map={grid} alphaMap={fade} transparent depthWrite={false} />
      </mesh>
      {/* Seen from the front the ground is edge on, so a section through it stands in. */}
      <mesh
        visible={front}
        position={[whole.center.x, (hasLevels ? site.min.y : 0) - 10 * reach, site.min.z - 1]}
        scale={20 * reach}
      >
        <planeGeometry />
        <meshBasicMaterial color={ground} />
      </mesh>
    </>
  );
}
