// The open view, under its method picker.
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { VIEWS } from "../../core/catalog.ts";
import { GrammarContext, grammar, readFailure } from "../queries/grammar.ts";
import { isGrammarHidden, isViewHidden } from "../store/practice.ts";
import { view } from "../store/state.ts";
import { VIEW_COMPONENTS } from "../views/index.ts";
import { Doubts } from "./Doubts.tsx";
import { HiddenView } from "./HiddenResults.tsx";

interface Props {
  /** Stands over the views that use a method. */
  picker?: ComponentChildren;
}

function OpenView({ picker }: Props) {
  const View = VIEW_COMPONENTS[view.value];
  const broken = readFailure.value !== undefined;
  if (!grammar.value) {
    return broken ? (
      <p class="note">Results appear here as soon as the grammar can be read.</p>
    ) : (
      <p class="waiting">Starting the engine…</p>
    );
  }
  return (
    <GrammarContext.Provider value={grammar.value}>
      {!isGrammarHidden.value && <Doubts grammar={grammar.value} />}
      <div class={broken ? "stack stale" : "stack"}>
        {VIEWS[view.value].usesMethod && picker}
        <View />
      </div>
    </GrammarContext.Provider>
  );
}

export function ViewPanel({ picker }: Props) {
  const panel = useRef<HTMLDivElement>(null);
  // A link far down in one view opens the next at its beginning.
  useLayoutEffect(() => {
    const top = panel.current?.getBoundingClientRect().top ?? 0;
    if (top < 0) panel.current?.previousElementSibling?.scrollIntoView({ block: "start" });
  }, [view.value]);
  return (
    <div ref={panel} id="view" role="tabpanel" aria-labelledby={`tab-${view.value}`}>
      {isViewHidden.value ? <HiddenView /> : <OpenView picker={picker} />}
    </div>
  );
}
