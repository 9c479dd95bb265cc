// The top bar: examples, opening a file, help and sharing.
import { FileButton } from "../files/FileButton.tsx";
import { Help } from "../help/Help.tsx";
import { Icon } from "../parts/Icon.tsx";
import { URL_LIMIT } from "../state/address.ts";
import { shortestFragment } from "../state/link.ts";
import { notice, warn } from "../state/notice.ts";
import { state } from "../state/state.ts";
import { Gallery } from "./Gallery.tsx";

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

export function Header() {
  return (
    <header>
      <h1>
        Sentential <Icon name="derives" />
      </h1>
      <Gallery />
      <FileButton kind="grammar" class="button quiet">
        Open file
      </FileButton>
      <span class="spacer" />
      <Help />
      <button type="button" class="button primary" onClick={share}>
        Share
      </button>
    </header>
  );
}
