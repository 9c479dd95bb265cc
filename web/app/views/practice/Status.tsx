// How a mark shows on its field: by a sign and by words, as well as by colour.
import type { AnswerMark } from "../../../engine/types.ts";
import { Icon } from "../../ui/Icon.tsx";

export type Status = AnswerMark["status"];

const STATUSES = {
  right: { icon: "yes", says: "Right" },
  wrong: { icon: "no", says: "Not right" },
  blank: { icon: "minus", says: "Wants an answer" },
  unreadable: { icon: "unknown", says: "Cannot be read" },
} as const;

export const remarksOf = ({ message, slips }: AnswerMark): string =>
  [message, ...slips.map((slip) => slip.message)].filter(Boolean).join(" ");

/** The attributes of a marked field. */
export const marked = (mark?: AnswerMark) => ({
  "aria-invalid": mark && mark.status !== "right",
  title: mark && `${STATUSES[mark.status].says}. ${remarksOf(mark)}`.trim(),
});

export function StatusSign({ status }: { status?: Status }) {
  return status ? (
    <span class="status-sign" data-status={status}>
      <Icon name={STATUSES[status].icon} />
    </span>
  ) : null;
}
