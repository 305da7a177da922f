import { Undo2 } from "lucide-react";
import type { ReactElement } from "react";

interface Props {
  label: string;
  /** The name of the asset in use. */
  name: string | undefined;
  onChoose(): void;
  /** Given while the file is the user's own choice here, and not one that comes with a style or a building. */
  onReset?: (() => void) | false;
}

/** A setting whose value is one of the user's files. */
export function FileRow({ label, name, onChoose, onReset }: Props): ReactElement {
  const noun = label.toLowerCase();
  return (
    <div className="gui-row file-row">
      <span className="lil-name">{label}</span>
      <button className="button" aria-label={`Choose the ${noun}`} title={name} onClick={onChoose}>
        <span>{name ?? "Choose a file…"}</span>
      </button>
      {onReset && (
        <button className="reset" aria-label={`Remove the ${noun}`} title="Remove" onClick={onReset}>
          <Undo2 size={12} />
        </button>
      )}
    </div>
  );
}
