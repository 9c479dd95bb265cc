// The card of one side of a conflict, with the button that declares precedence in its favour.
import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { Card } from "../../parts/Card.tsx";
import { type Grammar, useGrammar } from "../../state/grammar.ts";
import { type Preference, prefer } from "./prefer.ts";
import "./conflicts.css";

interface Props {
  /** The action in plain words. */
  label: string;
  title: ComponentChildren;
  /** Absent for a cell that precedence has no say in. */
  preference?: Preference;
  children: ComponentChildren;
}

export function OptionCard({ label, title, preference, children }: Props) {
  const grammar = useGrammar();
  const button = useRef<HTMLButtonElement>(null);
  const key = JSON.stringify(preference);
  const [refusal, setRefusal] = useState<{ key: string; grammar: Grammar; reason: string }>();

  async function onClick(wish: Preference) {
    const grid = button.current?.closest(".table-view")?.querySelector<HTMLElement>(".grid");
    const reason = await prefer(grammar, wish);
    if (reason !== undefined) setRefusal({ key, grammar, reason });
    // The button goes with the conflict, so the focus moves to the cell.
    else grid?.focus({ preventScroll: true });
  }

  const tools = preference && (
    <button
      type="button"
      class="button"
      ref={button}
      aria-description={label}
      onClick={() => void onClick(preference)}
    >
      Prefer this
    </button>
  );
  return (
    <Card title={title} tools={tools} class="option-card">
      {refusal?.key === key && refusal?.grammar === grammar && (
        <p class="note refusal" role="alert">
          {refusal.reason}
        </p>
      )}
      {children}
    </Card>
  );
}
