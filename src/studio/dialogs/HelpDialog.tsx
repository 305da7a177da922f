import type { ReactElement } from "react";
import { Dialog } from "../shell/controls.js";
import { COMMAND, SHORTCUTS } from "../shell/shortcuts.js";

const GESTURES = {
  "In the plan": [
    ["Move a corner, an edge or a building", "Drag it"],
    ["Move a part alone", "Click it, then drag it"],
    ["Insert a corner", "Double-click an edge"],
    ["Set a length", "Click its figure"],
    ["Pan", "Drag the ground"],
    ["Zoom", "Scroll or pinch"],
    ["Select several", "Shift-click or Shift-drag"],
    ["Move without snapping", "Hold Alt"],
  ],
  "In 3D": [
    ["Select a building or a part, then an edge", "Click a face"],
    ["Orbit", "Drag"],
    ["Pan", "Right-drag or two fingers"],
    ["Zoom", "Scroll or pinch"],
  ],
};

export function HelpDialog(): ReactElement {
  return (
    <Dialog title="Keys and gestures" wide>
      <div className="help">
        {Object.entries(SHORTCUTS).map(([title, shortcuts]) => (
          <section key={title}>
            <h3>{title}</h3>
            {shortcuts.map(({ label, keys, shown = keys }) => (
              <p key={label}>
                <span>{label}</span>
                {shown.map((key) => (
                  <kbd key={key}>{key.replace("Ctrl", COMMAND)}</kbd>
                ))}
              </p>
            ))}
          </section>
        ))}
        {Object.entries(GESTURES).map(([title, gestures]) => (
          <section key={title}>
            <h3>{title}</h3>
            {gestures.map(([what, how]) => (
              <p key={what}>
                <span>{what}</span>
                <small>{how}</small>
              </p>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}
