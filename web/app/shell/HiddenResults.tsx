// What stands in place of a view, the verdicts or the grammar while they would give an exercise away.
import type { ComponentChildren } from "preact";
import { VIEWS } from "../../core/catalog.ts";
import { leaveExercise } from "../actions/leaveExercise.ts";
import { assigned, isViewVeiled, revealAll } from "../store/practice.ts";
import { offeredViews } from "../store/restrictions.ts";
import { update, view } from "../store/state.ts";
import "./hidden-results.css";

/** The button goes with the veil, so the focus moves to the open tab. */
function WayOut({ reveals }: { reveals: string }) {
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

export function ViewVeil() {
  function goBack() {
    update({ view: "practice" });
    document.getElementById("tab-practice")?.focus();
  }
  return (
    <section class="veil whole">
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
        <WayOut reveals="Reveal the views" />
      </div>
    </section>
  );
}

export function HiddenVerdicts() {
  return (
    <div class="veil">
      <p>
        {assigned.value ? "The grammar is fixed and the verdicts are" : "The verdicts are"} hidden while you
        practise.
      </p>
      {assigned.value && !isViewVeiled.value && <WayOut reveals="" />}
    </div>
  );
}

/** An embed has its own tools in `children`, and its own ways out. */
export function HiddenGrammar({ children }: { children?: ComponentChildren }) {
  if (children) return <div class="editor editor-bar tools">{children}</div>;
  return (
    <div class="veil">
      <p>The grammar is hidden, since it is an answer to this exercise.</p>
      {!isViewVeiled.value && <WayOut reveals="Reveal the grammar" />}
    </div>
  );
}
