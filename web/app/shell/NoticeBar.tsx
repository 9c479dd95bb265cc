// Shows the current notice. One that needs no answer goes away by itself.
import { useEffect, useRef } from "preact/hooks";
import { IconButton } from "../parts/Icon.tsx";
import { notice } from "../state/notice.ts";

/** A notice stays long enough to be read. */
const BRIEF_MS = { least: 4000, aLetter: 80 };

function dismiss() {
  notice.value = undefined;
}

export function NoticeBar() {
  const shown = notice.value;
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.focus(), [shown]);
  useEffect(() => {
    if (shown?.kind !== "info" || shown.action || shown.copy) return;
    const timer = setTimeout(dismiss, Math.max(BRIEF_MS.least, BRIEF_MS.aLetter * shown.message.length));
    return () => clearTimeout(timer);
  }, [shown]);

  return (
    <div aria-live="polite">
      {shown && (
        <div class={`toast ${shown.kind}`} role={shown.kind === "alert" ? "alert" : undefined}>
          <p>{shown.message}</p>
          {shown.copy && (
            <input
              ref={field}
              class="field"
              aria-label="Link"
              readOnly
              value={shown.copy}
              onFocus={(event) => event.currentTarget.select()}
            />
          )}
          {shown.action && (
            <button
              type="button"
              class="button"
              onClick={() => {
                dismiss();
                shown.action?.run();
              }}
            >
              {shown.action.label}
            </button>
          )}
          <IconButton icon="no" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}
