// Applying a transformation to the user's text, and undoing that, however many were applied in a row.

import { signal } from "@preact/signals";
import type { Fields } from "../../../core/state.ts";
import { fieldsOf, withFields } from "../../../core/state.ts";
import { TRANSFORMS } from "../../../core/wording/transforms.ts";
import type { TransformName, TransformResult } from "../../../engine/types.ts";
import { replaceWork } from "../../persistence/address.ts";
import { notice } from "../../store/notice.ts";
import { grammarText, state, update } from "../../store/state.ts";

interface Applied {
  name: TransformName;
  before: Pick<Fields, "grammar" | "notation" | "method">;
  after: string;
}

const applied = signal<Applied[]>([]);

export function apply(name: TransformName, { grammar: after, reached }: TransformResult): void {
  const now = state.peek();
  const { grammar, notation, method } = fieldsOf(now);
  applied.value = [...applied.value, { name, before: { grammar, notation, method }, after }];
  const next = withFields(now, {
    grammar: after,
    notation: undefined,
    step: undefined,
    method: (reached && TRANSFORMS[name].method) || method,
  });
  replaceWork(next, `“${TRANSFORMS[name].label}” is applied to your grammar.`);
}

/** Offered only while the text is what the transformation left, so that it never takes away an edit. */
export function UndoButton() {
  const at = applied.value.findLastIndex(({ after }) => after === grammarText.value);
  const last = applied.value[at];
  if (!last) return null;
  function undo({ before }: Applied) {
    applied.value = applied.value.slice(0, at);
    notice.value = undefined;
    update(before);
  }
  return (
    <button type="button" class="button" onClick={() => undo(last)}>
      Undo “{TRANSFORMS[last.name].label}”
    </button>
  );
}
