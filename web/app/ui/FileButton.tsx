// A button that asks for a file and opens it.
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { FileRole } from "../../core/fileRoles.ts";
import { openFiles } from "../actions/openFile.ts";

interface Props {
  kind: FileRole;
  class: string;
  /** For a button that holds only an icon. */
  label?: string;
  children: ComponentChildren;
}

export function FileButton({ kind, class: className, label, children }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  function onChange({ currentTarget }: { currentTarget: HTMLInputElement }) {
    const files = [...(currentTarget.files ?? [])];
    currentTarget.value = ""; // So that the same file can be opened again.
    void openFiles(files, kind);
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
      <input type="file" hidden multiple={kind === "grammar"} ref={picker} onChange={onChange} />
    </>
  );
}
