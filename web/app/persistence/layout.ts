// How the reader has arranged the page. It is kept in this browser, and is no part of a link or of saved work.
import { signal } from "@preact/signals";

interface Layout {
  /** In pixels. Without it, the width follows the window's. */
  sideWidth?: number;
  areVerdictsOpen?: boolean;
  isOutlineOpen?: boolean;
}

const KEY = "sentential-layout";

const asFlag = (value: unknown) => (typeof value === "boolean" ? value : undefined);

function storedLayout(): Layout {
  try {
    const { sideWidth, areVerdictsOpen, isOutlineOpen } = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    return {
      sideWidth: Number.isFinite(sideWidth) ? sideWidth : undefined,
      areVerdictsOpen: asFlag(areVerdictsOpen),
      isOutlineOpen: asFlag(isOutlineOpen),
    };
  } catch {
    return {};
  }
}

export const layout = signal(storedLayout());

export function changeLayout(change: Layout): void {
  layout.value = { ...layout.peek(), ...change };
  try {
    localStorage.setItem(KEY, JSON.stringify(layout.peek()));
  } catch {
    // Where storage is blocked or full, the layout lasts until the page is closed.
  }
}
