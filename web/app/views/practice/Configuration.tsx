// Where a student's parse stands: the sentential form, or the stack and the rest of the input.
import type { Position } from "../../../engine/types.ts";
import { Empty, Sym } from "../../ui/Symbols.tsx";

export function Form({ position: { symbols, turn } }: { position: Position }) {
  return (
    <div class="strip">
      <h3>Form</h3>
      <p aria-live="polite" aria-atomic="true">
        {symbols.map((name, at) => (
          <span key={at} class="chip" aria-current={at === turn || undefined}>
            <Sym name={name} />{" "}
          </span>
        ))}
        {symbols.length === 0 && <Empty />}
      </p>
    </div>
  );
}

interface Props {
  position: Position;
  /** The length of the chosen handle. */
  handle?: number;
  onHandle(length: number): void;
}

export function Stack({ position: { symbols, tokens, read }, handle, onHandle }: Props) {
  const chosen = (length: number) => (length === 0 ? handle === 0 : length <= (handle ?? 0));
  const start = (length: number, name?: string) => (
    <label
      key={name === undefined ? "empty" : symbols.length - length}
      class={["chip", length === 0 && "empty", chosen(length) && "handle"].filter(Boolean).join(" ")}
      title={length === 0 ? "The empty handle, for an ε-rule" : undefined}
    >
      <input
        type="radio"
        name="handle"
        aria-label={length === 0 ? "The empty handle" : symbols.slice(-length).join(" ")}
        checked={handle === length}
        onChange={() => onHandle(length)}
      />
      {name === undefined ? <Empty /> : <Sym name={name} />}
    </label>
  );
  return (
    <>
      <div class="strip">
        <h3>Stack</h3>
        <div role="radiogroup" aria-label="Handle">
          <span class="chip">
            <Sym name="$" />
          </span>
          {symbols.map((name, at) => start(symbols.length - at, name))}
          {start(0)}
        </div>
      </div>
      <div class="strip">
        <h3>Input</h3>
        <p aria-live="polite" aria-atomic="true">
          {[...tokens.slice(read), "$"].map((name, at) => (
            <span key={at} class="chip" aria-current={at === 0 || undefined}>
              <Sym name={name} />{" "}
            </span>
          ))}
        </p>
      </div>
    </>
  );
}
