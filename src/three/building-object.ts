import { Group } from "three";
import type { BuildingInput } from "../document/types.js";
import { buildMesh, type MeshOptions } from "../mesh/build.js";
import type { RoofWarning } from "../roof/types.js";
import type { Look } from "./geometry.js";
import { MeshView } from "./mesh-view.js";
import { report } from "./report.js";

export interface BuildingObjectOptions extends MeshOptions {
  /** Default "textured". */
  look?: Look | undefined;
  /** Told of each setting that could not be had as asked, at each build. By default they go to `console.warn`. */
  onWarning?: ((warning: RoofWarning) => void) | undefined;
}

/** A group that holds one mesh, placed where the building's footprint says. The group's own transform is yours. */
export interface BuildingObject extends Group {
  /** Resolves when the textures are in. Until then the building is drawn in its plain colours. */
  ready: Promise<void>;
  /** Of the building that it shows now. */
  warnings: RoofWarning[];
  /** Rebuilds in place and frees the old geometry. If the building is refused, this throws and the old one stays. */
  update(building: BuildingInput): void;
  /** Frees the geometry, materials and textures. */
  dispose(): void;
}

/**
 * A building as a three.js object, in metres, with Y up and north along −Z.
 *
 * @example
 * const house = createBuildingObject({ footprint: [[[0, 0], [10, 0], [10, 4], [0, 4]]] });
 * scene.add(house);
 */
export function createBuildingObject(building: BuildingInput, options: BuildingObjectOptions = {}): BuildingObject {
  const view = new MeshView();
  const object: BuildingObject = Object.assign(new Group().add(view), {
    ready: Promise.resolve(),
    warnings: [],
    update(next: BuildingInput): void {
      const mesh = buildMesh(next, options);
      object.name = mesh.name;
      object.ready = view.show(mesh, options.look);
      object.warnings = mesh.warnings;
      report(mesh, options.onWarning);
    },
    dispose: () => view.dispose(),
  });
  object.update(building);
  return object;
}
