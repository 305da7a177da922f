import { useState, type ReactElement } from "react";
import { STYLE_NAMES } from "../../document/vocabulary.js";
import type { ReadOptions } from "../../formats/read/types.js";
import { UNITS } from "../../formats/read/vocabulary.js";
import { formatNumber, parseNumber } from "../edit/numbers.js";
import { importAgain, useImport } from "../files/open.js";
import { Dialog } from "../shell/controls.js";
import { showDialog } from "../state/screen.js";

const MAX_LINES = 50;

interface Question {
  label: string;
  hint: string;
  choices?: Record<string, string>;
  number?: boolean;
}

const QUESTIONS: Partial<Record<keyof ReadOptions, Question>> = {
  unit: {
    label: "Unit",
    hint: "As the file says",
    choices: Object.fromEntries(Object.keys(UNITS).map((unit) => [unit, unit])),
  },
  scale: { label: "Drawn at 1 to", hint: "1", number: true },
  coordinates: {
    label: "Coordinates",
    hint: "As the file says",
    choices: { lonlat: "Longitude and latitude", projected: "On a map grid", plain: "Plain lengths" },
  },
  crs: { label: "Coordinate system", hint: "Such as EPSG:3067" },
  parts: {
    label: "Building parts",
    hint: "As one building",
    choices: { all: "With their outlines", replace: "In place of their outlines", ignore: "Left out" },
  },
  style: {
    label: "Style",
    hint: "None",
    choices: { auto: "One that suits each building", ...Object.fromEntries(STYLE_NAMES.map((name) => [name, name])) },
  },
  lineWidth: { label: "Lines are buildings this wide", hint: "Metres", number: true },
  heightAttribute: { label: "Height attribute", hint: "The usual ones" },
  nameAttribute: { label: "Name attribute", hint: "The usual ones" },
};

/** What came of the last file, and the means to read it differently. */
export function ImportDialog(): ReactElement {
  const report = useImport((state) => state.report!);
  const [options, setOptions] = useState(report.options);
  const answer = (key: string, text: string, number?: boolean): void =>
    setOptions({ ...options, [key]: text.trim() === "" ? undefined : number ? parseNumber(text) : text.trim() });
  const toggleLayer = (layer: string): void => {
    const layers = report.layers.filter((one) => (options.layers?.includes(one) ?? false) !== (one === layer));
    setOptions({ ...options, layers: layers.length > 0 ? layers : undefined });
  };
  const again = (): void => {
    showDialog(undefined);
    void importAgain(report, options);
  };
  return (
    <Dialog title="Import">
      <p className={report.outcome ? undefined : "problem"}>{report.summary}</p>
      <Lines title="Refused" lines={report.refusals} />
      <Lines title="Assumed" lines={report.warnings} />
      <Lines title="Guessed" lines={report.guesses} />
      <Lines title="Repaired" lines={report.repairs} />
      <h3>Read it differently</h3>
      <div className="questions">
        {Object.entries(QUESTIONS).map(([key, { label, hint, choices, number }]) => {
          const defaultValue = String(report.options[key as keyof ReadOptions] ?? "");
          return (
            <label key={key}>
              {label}
              {choices ? (
                <select
                  className="field"
                  defaultValue={defaultValue}
                  onChange={({ target }) => answer(key, target.value)}
                >
                  {Object.entries({ "": hint, ...choices }).map(([value, name]) => (
                    <option key={value} value={value}>
                      {name}
                    </option>
                  ))}
                </select>
              ) : (
                <input
                  className="field"
                  placeholder={hint}
                  defaultValue={defaultValue}
                  onChange={({ target }) => answer(key, target.value, number)}
                />
              )}
            </label>
          );
        })}
      </div>
      <label>
        <input
          type="checkbox"
          checked={options.neighbours ?? !report.file.name.endsWith(".roof.json")}
          onChange={({ target }) => setOptions({ ...options, neighbours: target.checked })}
        />{" "}
        Find party walls, and choose ridges by them
      </label>
      {report.layers.length > 1 && (
        <fieldset className="layers">
          <legend>Only these layers</legend>
          {report.layers.map((layer) => (
            <label key={layer}>
              <input
                type="checkbox"
                checked={options.layers?.includes(layer) ?? false}
                onChange={() => toggleLayer(layer)}
              />
              {layer}
            </label>
          ))}
        </fieldset>
      )}
      <footer>
        <button className="button primary" onClick={again}>
          Read again
        </button>
      </footer>
    </Dialog>
  );
}

function Lines({ title, lines }: { title: string; lines: string[] }): ReactElement | null {
  if (lines.length === 0) return null;
  return (
    <details className="report" open={lines.length <= 4}>
      <summary>
        {title} <small>{formatNumber(lines.length)}</small>
      </summary>
      <ul>
        {lines.slice(0, MAX_LINES).map((line, i) => (
          <li key={i}>{line}</li>
        ))}
        {lines.length > MAX_LINES && <li>and {formatNumber(lines.length - MAX_LINES)} more</li>}
      </ul>
    </details>
  );
}
