// Shows the current notice. One that needs no answer goes away by itself.
import { useEffect } from "preact/hooks";
import { IconButton } from "../parts/Icon.tsx";
import { notice } from "../state/notice.ts";

const BRIEF_MS = 4000;

function dismiss() {
  notice.value = undefined;
}

export function NoticeBar() {
  const shown = notice.value;
  useEffect(() => {
    if (shown?.kind !== "info" || shown.action || shown.copy) return;
    const timer = setTimeout(dismiss, BRIEF_MS);
    return () => clearTimeout(timer);
  }, [shown]);

  return (
    <div aria-live="polite">
      {shown && (
        <div class={`toast ${shown.kind}`} role={shown.kind === "alert" ? "alert" : undefined}>
          <p>{shown.message}</p>
          {shown.copy && (
            <input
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
