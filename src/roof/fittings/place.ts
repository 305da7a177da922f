import { LIMITS } from "../../document/limits.js";
import type { Building } from "../../document/types.js";
import { extentOf, indexExtents, segmentExtent } from "../../geometry/extent.js";
import { best, range } from "../../geometry/lists.js";
import type { Ring } from "../../geometry/ring.js";
import { heightOf, planPoint } from "../../geometry/vertices.js";
import { lengthOf, type Plan } from "../plan/plan.js";
import type { RoofParameters } from "../shapes/parameters.js";
import { mergeCoplanar } from "../shell/merge.js";
import { heightOn, planeOf } from "../shell/plane.js";
import type { Shell } from "../shell/shell.js";
import { WELD_DISTANCE } from "../tolerances.js";
import { chimneyOn } from "./chimney.js";
import { dormerOn } from "./dormer.js";
import { install } from "./install.js";
import { MARGIN } from "./room.js";
import { findSites, type Host, type Request } from "./sites.js";

/** Stands dormers and chimneys in holes cut in the roof faces, so that the shell stays closed. */
export function addFittings(shell: Shell, plan: Plan, building: Building, warn: RoofParameters["warn"]): void {
  if (building.dormers.length + building.chimneys.length === 0) return;
  const hosts = hostsOf(shell);
  const search = indexExtents(hosts.map(({ rings }) => extentOf([rings[0]])));
  const sides = plan.flat();
  let allowance = LIMITS.fittings;

  for (const request of requestsOf(building)) {
    const { ring, edge, setback, count = 1 } = request.placement;
    const wall = best(
      sides.filter(({ source }) => source.ring === ring && source.edge === edge),
      lengthOf,
    );
    const near = wall ? search(segmentExtent(wall.from, wall.to, setback + MARGIN)).map((i) => hosts[i]) : [];
    const { sites, changed } =
      near.length > 0 ? findSites(request, wall, near, building) : { sites: [], changed: false };
    const built = sites.slice(0, allowance);
    allowance -= built.length;
    for (const site of built) install(shell, site, request);

    const place = `${request.name}, on ring ${ring}, edge ${edge},`;
    if (built.length < sites.length)
      warn("placement-changed", `${place} passes the limit of ${LIMITS.fittings} dormers and chimneys`);
    else if (built.length === 0) warn("placement-changed", `${place} has no room on the roof and is left out`);
    else if (built.length < count) warn("placement-changed", `${place} has room for only ${built.length} of ${count}`);
    else if (changed) warn("placement-changed", `${place} is moved or made smaller to stay inside its roof face`);
  }
  mergeCoplanar(shell, { keepEdgesApart: building.policies.pce === "separate" });
}

/** The roof faces that look up. What lies under a bulge or a jetty is taken from the start. */
function hostsOf({ vertices, faces }: Shell): Host[] {
  const inPlan = (loop: number[]): Ring => loop.map((vertex) => planPoint(vertices, vertex));
  const undersides = faces.filter(({ normal }) => normal[2] < 0).map(({ loops }) => loops[0]);
  const search = indexExtents(undersides.map((loop) => extentOf([inPlan(loop)])));
  return faces
    .filter(({ role, normal }) => role === "roof" && normal[2] > 0)
    .map((face) => {
      const plane = planeOf(vertices, face);
      const [, top] = range(face.loops[0], (vertex) => heightOf(vertices, vertex));
      const isOverhead = (vertex: number): boolean =>
        heightOf(vertices, vertex) > Math.min(top, heightOn(plane, planPoint(vertices, vertex))) - WELD_DISTANCE;
      const overhead = search(extentOf([inPlan(face.loops[0])]))
        .map((i) => undersides[i])
        .filter((loop) => loop.every(isOverhead));
      return { face, rings: [...face.loops, ...overhead].map(inPlan) };
    });
}

/** Chimneys go first, since a row of dormers can make way for them. */
function requestsOf({ dormers, chimneys }: Building): Request[] {
  return [
    ...chimneys.map((placement, i): Request => {
      return {
        name: `chimneys[${i}]`,
        part: "chimney",
        placement,
        shapeOn: (gradient, scale) => chimneyOn(gradient, placement, scale),
      };
    }),
    ...dormers.map((placement, i): Request => {
      return {
        name: `dormers[${i}]`,
        part: "dormer",
        placement,
        shapeOn: (gradient, scale) => dormerOn(gradient, placement, scale),
      };
    }),
  ];
}
