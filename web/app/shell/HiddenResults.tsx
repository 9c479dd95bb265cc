// What stands in place of a view, the verdicts or the grammar while they would give an exercise away.
import type { ComponentChildren } from "preact";
import { VIEWS } from "../../core/catalog.ts";
import { leaveExercise } from "../actions/leaveExercise.ts";
import { assigned, isViewHidden, revealAll } from "../store/practice.ts";
import { offeredViews } from "../store/restrictions.ts";
import { update, view } from "../store/state.ts";
import "./hidden-results.css";

/** The button disappears when it is pressed, so it moves the focus to the open tab. */
function RevealButton({ reveals }: { reveals: string }) {
  function go() {
    if (assigned.value) leaveExercise();
    else revealAll();
    document.getElementById(`tab-${view.value}`)?.focus({ preventScroll: true });
  }
  return (
    <button type="button" class="button" onClick={go}>
      {assigned.value ? "Leave the exercise" : reveals}
    </button>
  );
}

export function HiddenView() {
  function goBack() {
    update({ view: "practice" });
    document.getElementById("tab-practice")?.focus();
  }
  return (
    <section class="hidden-results whole">
      <h2>An exercise is open</h2>
      <p>
        {VIEWS[view.value].label} could give its answer away, so it is hidden. Your answers are kept either
        way.
      </p>
      <div>
        {offeredViews.value.includes("practice") && (
          <button type="button" class="button primary" onClick={goBack}>
            Back to the exercise
          </button>
        )}
        <RevealButton reveals="Reveal the views" />
      </div>
    </section>
  );
}

export function HiddenVerdicts() {
  return (
    <div class="hidden-results">
      <p>
        {assigned.value ? "The grammar is fixed and the verdicts are" : "The verdicts are"} hidden while you
        practise.
      </p>
      {assigned.value && !isViewHidden.value && <RevealButton reveals="" />}
    </div>
  );
}

/** An embed passes its own buttons as `children`, and they are shown instead. */
export function HiddenGrammar({ children }: { children?: ComponentChildren }) {
  if (children) return <div class="editor editor-bar tools">{children}</div>;
  return (
    <div class="hidden-results">
      <p>The grammar is hidden, since it is an answer to this exercise.</p>
      {!isViewHidden.value && <RevealButton reveals="Reveal the grammar" />}
    </div>
  );
}
