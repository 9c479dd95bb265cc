// A text box whose value counts only once it is left or Enter is pressed, as a state's number or a sentence.
import type { InputHTMLAttributes } from "preact";
import { useState } from "preact/hooks";

export const NO_AUTOCORRECT = {
  spellcheck: false,
  autocapitalize: "off",
  autocomplete: "off",
  autocorrect: "off",
} as const;

interface Props
  extends Pick<InputHTMLAttributes, "class" | "readOnly" | "tabIndex" | "inputMode" | "title" | "onFocus"> {
  label: string;
  value: string;
  onCommit(text: string): void;
}

export function CommitOnBlurField({ label, value, onCommit, ...rest }: Props) {
  const [draft, setDraft] = useState<string>();
  function commit({ currentTarget }: { currentTarget: HTMLInputElement }) {
    setDraft(undefined);
    if (currentTarget.value !== value) onCommit(currentTarget.value.trim());
  }
  return (
    <input
      {...NO_AUTOCORRECT}
      {...rest}
      aria-label={label}
      value={draft ?? value}
      onInput={({ currentTarget }) => setDraft(currentTarget.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === "Escape") setDraft(undefined);
        if (event.key !== "Enter") return;
        event.stopPropagation();
        commit(event);
      }}
    />
  );
}
