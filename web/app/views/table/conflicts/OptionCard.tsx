// The card of one side of a conflict, with the button that declares precedence in its favour.

import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Proposal } from "../../../../engine/types.ts";
import { type Grammar, useGrammar } from "../../../queries/grammar.ts";
import { ask } from "../../../queries/queries.ts";
import { Card } from "../../../ui/Card.tsx";
import { Proposals } from "./Proposals.tsx";
import { isPlain, type Preference, writeProposal } from "./prefer.ts";
import "./conflicts.css";

interface Props {
  /** The action in plain words. */
  label: string;
  title: ComponentChildren;
  /** Absent if precedence declarations cannot settle the cell. */
  preference?: Preference;
  children: ComponentChildren;
}

/** The engine's reply to "Prefer this". It is valid only for the grammar that it was asked about. */
interface Reply {
  key: string;
  grammar: Grammar;
  refusal?: string;
  proposals?: Proposal[];
}

export function OptionCard({ label, title, preference, children }: Props) {
  const grammar = useGrammar();
  const button = useRef<HTMLButtonElement>(null);
  const key = JSON.stringify(preference);
  const [latest, setReply] = useState<Reply>();
  const reply = latest?.key === key && latest?.grammar === grammar ? latest : undefined;

  function write(preferred: Preference, proposal: Proposal) {
    const grid = button.current?.closest(".table-view")?.querySelector<HTMLElement>(".grid");
    const refusal = writeProposal(grammar, preferred, proposal);
    setReply({ key, grammar, refusal });
    // The button disappears once the conflict is settled, so the focus moves to the cell.
    if (refusal === undefined) grid?.focus({ preventScroll: true });
  }

  async function onClick(preferred: Preference) {
    if (reply?.proposals) return setReply(undefined);
    const outcome = await ask("prefer", grammar, preferred);
    if (!outcome.ok) setReply({ key, grammar, refusal: outcome.error.message });
    else if (isPlain(outcome)) write(preferred, outcome);
    else setReply({ key, grammar, proposals: [outcome, ...outcome.alternatives] });
  }

  const tools = preference && (
    <button
      type="button"
      class="button"
      ref={button}
      aria-description={label}
      aria-expanded={reply?.proposals && true}
      onClick={() => void onClick(preference)}
    >
      Prefer this
    </button>
  );
  return (
    <Card title={title} tools={tools} class="option-card">
      {reply?.refusal && (
        <p class="note refusal" role="alert">
          {reply.refusal}
        </p>
      )}
      {preference && reply?.proposals && (
        <Proposals
          method={preference.method}
          proposals={reply.proposals}
          onChoose={(proposal) => write(preference, proposal)}
        />
      )}
      {children}
    </Card>
  );
}
