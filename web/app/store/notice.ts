// The one message that the page shows over its content: a damaged link, a copied link, an offer to undo.
import { signal } from "@preact/signals";

export interface Notice {
  kind: "info" | "alert";
  message: string;
  /** Text for the user to copy by hand. */
  copy?: string;
  /** Whether it goes by itself although it has an action, for which there is another way. */
  passing?: boolean;
  /** The first edit of any text withdraws a notice that has one. */
  action?: { label: string; run(): void };
}

export const notice = signal<Notice | undefined>(undefined);

export function warn(message: string): void {
  notice.value = { kind: "alert", message };
}
