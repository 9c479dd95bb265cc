// The tree of the current input under the old grammar, beside its tree under the new one.
import { useState } from "preact/hooks";
import { number } from "../../../core/text.ts";
import { InputEditor } from "../../editor/Editors.tsx";
import { type Grammar, GrammarContext, useGrammar } from "../../queries/grammar.ts";
import { type Query, useQuery } from "../../queries/useQuery.ts";
import { input } from "../../store/state.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { TreePanel } from "../../ui/tree/TreePanel.tsx";

const NODES = 300;

/** With `declared`, the tree is the one that the precedence declarations choose, if they do choose one. */
function SomeTree({ title, declared = false }: { title: string; declared?: boolean }) {
  const grammar = useGrammar();
  const [place, setAround] = useState<{ id: number; input: string; grammar: Grammar }>();
  const around = place?.input === input.value && place.grammar === grammar ? place.id : undefined;
  const part = { input: input.value, nodes: NODES, around };
  const parsed = useQuery("parse", { ...part, method: "lalr1", count: 1 }, declared);
  const chosen = parsed.result?.accepted && parsed.result.conflictSteps === 0;
  const any = useQuery("some-tree", part, !chosen);
  const ambiguous = useQuery("recognize", { inputs: [input.value] }).result?.results[0]?.ambiguous;
  const which = chosen ? "As precedence chooses" : "One of several";
  const query: Query<"parse" | "some-tree"> = chosen ? parsed : any;
  return (
    <Answer query={query}>
      {({ accepted, tree }, asked) =>
        tree ? (
          <TreePanel
            title={title}
            nodes={tree.nodes}
            family="top-down"
            index={Number.MAX_SAFE_INTEGER}
            extent={
              tree.total > NODES ? `${number(NODES)} of ${number(tree.total)} nodes` : ambiguous && which
            }
            onContinue={(id) => setAround({ id, input: asked.input, grammar })}
          />
        ) : (
          <Card title={title}>
            <p class="muted">
              {accepted === null && "The input is too long to search for a tree."}
              {accepted === false &&
                (asked.input.trim() === ""
                  ? "Type an input to see its tree."
                  : "The input is not a sentence.")}
            </p>
          </Card>
        )
      }
    </Answer>
  );
}

interface Props {
  source: Grammar;
  transformed: Grammar;
  /** Whether the source has precedence declarations. */
  declared: boolean;
}

export function TreePair({ source, transformed, declared }: Props) {
  return (
    <>
      <div class="transform-input">
        <InputEditor />
      </div>
      <div class="tree-pair">
        <GrammarContext.Provider value={source}>
          <SomeTree title="Tree before" declared={declared} />
        </GrammarContext.Provider>
        <GrammarContext.Provider value={transformed}>
          <SomeTree title="Tree after" />
        </GrammarContext.Provider>
      </div>
    </>
  );
}
