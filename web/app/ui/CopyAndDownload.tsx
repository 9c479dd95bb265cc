// The buttons that copy a text or save it as a file.
import { useEffect, useState } from "preact/hooks";

/** How long the browser gets to start a download before the data is released. */
const DOWNLOAD_MS = 60_000;

export function saveFile(data: Blob, file: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(data);
  link.download = file;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
}

export function CopyAndDownload({ text, file }: { text: string; file: string }) {
  const [copied, setCopied] = useState("");
  useEffect(() => setCopied(""), [text]);
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setCopied("Copied.");
    } catch {
      setCopied("The browser refused. Select the text and copy it.");
    }
  }
  return (
    <>
      <button type="button" class="button primary" onClick={copy}>
        Copy
      </button>
      <button
        type="button"
        class="button"
        onClick={() => saveFile(new Blob([text], { type: "text/plain;charset=utf-8" }), file)}
      >
        Download
      </button>
      <span class="muted" aria-live="polite">
        {copied}
      </span>
    </>
  );
}
