// The frame around every answer sheet: the rules beside it, and under it Check, the hints and the feedback.
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { hasAnyAnswer } from "../../../core/exercises/exercise.ts";
import type { Answers } from "../../../engine/types.ts";
import { isFramed, scrollFrameTo } from "../../store/framed.ts";
import { answers, fillIn, startAgain } from "./answers.ts";
import { Feedback, Score } from "./Feedback.tsx";
import { HintSteps, hintLabel } from "./HintSteps.tsx";
import type { Marking } from "./useMarking.ts";

interface Props {
  marking: Marking;
  /** Where there is no room beside the sheet, `beside` stands over it and `after` under it. */
  beside?: ComponentChildren;
  after?: ComponentChildren;
  /** Stands under the feedback, and `remedy` within it. */
  below?: ComponentChildren;
  remedy?: ComponentChildren;
  /** Takes a hint's answer. */
  onFill?(fields: Answers): void;
  children: ComponentChildren;
}

export function SheetFrame({ marking, beside, after, below, remedy, onFill = fillIn, children }: Props) {
  const desk = useRef<HTMLDivElement>(null);
  const hintButton = useRef<HTMLButtonElement>(null);
  const feedback = useRef<HTMLDivElement>(null);
  const { hint } = marking;
  // Under a tall sheet, what was asked for would be out of view.
  useEffect(() => {
    if (marking.replies === 0) return;
    // A reply is counted just before it is drawn.
    const drawing = requestAnimationFrame(() => {
      if (!isFramed) feedback.current?.scrollIntoView({ block: "nearest" });
      else if (feedback.current) scrollFrameTo(feedback.current);
    });
    return () => cancelAnimationFrame(drawing);
  }, [marking.replies]);

  function onKeyDown(event: KeyboardEvent) {
    const isOneLine = event.target instanceof HTMLInputElement && event.target.type === "text";
    if (event.key === "F1") marking.askHint();
    else if (event.key === "Enter" && !event.isComposing && (isOneLine || event.ctrlKey || event.metaKey))
      marking.check();
    else return;
    event.preventDefault();
  }

  function goTo(field: string) {
    const boxes = desk.current?.querySelectorAll<HTMLElement>("input, textarea, [role=textbox]") ?? [];
    [...boxes].find((box) => box.getAttribute("aria-label") === field)?.focus();
  }

  function fill(fields: Answers) {
    hintButton.current?.focus({ preventScroll: true });
    onFill(fields);
    marking.forgetHints();
  }

  function clear() {
    if (!hasAnyAnswer(answers.peek())) return;
    startAgain();
    marking.forgetAll();
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the fields within.
    <div class="desk" ref={desk} onKeyDown={onKeyDown}>
      {beside && <div class="beside">{beside}</div>}
      <div class="stack work">{children}</div>
      {after && <div class="beside">{after}</div>}
      <div class="stack marking" ref={feedback}>
        <div class="check-bar">
          <button type="button" class="button primary" onClick={marking.check}>
            Check
          </button>
          <button
            type="button"
            class="button hint"
            ref={hintButton}
            title="The rule to look at, then the reason, then the answer (F1)"
            aria-disabled={hint !== undefined && hint.shown === hint.steps.length}
            onClick={() => marking.askHint()}
          >
            <span>{hintLabel(marking)}</span>
          </button>
          <Score marking={marking} />
          <button
            type="button"
            class="button quiet"
            aria-disabled={!hasAnyAnswer(answers.value)}
            onClick={clear}
          >
            Start again
          </button>
        </div>
        <div aria-live="polite">{hint && <HintSteps hint={hint} onFill={fill} />}</div>
        <Feedback marking={marking} remedy={remedy} onGoTo={goTo} />
      </div>
      {below && <div class="below">{below}</div>}
    </div>
  );
}
