import { Fragment, useState, type ReactElement } from "react";
import { MAP_FIELDS } from "../../document/assets/references.js";
import { statedMaterials, volumesOf } from "../../document/parts.js";
import { hasDetail } from "../../document/style.js";
import type { Assets, Material, MaterialRole, TextureName } from "../../document/types.js";
import { DETAIL_ROLES, MATERIAL_ROLES, TEXTURES } from "../../document/vocabulary.js";
import { Palette } from "../../mesh/detailed/palette.js";
import { materialsOf } from "../../mesh/materials.js";
import type { MeshMaterial } from "../../mesh/types.js";
import { withMaterial } from "../edit/settings.js";
import { isPart } from "../edit/volumes.js";
import { chooseAsset } from "../files/picker.js";
import { editSelected, useWork } from "../state/work.js";
import { FileRow } from "./FileRow.js";
import { Colour, Folder, Select, Slider } from "./gui.js";
import { capitalised, labelled, metres } from "./scales.js";
import type { Subject } from "./subject.js";

const TEXTURE_NAMES: Record<TextureName, string> = {
  ...labelled(TEXTURES),
  windows: "Plaster with windows",
  "brick-windows": "Brick with windows",
  none: "Plain colour",
};

const MAP_NAMES = { image: "Image", normalMap: "Normal map", roughnessMap: "Roughness" };
const NO_IMAGES: Material = { image: undefined, normalMap: undefined, roughnessMap: undefined, size: undefined };

const setMaterial = (role: MaterialRole, changes: Material, gesture?: string): void =>
  editSelected((one) => withMaterial(one, role, changes), gesture);

/** The materials of the roles that a volume has. */
export function MaterialFolders(subject: Subject): ReactElement {
  const { building, volume } = subject;
  const assets = useWork(({ document }) => document.assets);
  const materials = drawnMaterials(subject, assets);
  const isDetailed = hasDetail(building);
  const glass = ["glass"] as const;
  const main = ["roof", "wall", "gable", "trim", ...(volume.skylights?.length && !isDetailed ? glass : [])] as const;
  const details = isDetailed ? [...glass, ...DETAIL_ROLES] : [];
  return (
    <>
      <Folder title="Materials">
        <Roles {...subject} roles={main} materials={materials} />
      </Folder>
      {isDetailed && (
        <Folder title="Materials of details" closed>
          <div className="long-names">
            <Roles {...subject} roles={details} materials={materials} />
          </div>
        </Folder>
      )}
      <OwnImagesFolder {...subject} roles={[...main, ...details]} />
    </>
  );
}

/** A facade and a covering change what the glass, the walls and the roof have unless they are told. */
function drawnMaterials({ building, volume, model }: Subject, assets?: Assets): Record<MaterialRole, MeshMaterial> {
  const materials = materialsOf(building, volume, assets);
  if (!model || !hasDetail(building)) return materials;
  const [palette, partIndex] = [new Palette({ ...model, building, assets }), volumesOf(building).indexOf(volume) - 1];
  for (const role of MATERIAL_ROLES) materials[role] = palette.of(partIndex, role);
  return materials;
}

type Props = Subject & { roles: readonly MaterialRole[] };

function resetter({ volume }: Subject): (role: MaterialRole, key: keyof Material) => false | (() => void) {
  return (role, key) => volume.materials[role]?.[key] !== undefined && (() => setMaterial(role, { [key]: undefined }));
}

function Roles({
  roles,
  materials,
  ...subject
}: Props & { materials: Record<MaterialRole, MeshMaterial> }): ReactElement {
  const { building, volume } = subject;
  const reset = resetter(subject);
  return (
    <>
      {roles.map((role) => {
        const { own, texture, colour } = materials[role];
        return (
          <Fragment key={role}>
            {(hasDetail(building) || own || (role !== "trim" && role !== "glass")) && (
              <Select<TextureName | "own">
                label={capitalised(role)}
                options={{ ...TEXTURE_NAMES, ...(own && { own: "Your own images" }) }}
                value={own ? "own" : texture}
                onChange={(texture) => texture !== "own" && setMaterial(role, { ...NO_IMAGES, texture })}
                onReset={(isPart(volume) || !!volume.style) && reset(role, "texture")}
              />
            )}
            <Colour
              label={`${capitalised(role)} colour`}
              value={colour}
              onChange={(colour, gesture) => setMaterial(role, { colour }, gesture)}
              onReset={reset(role, "colour")}
            />
          </Fragment>
        );
      })}
    </>
  );
}

function OwnImagesFolder({ roles, ...subject }: Props): ReactElement {
  const [picked, pick] = useState<MaterialRole>("wall");
  const role = roles.includes(picked) ? picked : "wall";
  const stated = statedMaterials(subject.building, subject.volume)[role] ?? {};
  const reset = resetter(subject);
  // The colour that tinted a grey texture would spoil a photograph.
  const choose = (field: (typeof MAP_FIELDS)[number]): void =>
    chooseAsset("image", (one, name) =>
      withMaterial(one, role, { [field]: name, ...(field === "image" && !stated.image && { colour: undefined }) }),
    );
  return (
    <Folder title="Your own images" closed>
      <Select<MaterialRole> label="For the" options={labelled(roles)} value={role} onChange={(role) => pick(role)} />
      {MAP_FIELDS.map((field) => (
        <FileRow
          key={field}
          label={MAP_NAMES[field]}
          name={stated[field]}
          onChoose={() => choose(field)}
          onReset={reset(role, field)}
        />
      ))}
      {MAP_FIELDS.some((field) => stated[field]) && (
        <Slider
          label="Image width"
          {...metres(0.1, 8)}
          value={stated.size ?? 1}
          onChange={(size, gesture) => setMaterial(role, { size }, gesture)}
          onReset={reset(role, "size")}
        />
      )}
    </Folder>
  );
}
