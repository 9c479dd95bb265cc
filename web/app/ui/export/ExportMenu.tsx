// A card's Export button. Its menu and the writers are fetched when it is first pressed.
import { useRef, useState } from "preact/hooks";
import { useGrammar } from "../../queries/grammar.ts";
import { warn } from "../../store/notice.ts";
import { Icon } from "../Icon.tsx";
import { load } from "./load.ts";
import type { Props } from "./Menu.tsx";
import { messageOf } from "./messageOf.ts";
import { usePrintKey } from "./printKey.ts";
import "./export.css";
import "./print.css";

export function ExportMenu({ subject, name }: Props) {
  const button = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const [loaded, setLoaded] = useState<Awaited<ReturnType<typeof load>>>();
  usePrintKey(button, useGrammar(), subject);

  function toggle() {
    setOpen(!open);
    load().then(setLoaded, (error) => {
      setOpen(false);
      warn(messageOf(error));
    });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== (open ? "Escape" : "ArrowDown")) return;
    event.stopPropagation();
    event.preventDefault();
    button.current?.focus();
    toggle();
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it takes the keys of the button and of the menu
    <div class="export" onKeyDown={onKeyDown}>
      <button
        type="button"
        class="button"
        ref={button}
        title="Export"
        aria-label={`Export: ${name}`}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={toggle}
      >
        <Icon name="export" /> <span>Export</span>
      </button>
      {open && loaded && button.current && (
        <loaded.Menu subject={subject} name={name} button={button.current} close={() => setOpen(false)} />
      )}
    </div>
  );
}
