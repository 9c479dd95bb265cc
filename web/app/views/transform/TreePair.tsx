// The tree of the current input under the old grammar, beside its tree under the new one.
import { useState } from "preact/hooks";
import { InputEditor } from "../../editor/InputEditor.tsx";
import { Answer } from "../../parts/Answer.tsx";
import { Card } from "../../parts/Card.tsx";
import { type Grammar, GrammarContext, useGrammar } from "../../state/grammar.ts";
import { useQuery } from "../../state/query.ts";
import { input } from "../../state/state.ts";
import { number } from "../../text.ts";
import { TreePanel } from "../parse/TreePanel.tsx";

const NODES = 300;

function SomeTree({ title }: { title: string }) {
  const grammar = useGrammar();
  const [place, setAround] = useState<{ id: number; input: string; grammar: Grammar }>();
  const around = place?.input === input.value && place.grammar === grammar ? place.id : undefined;
  return (
    <Answer query={useQuery("some-tree", { input: input.value, nodes: NODES, around })}>
      {({ accepted, tree }, asked) =>
        tree ? (
          <TreePanel
            title={title}
            nodes={tree.nodes}
            family="top-down"
            index={Number.MAX_SAFE_INTEGER}
            extent={tree.total > NODES && `${number(NODES)} of ${number(tree.total)} nodes`}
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

export function TreePair({ source, transformed }: { source: Grammar; transformed: Grammar }) {
  return (
    <>
      <div class="transform-input">
        <span class="muted" aria-hidden="true">
          Input
        </span>
        <InputEditor />
      </div>
      <div class="tree-pair">
        <GrammarContext.Provider value={source}>
          <SomeTree title="Tree before" />
        </GrammarContext.Provider>
        <GrammarContext.Provider value={transformed}>
          <SomeTree title="Tree after" />
        </GrammarContext.Provider>
      </div>
    </>
  );
}
