import type { ReactElement } from "react";
import { formatNumber } from "../edit/numbers.js";
import type { Trace } from "../edit/trace.js";
import { chooseTrace } from "../files/picker.js";
import { OVERLAY_NAMES, OVERLAYS } from "../plan/overlays.js";
import { chooseTool } from "../plan/tool.js";
import { daysIn, PLACES, sunPosition } from "../scene/sun.js";
import { setSettings, TRIANGULATION_NAMES, useSettings, type Settings } from "../state/settings.js";
import { change, useWork } from "../state/work.js";
import { Folder, Panel, Select, Slider, Toggle } from "./gui.js";
import { labelled } from "./scales.js";
import { TerrainFolder } from "./TerrainFolder.js";

const ELSEWHERE = "Elsewhere";

const TRIANGULATIONS = labelled(TRIANGULATION_NAMES);
const MONTHS = Object.fromEntries(
  Array.from({ length: 12 }, (_, i) => [i + 1, new Date(2000, i).toLocaleString("en", { month: "long" })]),
);

/** How models are looked at. */
export function SceneTab(): ReactElement {
  const settings = useSettings();
  const trace = useWork((work) => work.trace);
  const bind = <Key extends keyof Settings>(
    key: Key,
  ): { value: Settings[Key]; onChange(value: Settings[Key]): void } => ({
    value: settings[key],
    onChange: (value) => setSettings({ [key]: value }),
  });
  const { latitude, longitude, month, day } = settings;
  const place = Object.keys(PLACES).find(
    (name) => PLACES[name].latitude === latitude && PLACES[name].longitude === longitude,
  );
  const setDate = (month: number, day: number): void =>
    setSettings({ month, day: Math.min(Math.round(day), daysIn(month)) });
  const { altitude, azimuth } = sunPosition(settings);
  return (
    <Panel>
      {trace && <TraceFolder trace={trace} />}
      <Folder title="Picture">
        <Select
          label="Look"
          options={{ textured: "Textured", plain: "Plain colours", white: "White model" }}
          {...bind("look")}
        />
        <Toggle label="Roof lines" {...bind("lines")} />
      </Folder>
      <TerrainFolder />
      <Folder title="Sun">
        <Select
          label="Place"
          options={labelled([...Object.keys(PLACES), ...(place ? [] : [ELSEWHERE])])}
          value={place ?? ELSEWHERE}
          onChange={(name) => setSettings(PLACES[name] ?? {})}
        />
        <Select
          label="Month"
          options={MONTHS}
          value={String(month)}
          onChange={(month) => setDate(Number(month), day)}
        />
        <Slider label="Day" range={[1, 31, 1]} value={day} onChange={(day) => setDate(month, day)} />
        <Slider label="Hour" range={[0, 24, 0.25]} unit="h" {...bind("hour")} />
        <Slider label="Latitude" range={[-90, 90, 0.25]} unit="°" {...bind("latitude")} />
        <Slider label="Longitude" range={[-180, 180, 0.25]} unit="°" {...bind("longitude")} />
        <Slider label="Clock, UTC +" range={[-12, 14, 0.25]} unit="h" {...bind("utcOffset")} />
        <p className="hint">
          {altitude > 0
            ? `The sun is ${formatNumber(altitude)}° high, at a bearing of ${formatNumber(azimuth)}°.`
            : "The sun is below the horizon."}
        </p>
      </Folder>
      <Folder title="Overlays on the plan">
        <div className="wide-names">
          {OVERLAY_NAMES.map((name) => (
            <Toggle key={name} label={OVERLAYS[name].label} {...bind(name)} />
          ))}
        </div>
        {settings.axis && (
          <>
            <Select label="Triangles" options={TRIANGULATIONS} {...bind("triangulation")} />
            <Toggle label="Pruned" {...bind("prune")} />
          </>
        )}
      </Folder>
    </Panel>
  );
}

function TraceFolder({ trace }: { trace: Trace }): ReactElement {
  const actions = {
    Scale: () => chooseTool("scale-trace"),
    Move: () => chooseTool("move-trace"),
    Replace: chooseTrace,
    Remove() {
      change({ trace: undefined });
      chooseTool("select");
    },
  };
  return (
    <Folder title="Traced picture">
      <Slider
        label="Opacity"
        range={[0, 100, 5]}
        unit="%"
        value={100 * trace.opacity}
        onChange={(percent, gesture) => change({ trace: { ...trace, opacity: percent / 100 } }, gesture)}
      />
      <div className="buttons">
        {Object.entries(actions).map(([label, run]) => (
          <button key={label} className="button" onClick={run}>
            {label}
          </button>
        ))}
      </div>
    </Folder>
  );
}
