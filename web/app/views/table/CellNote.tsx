// The note under a table: the selected cell's headline, what else there is to say, and the way to its state.
import type { ComponentChildren } from "preact";
import { isLr } from "../../../core/catalog.ts";
import { openState } from "../../store/automaton.ts";
import { StringSet } from "../../ui/Lookahead.tsx";
import { Sym } from "../../ui/Symbols.tsx";
import type { CellProps } from "./cell.ts";
import { Headline } from "./Headline.tsx";

interface Props {
  about: CellProps;
  /** Text that follows the headline in the same paragraph. */
  sequel?: ComponentChildren;
  children?: ComponentChildren;
}

export function CellNote({ about, sequel, children }: Props) {
  const { method, cell, row } = about;
  return (
    <div class="note cell-note">
      <div class="headline">
        <p aria-atomic="true">
          <Headline {...about} /> {sequel}
        </p>
        {isLr(method) && (
          <button type="button" class="link" onClick={() => openState(method, cell.row)}>
            State {cell.row} in Automaton
          </button>
        )}
      </div>
      {row?.context && (
        <p>
          This row is for <Sym name={row.label} /> in the context <StringSet strings={row.context} />.
        </p>
      )}
      {children}
    </div>
  );
}
