// The left column: the grammar editor, how its text was read, its outline, and the verdicts.

import { NOTATIONS } from "../../core/catalog.ts";
import { count } from "../../core/text.ts";
import { ruleCount } from "../../engine/rules.ts";
import { WriteAs } from "../dialogs/WriteAs.tsx";
import { GrammarEditor } from "../editor/Editors.tsx";
import { type Grammar, GrammarContext, grammar, isInDoubt, readFailure } from "../queries/grammar.ts";
import { areVerdictsHidden, assigned, isGrammarHidden } from "../store/practice.ts";
import { type OverviewCard, openOverview } from "../store/selection.ts";
import { view } from "../store/state.ts";
import { Problem } from "../ui/Problem.tsx";
import { ReadError } from "../ui/ReadError.tsx";
import { Ambiguity } from "./Ambiguity.tsx";
import { ConventionsPicker } from "./ConventionsPicker.tsx";
import { DoubtMark } from "./Doubts.tsx";
import { FoldHeading } from "./FoldHeading.tsx";
import { HiddenGrammar, HiddenVerdicts } from "./HiddenResults.tsx";
import { Lexer } from "./Lexer.tsx";
import { NotationPicker } from "./NotationPicker.tsx";
import { OutlineCard } from "./outline/OutlineCard.tsx";
import { PlainRules } from "./PlainRules.tsx";
import { TableWarnings } from "./TableWarnings.tsx";
import { useFolds } from "./useFolds.ts";
import { Verdicts } from "./Verdicts.tsx";

function Summary({ read }: { read: Grammar }) {
  const { nonterminals, terminals, diagnostics } = read;
  const warnings = diagnostics.filter(({ severity }) => severity === "warning").length;
  const toOverview = (card: OverviewCard, text: string) => (
    <button type="button" class="link" onClick={() => openOverview(card)}>
      {text}
    </button>
  );
  return (
    <p class="summary">
      Read as {toOverview("rules", count(ruleCount(read), "rule"))},{" "}
      {count(nonterminals.length, "nonterminal")},{" "}
      {count(terminals.length, "terminal").replace(" ", "\u00a0")}
      {diagnostics.length > 0 && (
        <>
          , with{" "}
          {toOverview(
            "problems",
            warnings > 0 ? count(warnings, "warning") : count(diagnostics.length, "note"),
          )}
        </>
      )}
    </p>
  );
}

/** The first warning that has a fix, apart from doubts, which have their own bar. Overview lists them all. */
function FirstFix({ read }: { read: Grammar }) {
  const first = read.diagnostics.find(({ severity, fix, doubt }) => severity === "warning" && fix && !doubt);
  if (!first || view.value === "overview") return null;
  return (
    <div class="note">
      <Problem {...first} />
    </div>
  );
}

export function Sidebar() {
  const [read, failure] = [grammar.value, readFailure.value];
  const folds = useFolds();
  const isFolded = folds.grammar?.isOpen === false;
  if (isGrammarHidden.value) {
    return (
      <aside id="side" class="scroller" aria-label="Source and verdicts">
        <div class="card-head">
          <h2>Grammar</h2>
        </div>
        <HiddenGrammar />
      </aside>
    );
  }
  return (
    <aside
      id="side"
      class={isFolded ? "scroller grammar-folded" : "scroller"}
      aria-label="Source and verdicts"
    >
      <div class="card-head">
        {folds.grammar ? <FoldHeading {...folds.grammar}>Grammar</FoldHeading> : <h2>Grammar</h2>}
        {!assigned.value && (
          <div class="tools reading-choices">
            <NotationPicker />
            <ConventionsPicker />
          </div>
        )}
      </div>
      <GrammarEditor>{read && !assigned.value && <WriteAs grammar={read} />}</GrammarEditor>
      {failure && (
        <div class="note bad" role="alert">
          <ReadError error={failure.error} />
        </div>
      )}
      {read && !failure && (
        <>
          <Summary read={read} />
          <FirstFix read={read} />
          <Lexer read={read} />
        </>
      )}
      {read && (
        <GrammarContext.Provider value={read}>
          {NOTATIONS[read.notation].extended && <PlainRules stale={failure !== undefined} />}
          <OutlineCard stale={failure !== undefined} />
          <section class={failure ? "verdicts stale" : "verdicts"}>
            <div class="verdicts-head">
              <FoldHeading {...folds.verdicts}>Which parsers can handle it</FoldHeading>
              {isInDoubt.value && !areVerdictsHidden.value && <DoubtMark />}
            </div>
            {folds.verdicts.isOpen &&
              (areVerdictsHidden.value ? (
                <HiddenVerdicts />
              ) : (
                <>
                  <Verdicts />
                  <Ambiguity />
                </>
              ))}
            {!areVerdictsHidden.value && <TableWarnings />}
          </section>
        </GrammarContext.Provider>
      )}
    </aside>
  );
}
