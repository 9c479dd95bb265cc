// The top bar: examples, opening a file, help and sharing.
import { useRef } from "preact/hooks";
import { Icon } from "../parts/Icon.tsx";
import { replaceWork, URL_LIMIT } from "../state/address.ts";
import { shortestFragment } from "../state/link.ts";
import { notice, warn } from "../state/notice.ts";
import { state } from "../state/state.ts";
import { decodeFile, MAX_BYTES, withUnixLineEnds } from "../text.ts";
import { Gallery } from "./Gallery.tsx";
import { Help } from "./Help.tsx";

async function share() {
  const url = new URL(location.href);
  url.hash = await shortestFragment(state.value);
  if (url.href.length > URL_LIMIT) return warn("This is too long for a link. Send the grammar as a file.");
  try {
    await navigator.clipboard.writeText(url.href);
    notice.value = { kind: "info", message: "Link copied." };
  } catch {
    notice.value = { kind: "info", message: "Copy this link:", copy: url.href };
  }
}

async function open(picker: HTMLInputElement) {
  const file = picker.files?.[0];
  picker.value = "";
  if (!file) return;
  if (file.size > MAX_BYTES) return warn(`${file.name} is larger than the limit of 8 MB.`);
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return warn(`${file.name} could not be read.`);
  const grammar = withUnixLineEnds(decodeFile(new Uint8Array(bytes)));
  await replaceWork(
    { grammar, input: "", method: state.value.method, view: "overview" },
    `Opened ${file.name}.`,
  );
}

export function Header() {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <header>
      <h1>
        Sentential <Icon name="derives" />
      </h1>
      <Gallery />
      <button type="button" class="button quiet open-file" onClick={() => picker.current?.click()}>
        Open file
      </button>
      <input type="file" hidden ref={picker} onChange={(event) => open(event.currentTarget)} />
      <span class="spacer" />
      <Help />
      <button type="button" class="button primary" onClick={share}>
        Share
      </button>
    </header>
  );
}
