// Play, step and scrub, by mouse and by keys, above the sentence for the current step.
import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { number } from "../../../core/text.ts";
import { wasClicked } from "../focus.ts";
import { IconButton } from "../Icon.tsx";
import { usePlayback } from "../usePlayback.ts";

const STEP_MS = 700;

/** The controls that need the keys for themselves, so that stepping must not take them. */
const TYPING = "input:not([type=range]), select, [contenteditable], dialog, .editor";

/** These controls use the arrow keys too. After a click on one, the arrows step through the parse instead. */
const PICKERS = "[role=tab], [type=radio], [type=checkbox], select";

const isModified = (event: KeyboardEvent) => event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;

const isClickedPicker = (target: Element): boolean =>
  target.matches(PICKERS) && wasClicked(target) && !target.closest("dialog");

interface Props {
  index: number;
  total: number;
  goTo(index: number): void;
  /** Stands after the sentence, and is not read out with it. */
  aside?: ComponentChildren;
  children: ComponentChildren;
}

export function Controls({ index, total, goTo, aside, children }: Props) {
  const last = total - 1;
  const { playing, move, toggle } = usePlayback(index, last, goTo, STEP_MS);

  useLayoutEffect(() => {
    const goBy = (event: KeyboardEvent) => {
      const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: last }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      move(to);
    };
    // This one goes first, or the tabs would take the key.
    const afterClick = (event: KeyboardEvent) => {
      if (!isModified(event) && isClickedPicker(event.target as Element)) goBy(event);
    };
    const onKeyDown = (event: KeyboardEvent) => {
      const target = event.target as Element;
      if (event.defaultPrevented || isModified(event)) return;
      if (target.closest(TYPING) && !(target.matches("[type=radio]") && isClickedPicker(target))) return;
      if (event.key !== " ") return goBy(event);
      if (target.closest("button:not([role=tab]), a")) return;
      event.preventDefault();
      toggle();
    };
    document.addEventListener("keydown", afterClick, { capture: true });
    document.addEventListener("keydown", onKeyDown);
    return () => {
      document.removeEventListener("keydown", afterClick, { capture: true });
      document.removeEventListener("keydown", onKeyDown);
    };
  });

  const position = `Step ${number(index + 1)} of ${number(total)}`;
  return (
    <>
      <div class="controls">
        <IconButton icon="first" label="First step" inactive={index === 0} onClick={() => move(0)} />
        <IconButton
          icon="back"
          label="Previous step"
          inactive={index === 0}
          onClick={() => move(index - 1)}
        />
        <button type="button" class="button primary play" onClick={toggle}>
          {playing ? "Pause" : "Play"}
        </button>
        <IconButton
          icon="forward"
          label="Next step"
          inactive={index === last}
          onClick={() => move(index + 1)}
        />
        <IconButton icon="last" label="Last step" inactive={index === last} onClick={() => move(last)} />
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={position}
          min={1}
          max={total}
          value={index + 1}
          onInput={(event) => move(event.currentTarget.valueAsNumber - 1)}
        />
        <span class="position" style={{ minWidth: `${2 * number(total).length + 7}ch` }}>
          {position}
        </span>
      </div>
      <div class="note step-note">
        <p class="sentence" aria-live={playing ? "off" : "polite"} aria-atomic="true">
          {children}
        </p>
        {aside}
      </div>
    </>
  );
}
