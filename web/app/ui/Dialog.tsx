// A button and the modal dialog that it opens.
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "./Icon.tsx";
import "./dialog.css";

export function Dialog({
  title,
  button = title,
  class: className,
  outlined,
  children,
}: {
  title: string;
  button?: string;
  class?: string;
  /** Whether the button has a border. */
  outlined?: boolean;
  children(close: () => void): ComponentChildren;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [open, setOpen] = useState(false);
  const close = () => dialog.current?.close();
  useLayoutEffect(() => {
    if (open) dialog.current?.showModal();
  }, [open]);
  return (
    <>
      <button
        type="button"
        class={outlined ? "button" : "button quiet"}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {button}
      </button>
      {open && (
        <dialog
          ref={dialog}
          class={className}
          aria-label={title}
          closedby="any"
          onClose={() => setOpen(false)}
        >
          <div class="card-head">
            <h2>{title}</h2>
            <IconButton icon="no" label="Close" onClick={close} />
          </div>
          {children(close)}
        </dialog>
      )}
    </>
  );
}
