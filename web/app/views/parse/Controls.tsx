// Play, step and scrub, by mouse and by keys, above the sentence for the current step.
import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { IconButton } from "../../parts/Icon.tsx";
import { usePlayback } from "../../parts/usePlayback.ts";
import { number } from "../../text.ts";

const STEP_MS = 700;

/** Where a key has a meaning of its own. */
const TYPING = "input:not([type=range]), select, [contenteditable], dialog, .editor";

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
    const onKeyDown = (event: KeyboardEvent) => {
      const target = event.target as Element;
      const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
      if (event.defaultPrevented || modified || target.closest(TYPING)) return;
      const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: last }[event.key];
      if (to !== undefined) move(to);
      else if (event.key === " " && !target.closest("button:not([role=tab]), a")) toggle();
      else return;
      event.preventDefault();
    };
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  });

  const position = `Step ${number(index + 1)} of ${number(total)}`;
  return (
    <>
      <div class="controls">
        <IconButton icon="first" label="First step" idle={index === 0} onClick={() => move(0)} />
        <IconButton icon="back" label="Previous step" idle={index === 0} onClick={() => move(index - 1)} />
        <button type="button" class="button primary play" onClick={toggle}>
          {playing ? "Pause" : "Play"}
        </button>
        <IconButton icon="forward" label="Next step" idle={index === last} onClick={() => move(index + 1)} />
        <IconButton icon="last" label="Last step" idle={index === last} onClick={() => move(last)} />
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
