import { ChevronLeft, Combine, Copy, Dices, Layers, RotateCcw, RotateCw, Trash2 } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import type { Building } from "../../document/types.js";
import { deleteVolumes, duplicate, join, stack, turnSelection, vary } from "../edit/commands.js";
import { counted } from "../edit/numbers.js";
import { MAIN, partName } from "../edit/volumes.js";
import { focusPlan } from "../plan/focus.js";
import { IconButton, NameField } from "../shell/controls.js";
import { COMMAND } from "../shell/shortcuts.js";
import { currentWork, editSelected, select } from "../state/work.js";

interface Props {
  /** The first of `count` selected buildings. */
  building: Building;
  count: number;
  partIndex: number;
}

/** Names what is selected, and holds the commands that act on it. */
export function SelectionHeader({ building, count, partIndex }: Props): ReactElement {
  const whole = partIndex === MAIN;
  const hasParts = count === 1 && !!building.parts?.length;
  const noun = whole ? "Building" : "Part";
  return (
    <div className="selection">
      <div className="heading">
        <IconButton icon={ChevronLeft} label="All buildings" onClick={() => select([])} />
        {count > 1 ? (
          <h2>{counted(count, "building")}</h2>
        ) : (
          <NameField
            key={partIndex}
            label={`${noun} name`}
            value={whole ? building.name : partName(building, partIndex)}
            onChange={(name) => editSelected((one) => ({ ...one, name }))}
          />
        )}
        {hasParts && <small>{whole ? "Main volume" : `Part of ${building.name}`}</small>}
      </div>
      {hasParts && <VolumeChoice building={building} partIndex={partIndex} />}
      <div className="actions" role="group" aria-label={noun}>
        <IconButton icon={Copy} label="Duplicate" keys={`${COMMAND} D`} onClick={duplicate} />
        <IconButton icon={RotateCcw} label="Turn left" keys="T" onClick={() => turnSelection(15)} />
        <IconButton icon={RotateCw} label="Turn right" keys="Shift T" onClick={() => turnSelection(-15)} />
        <IconButton icon={Layers} label={`Stack on the ${whole ? "building" : "volume"} below`} onClick={stack} />
        <IconButton icon={Combine} label="Join under one roof" disabled={count < 2} onClick={join} />
        <IconButton icon={Dices} label="Try a variation" onClick={vary} />
        <IconButton icon={Trash2} label="Delete" keys="Del" onClick={deleteVolumes} />
      </div>
    </div>
  );
}

function VolumeChoice({ building, partIndex }: Omit<Props, "count">): ReactElement {
  const chosen = useRef<HTMLButtonElement>(null);
  useEffect(() => void chosen.current?.scrollIntoView({ block: "nearest", inline: "nearest" }), [partIndex]);
  const parts = building.parts ?? [];
  const choose = (index: number): void => {
    select(currentWork().selected, index);
    // The arrow keys move the selection only while the plan has the focus.
    focusPlan();
  };
  return (
    <div className="volumes" role="group" aria-label="Volume being edited">
      {[MAIN, ...parts.keys()].map((index) => (
        <button
          key={index}
          ref={index === partIndex ? chosen : undefined}
          className={parts[index]?.cut ? "cut" : undefined}
          aria-pressed={index === partIndex}
          onClick={() => choose(index)}
        >
          {index === MAIN ? "Whole building" : partName(building, index)}
        </button>
      ))}
    </div>
  );
}
