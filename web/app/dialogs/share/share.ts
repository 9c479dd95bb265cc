// What the Share button does: copies the link, and offers a file where a link will not serve.

import { shortestFragment } from "../../../core/links/link.ts";
import { saveLinkFile } from "../../actions/linkFile.ts";
import { URL_LIMIT } from "../../persistence/history.ts";
import { notice } from "../../store/notice.ts";
import { state } from "../../store/state.ts";
import { copyText } from "../../ui/clipboard.ts";
import { HOW_TO_OPEN_FILE, PLAYGROUND, warningAbout } from "./address.ts";

export async function share(): Promise<void> {
  const linking = shortestFragment(state.peek()).then((fragment) => `${PLAYGROUND}#${fragment}`);
  const copying = copyText(
    linking.then((link) => (link.length > URL_LIMIT ? Promise.reject(new RangeError("Too long")) : link)),
  );
  const link = await linking;
  const action = { label: "Save as a file", run: () => saveLinkFile(link) };
  if (link.length > URL_LIMIT) {
    const message = `This is too long for a link, so nothing was copied. Send a file, ${HOW_TO_OPEN_FILE}`;
    notice.value = { kind: "alert", message, action };
    return;
  }
  const copied = await copying;
  const but = warningAbout(link);
  notice.value = {
    kind: "info",
    message: [copied ? "Link copied." : "The browser refused to copy the link, so copy it here.", but]
      .join(" ")
      .trim(),
    copy: copied ? undefined : link,
    action: but ? action : undefined,
  };
}
