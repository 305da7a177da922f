import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { create } from "zustand";
import { OUTPUT_FORMATS, type OutputFormat } from "../../formats/write/formats.js";
import { ENGINES, type Target, TARGETS } from "../../formats/write/targets.js";
import { DETAILS, type Detail } from "../../mesh/detail.js";
import { counted } from "../edit/numbers.js";
import { exportAs } from "../files/save.js";
import { labelled } from "../panels/scales.js";
import { savePicture } from "../scene/picture.js";
import { Choice, Dialog } from "../shell/controls.js";
import { showDialog } from "../state/screen.js";
import { selectedBuildings, useWork } from "../state/work.js";

type Format = OutputFormat | "png";

const USES: Record<Format, string> = {
  glb: "Blender, game engines, the web",
  gltf: "The same, as text",
  obj: "Older modellers",
  stl: "3D printing",
  svg: "Drawings",
  dxf: "CAD",
  cityjson: "City models and GIS",
  png: "What the 3D view shows",
};
const FORMATS = { ...OUTPUT_FORMATS, png: { label: "Picture", extensions: [".png"], options: [] } };
const ENGINE_NAMES = { any: "Any", ...labelled(TARGETS), three: "three.js" };
const FLAGS = {
  textures: "Textures",
  merge: "Merge buildings into tiles, for few draw calls",
  lods: "All three levels of detail",
  compress: "Compress with meshopt, for the web",
};

/** Kept from one export to the next. */
const useChoices = create(() => ({
  format: "glb" as Format,
  detail: "high" as Detail,
  engine: "any" as Target | "any",
  selectionOnly: false,
  textures: true,
  merge: false,
  lods: false,
  compress: false,
  withGround: false,
}));

/** As on the command line, an engine gets our levels of detail unless it makes its own. */
function chooseEngine(engine: Target | "any"): void {
  useChoices.setState({ engine, lods: engine !== "any" && !ENGINES[engine].makesLevels });
}

export function ExportDialog(): ReactElement {
  const { format, engine, selectionOnly, withGround, ...settings } = useChoices();
  const work = useWork((work) => work);
  const partial = work.selected.length > 0 && work.selected.length < work.document.buildings.length;
  const buildings = partial && selectionOnly ? selectedBuildings(work) : work.document.buildings;
  const heeded: readonly string[] = FORMATS[format].options;
  const target = heeded.includes("target") && engine !== "any" ? engine : undefined;
  const hasGround = heeded.includes("ground") && work.terrain !== undefined;
  const ground = hasGround && withGround ? work.terrain?.ground : undefined;
  const run = (): void => {
    showDialog(undefined);
    if (format === "png") savePicture();
    else void exportAs(format, { ...work.document, buildings }, { ...settings, target, ground });
  };
  return (
    <Dialog title="Export">
      <div className="formats" role="radiogroup" aria-label="Format">
        {(Object.keys(FORMATS) as Format[]).map((one) => (
          <label key={one}>
            <input
              type="radio"
              name="format"
              checked={one === format}
              onChange={() => useChoices.setState({ format: one })}
            />
            <strong>{FORMATS[one].label}</strong>
            <small>{USES[one]}</small>
          </label>
        ))}
      </div>
      <div className="export-options">
        {format !== "png" && (
          <div>
            Detail
            <Choice
              label="Detail"
              options={labelled(DETAILS)}
              value={settings.detail}
              onChange={(detail) => useChoices.setState({ detail })}
            />
          </div>
        )}
        {heeded.includes("target") && (
          <div title="Adds colliders and lightmap UVs as that program expects them, and shares repeated pieces">
            Made for
            <Choice label="Made for" options={ENGINE_NAMES} value={engine} onChange={chooseEngine} />
          </div>
        )}
        {format !== "png" && partial && <Flag name="selectionOnly" label="Only the selection" />}
        {hasGround && <Flag name="withGround" label="The ground" />}
        {(Object.keys(FLAGS) as (keyof typeof FLAGS)[]).map(
          (name) => heeded.includes(name) && <Flag key={name} name={name} label={FLAGS[name]} />,
        )}
      </div>
      <footer>
        <span className="hint">{counted(buildings.length, "building")}, in metres</span>
        <button className="button primary" disabled={buildings.length === 0} data-first onClick={run}>
          <Download size={16} />
          Download {FORMATS[format].extensions[0]}
        </button>
      </footer>
    </Dialog>
  );
}

function Flag({
  name,
  label,
}: {
  name: keyof typeof FLAGS | "selectionOnly" | "withGround";
  label: string;
}): ReactElement {
  const checked = useChoices((choices) => choices[name]);
  return (
    <label>
      <input type="checkbox" checked={checked} onChange={() => useChoices.setState({ [name]: !checked })} />
      {label}
    </label>
  );
}
