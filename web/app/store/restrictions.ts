// What the teacher lets an embed show and change. The full playground has no restrictions.
import { computed, signal } from "@preact/signals";
import { VIEW_IDS, VIEWS } from "../../core/catalog.ts";
import type { Restrictions } from "../../core/links/embedOptions.ts";
import type { State } from "../../core/state.ts";
import { notice } from "./notice.ts";

export const restrictions = signal<Restrictions>({ views: VIEW_IDS, editable: true });

export const offeredViews = computed(() => restrictions.value.views);
export const isEditable = computed(() => restrictions.value.editable);

function refusalOf(before: State, after: State): string | undefined {
  const { views, editable } = restrictions.peek();
  if (!editable && after.document.grammar !== before.document.grammar) {
    return "The grammar is fixed here. Open it in Sentential to change it.";
  }
  return views.includes(after.view.tab)
    ? undefined
    : `The ${VIEWS[after.view.tab].label} view is left out here. Open this in Sentential to see it.`;
}

/** Every change of the state is checked here, so no view needs to know of embeds. A refusal shows a notice. */
export function isChangeAllowed(before: State, after: State): boolean {
  const message = refusalOf(before, after);
  // Deferred, so that it replaces any notice with which the caller announces the change.
  if (message) {
    queueMicrotask(() => {
      notice.value = { kind: "info", message };
    });
  }
  return !message;
}
