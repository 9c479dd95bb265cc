// One chain of reasons, numbered and each beside its rule, with the derivation that shows the same.

import { count } from "../../../core/text.ts";
import { reasonPhrase } from "../../../core/wording/reasons.ts";
import { writtenRule } from "../../../engine/rules.ts";
import type { Chain } from "../../../engine/types.ts";
import { ruleOf, useGrammar } from "../../queries/grammar.ts";
import { tags } from "../../store/highlighting.ts";
import { scrollEditorToRule, selectInEditor } from "../../store/selection.ts";
import { Symbols } from "../Symbols.tsx";
import { FoldedList } from "./FoldedList.tsx";
import { Witness } from "./Witness.tsx";
import { Words } from "./Words.tsx";

/** A derivation of forms with up to this many characters fits beside the reasons. */
const NARROW_FORM = 32;

/** A link to the rule in the editor. It is no tab stop, or a long chain would be slow to pass by keyboard. */
function Source({ rule }: { rule: number }) {
  const found = writtenRule(useGrammar(), rule);
  if (!found) return <span />;
  return (
    <button
      type="button"
      class="source"
      tabIndex={-1}
      title="Select it in the grammar"
      onClick={() => selectInEditor(found)}
    >
      rule {rule}
    </button>
  );
}

export function ChainView({ chain: { reasons, total, derivation, sentence } }: { chain: Chain }) {
  const grammar = useGrammar();
  const skipped = total - reasons.length;
  const isNarrow = derivation?.forms.every(({ symbols }) => symbols.join(" ").length <= NARROW_FORM);
  return (
    <div class={isNarrow && reasons.length > 0 ? "chain side-by-side" : "chain"}>
      {reasons.length > 0 && (
        <div>
          {skipped > 0 && <p class="caption">The first {count(skipped, "reason")} are left out.</p>}
          <ol class="chain-links" aria-label="Chain of reasons">
            <FoldedList items={reasons} noun="reason">
              {(reason, index) => (
                <li
                  key={index}
                  data-about={tags({ rule: reason.rule })}
                  onPointerEnter={() => scrollEditorToRule(reason.rule)}
                >
                  <span class="ordinal">{skipped + index + 1}</span>
                  <p>
                    <Words phrase={reasonPhrase(reason, (rule) => ruleOf(grammar, rule))} />
                  </p>
                  <Source rule={reason.rule} />
                </li>
              )}
            </FoldedList>
          </ol>
        </div>
      )}
      {derivation && (
        <div class="shown-by">
          <p class="caption">A derivation that shows it</p>
          <Witness derivation={derivation} />
          {sentence && (
            <p class="caption">
              It leads to the sentence <Symbols names={sentence} />
            </p>
          )}
        </div>
      )}
    </div>
  );
}
