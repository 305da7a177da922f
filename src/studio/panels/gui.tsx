import GUI, { type Controller } from "lil-gui";
import { Undo2 } from "lucide-react";
import {
  createContext,
  use,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from "react";
import { createPortal } from "react-dom";
import { parseNumber } from "../edit/numbers.js";
import { clamp, roundTo } from "../edit/vector.js";
import { endGesture } from "../state/work.js";

// lil-gui's panels, folders and controllers as components. React decides which there are and where each stands.

const Parent = createContext<GUI | undefined>(undefined);

/** The folders that were opened or closed by hand, which stay so from one selection to the next. */
const closedFolders = new Map<string, boolean>();

export function Panel({ children }: { children: ReactNode }): ReactElement {
  return <Group create={(container) => new GUI({ container })}>{children}</Group>;
}

export function Folder({
  title,
  closed = false,
  children,
}: {
  title: string;
  closed?: boolean;
  children: ReactNode;
}): ReactElement {
  const parent = use(Parent)!;
  const create = (): GUI => {
    const folder = parent.addFolder(title).open(!(closedFolders.get(title) ?? closed));
    folder.domElement.role = "group";
    folder.domElement.ariaLabel = title;
    return folder.onOpenClose(({ _closed }: GUI) => closedFolders.set(title, _closed));
  };
  return (
    <Group key={title} create={create}>
      {children}
    </Group>
  );
}

function Group({ create, children }: { create(place: HTMLElement): GUI; children: ReactNode }): ReactElement {
  const place = useRef<HTMLDivElement>(null);
  const [gui, setGui] = useState<GUI>();
  useLayoutEffect(() => {
    const created = create(place.current!);
    place.current!.append(created.domElement);
    setGui(created);
  }, []);
  // Not a layout effect, so that its controllers go first.
  useEffect(() => () => gui?.destroy(), [gui]);
  return (
    <div ref={place} className="gui-group">
      {gui && createPortal(<Parent value={gui}>{children}</Parent>, gui.$children)}
    </div>
  );
}

interface ControlProps<Value> {
  label: string;
  value: Value;
  /** Changes under one gesture's name are one step to undo. */
  onChange(value: Value, gesture: string): void;
  /** Given while the value is the user's own, and not one that follows from the rest. */
  onReset?: (() => void) | false;
  disabled?: boolean;
}

/** What ties a control to one field. */
export type Bound<Value> = Pick<ControlProps<Value>, "value" | "onChange" | "onReset">;

interface Binding<Value> {
  create(gui: GUI, holder: { value: Value }): Controller;
  update?(controller: Controller): void;
}

function Control<Value>(props: ControlProps<Value> & Binding<Value>): ReactElement {
  const gui = use(Parent)!;
  const gesture = useId();
  const place = useRef<HTMLDivElement>(null);
  const controller = useRef<Controller>(null);
  const latest = useRef(props);
  const [holder] = useState({ value: props.value });
  const show = (): void => {
    const { label, value, disabled = false, update } = latest.current;
    holder.value = value;
    update?.(controller.current!);
    controller.current!.name(label).disable(disabled).updateDisplay();
  };

  useLayoutEffect(() => {
    const created = (controller.current = latest.current.create(gui, holder));
    created.onChange((value: Value) => latest.current.onChange(value, gesture)).onFinishChange(endGesture);
    place.current!.prepend(created.domElement);
    return () => {
      // It expects to be where lil-gui put it.
      gui.$children.append(created.domElement);
      created.destroy();
    };
  }, [gui, holder, gesture]);
  useLayoutEffect(() => {
    latest.current = props;
    show();
  });

  const { label, onReset } = props;
  return (
    <div ref={place} className="gui-row">
      {onReset && (
        <button className="reset" aria-label={`Reset ${label.toLowerCase()}`} title="Reset" onClick={() => onReset()}>
          <Undo2 size={12} />
        </button>
      )}
    </div>
  );
}

interface SliderProps extends ControlProps<number> {
  /** What the slider spans, and its step. */
  range: readonly [min: number, max: number, step: number];
  /** What can be typed, if that is more. */
  limits?: readonly [min: number, max: number];
  unit?: string;
}

export function Slider({
  range: [min, max, step],
  limits = [min, max],
  unit = "",
  ...control
}: SliderProps): ReactElement {
  const create: Binding<number>["create"] = (gui, holder) => {
    const controller = gui.add(holder, "value", min, max, step);
    controller.$widget.dataset.unit = unit;
    takeTypedNumbers(controller, limits);
    return controller;
  };
  // A typed value past the end makes the slider longer, or the next touch would throw it back.
  const update = (controller: Controller): void => {
    if (!document.body.classList.contains("lil-dragging"))
      controller.max(Math.max(max, Math.min(2 * control.value - max, limits[1])));
  };
  return (
    <Control {...control} value={roundTo(control.value, step >= 0.5 ? 0.1 : 0.01)} create={create} update={update} />
  );
}

/** lil-gui would take each keystroke for a value, cut it to the slider's span and steps, and read "2,5" as 2. */
function takeTypedNumbers(controller: Controller, [min, max]: readonly [number, number]): void {
  const input = controller.$widget.querySelector("input")!;
  controller.domElement.addEventListener("input", (event) => event.stopPropagation(), true);
  input.addEventListener("focus", () => input.select());
  input.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    input.value = String(controller.getValue());
    input.blur();
  });
  input.addEventListener("change", () => {
    const typed = parseNumber(input.value);
    if (Number.isFinite(typed)) controller.setValue(clamp(typed, min, max));
  });
}

export function Select<Value extends string>({
  options,
  ...control
}: ControlProps<Value> & { options: Readonly<Partial<Record<Value, string>>> }): ReactElement {
  const byLabel = Object.fromEntries(Object.entries(options).map(([value, label]) => [label, value]));
  return (
    <Control
      key={Object.keys(byLabel).join()}
      {...control}
      create={(gui, holder) => gui.add(holder, "value", byLabel)}
    />
  );
}

export function Toggle(control: ControlProps<boolean>): ReactElement {
  return <Control {...control} create={(gui, holder) => gui.add(holder, "value")} />;
}

export function Colour(control: ControlProps<string>): ReactElement {
  return <Control {...control} create={(gui, holder) => gui.addColor(holder, "value")} />;
}

/** Metres that are typed, with no slider. */
export function NumberField({
  limits,
  ...control
}: ControlProps<number> & Required<Pick<SliderProps, "limits">>): ReactElement {
  const create: Binding<number>["create"] = (gui, holder) => {
    const controller = gui.add(holder, "value").step(0.1);
    controller.$widget.dataset.unit = "m";
    takeTypedNumbers(controller, limits);
    return controller;
  };
  return (
    <Control
      {...control}
      value={roundTo(control.value, 0.001)}
      onChange={(value, gesture) => control.onChange(clamp(value, ...limits), gesture)}
      create={create}
    />
  );
}
