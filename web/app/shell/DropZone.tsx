// Takes files that are dropped anywhere on the page, and says beforehand what they will become.
import { useLayoutEffect, useState } from "preact/hooks";
import type { FileRole } from "../../core/fileRoles.ts";
import { openFiles } from "../actions/openFile.ts";

function kindAt({ target }: DragEvent): FileRole {
  if (!(target instanceof Element)) return "grammar";
  return target.closest(".input-row")
    ? "input"
    : target.closest(".lexer, .lexer-dialog")
      ? "lexer"
      : "grammar";
}

export function DropZone() {
  const [kind, setKind] = useState<FileRole | "several">();
  useLayoutEffect(() => {
    const ending = new AbortController();
    // Caught on the way down, or an editor would decode the file itself and paste it in.
    const onFiles = (type: "dragover" | "dragleave" | "drop", handle: (event: DragEvent) => void) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          event.stopPropagation();
          handle(event);
        },
        { capture: true, signal: ending.signal },
      );
    onFiles("dragover", (event) =>
      setKind((event.dataTransfer?.items.length ?? 0) > 1 ? "several" : kindAt(event)),
    );
    onFiles("dragleave", (event) => event.relatedTarget === null && setKind(undefined));
    onFiles("drop", (event) => {
      setKind(undefined);
      const role = kindAt(event);
      if (role !== "lexer") document.querySelector("dialog")?.close(); // It would cover the result.
      void openFiles([...(event.dataTransfer?.files ?? [])], role);
    });
    return () => ending.abort();
  }, []);
  if (!kind) return null;
  return (
    <p class="toast" data-drop={kind}>
      {kind === "several"
        ? "Drop a grammar, its lexer and an input to open them together."
        : `Drop the file to open it as the ${kind}.`}
    </p>
  );
}
