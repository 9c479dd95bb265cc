// The address of the full playground, and the warnings about links that are too long or only work locally.
import { number } from "../../../core/text.ts";

const HERE = location.href.replace(/[?#].*/s, "");

/** sentential.html is the playground and its own embed. */
export const PLAYGROUND = HERE.replace(/\/embed(\.html)?$/, "/index.html");

/** Mail and chat programs begin to cut or refuse links at about this length. */
const MAIL_LIMIT = 2000;

export const HOW_TO_OPEN_FILE = "which Open file reads.";

export function warningAbout(link: string): string | undefined {
  if (link.length > MAIL_LIMIT) {
    return `At ${number(link.length)} characters it is too long for mail and chat, which may cut it. Send a file instead, ${HOW_TO_OPEN_FILE}`;
  }
  return link.startsWith("file:")
    ? `It works only on this computer. Send others a file, ${HOW_TO_OPEN_FILE}`
    : undefined;
}
