// The one message that the page shows over its content: a damaged link, a copied link, an offer to undo.
import { signal } from "@preact/signals";

interface Offer {
  label: string;
  run(): void;
}

export interface Notice {
  kind: "info" | "alert";
  message: string;
  /** Text for the user to copy by hand. */
  copy?: string;
  /**
   * Whether it disappears after a while although it has an action. Set it only if the action is offered
   * elsewhere too.
   */
  isTransient?: boolean;
  /** A button. A notice with a button is removed by the first edit of any text. */
  action?: Offer;
  /** Other choices in place of the one that the message names. */
  others?: { prompt: string; offers: Offer[] };
}

export const notice = signal<Notice | undefined>(undefined);

export function warn(message: string): void {
  notice.value = { kind: "alert", message };
}
