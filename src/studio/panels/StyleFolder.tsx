import type { ReactElement } from "react";
import type { Style, StyleName } from "../../document/style-types.js";
import { styleOf } from "../../document/style.js";
import { STYLE_NAMES } from "../../document/vocabulary.js";
import { givenToStyle, withStyle, withStyleFittings } from "../edit/style.js";
import { isPart } from "../edit/volumes.js";
import { chooseStyle } from "../files/picker.js";
import { saveStyle } from "../files/style-file.js";
import { editSelected, editSelectedBuildings } from "../state/work.js";
import { Folder, Select, Toggle } from "./gui.js";
import { capitalised, labelled } from "./scales.js";
import type { Subject } from "./subject.js";

export function StyleFolder({ building, volume }: Subject): ReactElement {
  const { style: own, leftToStyle } = volume;
  const style = styleOf(volume, building);
  const choose = (choice: StyleName | "none" | "own"): void => {
    const chosen = choice === "none" ? undefined : choice === "own" ? own : choice;
    editSelectedBuildings((one, partIndex) => withStyle(one, partIndex, chosen));
  };
  return (
    <>
      <div className="style-choice">
        <Select
          label="Style"
          options={{
            none: isPart(volume) ? "As the building" : "None",
            ...labelled(STYLE_NAMES),
            ...(typeof own === "object" && { own: labelOf(own) }),
          }}
          value={typeof own === "object" ? "own" : (own ?? "none")}
          onChange={choose}
        />
      </div>
      <Folder title="More of the style" closed>
        {(["dormers", "chimneys"] as const).map(
          (kind) =>
            style?.[kind] && (
              <Toggle
                key={kind}
                label={`Its ${kind}`}
                value={leftToStyle?.includes(kind) ?? false}
                onChange={(isLeft) => editSelected((one) => withStyleFittings(one, kind, isLeft))}
              />
            ),
        )}
        <div className="buttons">
          {style && (
            <button
              className="button"
              title="Drops the roof, storeys, facade, trim and materials that were set here"
              onClick={() => editSelectedBuildings(givenToStyle)}
            >
              Let the style decide all
            </button>
          )}
          <button className="button" onClick={() => saveStyle(building, volume)}>
            Save as a style
          </button>
          <button className="button" onClick={chooseStyle}>
            Load a style
          </button>
        </div>
      </Folder>
    </>
  );
}

/** It never reads like a shipped style's, since a list tells its choices apart by their labels. */
function labelOf({ name, base }: Style): string {
  const title = name || base;
  return title ? `${capitalised(title)} (own)` : "Own";
}
