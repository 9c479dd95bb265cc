// Takes a file that is dropped anywhere on the page, and says beforehand what it will become.
import { useLayoutEffect, useState } from "preact/hooks";
import type { TextKind } from "../../core/limits.ts";
import { openFile } from "../actions/openFile.ts";
import { warn } from "../store/notice.ts";

const kindAt = ({ target }: DragEvent): TextKind =>
  target instanceof Element && target.closest(".input-row") ? "input" : "grammar";

export function DropZone() {
  const [kind, setKind] = useState<TextKind>();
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
    onFiles("dragover", (event) => setKind(kindAt(event)));
    onFiles("dragleave", (event) => event.relatedTarget === null && setKind(undefined));
    onFiles("drop", (event) => {
      setKind(undefined);
      document.querySelector("dialog")?.close(); // It would cover the result.
      const [file, ...others] = event.dataTransfer?.files ?? [];
      if (others.length > 0) warn("Nothing was opened. Drop one file at a time.");
      else if (file) void openFile(file, kindAt(event));
    });
    return () => ending.abort();
  }, []);
  if (!kind) return null;
  return (
    <p class="toast" data-drop={kind}>
      Drop the file to open it as the {kind}.
    </p>
  );
}
