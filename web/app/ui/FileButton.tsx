// A button that asks for a file and opens it.
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { TextKind } from "../../core/limits.ts";
import { openFile } from "../actions/openFile.ts";

interface Props {
  kind: TextKind;
  class: string;
  /** For a button that holds only an icon. */
  label?: string;
  children: ComponentChildren;
}

export function FileButton({ kind, class: className, label, children }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  function onChange({ currentTarget }: { currentTarget: HTMLInputElement }) {
    const file = currentTarget.files?.[0];
    currentTarget.value = ""; // So that the same file can be opened again.
    if (file) void openFile(file, kind);
  }
  return (
    <>
      <button
        type="button"
        class={className}
        aria-label={label}
        title={label}
        onClick={() => picker.current?.click()}
      >
        {children}
      </button>
      <input type="file" hidden ref={picker} onChange={onChange} />
    </>
  );
}
