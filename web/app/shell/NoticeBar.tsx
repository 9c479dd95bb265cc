// Shows the current notice. One that needs no answer goes away by itself.
import { useEffect, useRef, useState } from "preact/hooks";
import { type Notice, notice } from "../store/notice.ts";
import { IconButton } from "../ui/Icon.tsx";

/** A notice stays long enough to be read. */
const DISPLAY_MS = { least: 4000, withAction: 15_000, perLetter: 80 };

function dismiss() {
  notice.value = undefined;
}

export function NoticeBar() {
  const shown = notice.value;
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.focus(), [shown]);
  // A notice that the pointer or the focus has reached stays until the user closes it.
  const [held, setHeld] = useState<Notice>();
  useEffect(() => {
    if (shown?.kind !== "info" || (shown.action && !shown.isTransient) || shown.copy || shown === held)
      return;
    const least = shown.action ? DISPLAY_MS.withAction : DISPLAY_MS.least;
    const timer = setTimeout(dismiss, Math.max(least, DISPLAY_MS.perLetter * shown.message.length));
    return () => clearTimeout(timer);
  }, [shown, held]);

  return (
    <div aria-live="polite" onPointerMove={() => setHeld(shown)} onFocusIn={() => setHeld(shown)}>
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
          {shown.others && (
            <div class="others">
              <span class="muted">{shown.others.prompt}</span>
              {shown.others.offers.map(({ label, run }) => (
                <button key={label} type="button" class="link" onClick={run}>
                  {label}
                </button>
              ))}
            </div>
          )}
        </div>
      )}
    </div>
  );
}
