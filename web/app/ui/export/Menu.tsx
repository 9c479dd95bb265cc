// An open Export menu: each format to copy or to download, and the printer.
import { useLayoutEffect, useRef } from "preact/hooks";
import { EXPORT_FORMATS, type ExportFormat, formatsOf, type Subject } from "../../../export/subjects.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { Icon } from "../Icon.tsx";
import { type Report, useExport } from "./useExport.ts";
import "./menu.css";

const USES: Record<ExportFormat, string> = {
  latex: "for papers and slides",
  markdown: "for notes and wikis",
  csv: "for spreadsheets",
  svg: "sharp at any size",
  png: "for slides and chat",
  dot: "for Graphviz",
  forest: "for papers and slides",
};

/** In pixels, from the button and from the window's edges. */
const GAP = 6;

/** Safari before 17 and Firefox before 125 have none. There the menu is an ordinary fixed box. */
const HAS_POPOVERS = "showPopover" in HTMLElement.prototype;

/** Under the button, or over it where there is no room. */
function place(menu: HTMLElement, button: HTMLElement): void {
  const { top, bottom, right } = button.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = menu;
  const fitsUnder = bottom + offsetHeight + 2 * GAP <= innerHeight;
  // A fixed box that is no popover may be measured from a container around it, and not from the window.
  Object.assign(menu.style, { top: "0", left: "0" });
  const origin = menu.getBoundingClientRect();
  menu.style.top = `${Math.max(GAP, fitsUnder ? bottom + GAP : top - GAP - offsetHeight) - origin.top}px`;
  menu.style.left = `${Math.max(GAP, Math.min(right, innerWidth - GAP) - offsetWidth) - origin.left}px`;
}

/** The items stand two to a row, and the last has a row to itself. */
function destination(key: string, at: number, last: number): number | undefined {
  const moves: Record<string, number> = {
    ArrowDown: at === last ? 0 : Math.min(at + 2, last),
    ArrowUp: at < 2 ? last : at - 2,
    ArrowRight: at === last ? 0 : at + 1,
    ArrowLeft: at === 0 ? last : at - 1,
    Home: 0,
    End: last,
  };
  return moves[key];
}

function Outcome({ report }: { report?: Report }) {
  return (
    <div class="export-outcome" aria-live="polite">
      {report && (
        <p class={report.kind} role={report.kind === "failed" ? "alert" : undefined}>
          {report.kind === "done" && <Icon name="yes" />} {report.message}
        </p>
      )}
      {report?.text !== undefined && (
        <textarea
          aria-label="Exported text"
          readOnly
          wrap="off"
          value={report.text}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
    </div>
  );
}

export interface Props {
  subject: Subject;
  /** What the card calls it, which tells one menu from another. */
  name: string;
}

export function Menu({ subject, name, button, close }: Props & { button: HTMLElement; close(): void }) {
  const popup = useRef<HTMLDivElement>(null);
  const { report, copy, download, print } = useExport(useGrammar(), subject);
  const items = () => [...(popup.current?.querySelectorAll<HTMLElement>('[role="menuitem"]') ?? [])];

  useLayoutEffect(() => {
    const menu = popup.current;
    if (!menu) return;
    if (HAS_POPOVERS) menu.showPopover();
    const follow = () => place(menu, button);
    follow();
    items()[0]?.focus();
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const leave = ({ target }: Event) => button.parentElement?.contains(target as Node) || close();
    addEventListener("scroll", follow, options);
    addEventListener("resize", follow, options);
    document.addEventListener("pointerdown", leave, options);
    document.addEventListener("focusin", leave, options);
    return () => listening.abort();
  }, []);
  useLayoutEffect(() => void (popup.current && place(popup.current, button)), [report]);

  function onKeyDown(event: KeyboardEvent) {
    const all = items();
    const next = all[destination(event.key, all.indexOf(event.target as HTMLElement), all.length - 1) ?? -1];
    if (!next) return;
    // The arrows also step through a parse.
    event.stopPropagation();
    event.preventDefault();
    next.focus();
  }

  const item = { type: "button", role: "menuitem", tabIndex: -1 } as const;
  return (
    <div class="export-menu" popover={HAS_POPOVERS ? "manual" : undefined} ref={popup}>
      <div role="menu" aria-label={`Export: ${name}`} onKeyDown={onKeyDown}>
        {formatsOf(subject).map((format) => {
          const { label } = EXPORT_FORMATS[format];
          return (
            <div key={format} class="format">
              <span aria-hidden="true">
                <strong>{label}</strong> {USES[format]}
              </span>
              <button {...item} class="button" aria-label={`Copy ${label}`} onClick={() => copy(format)}>
                Copy
              </button>
              <button
                {...item}
                class="button"
                aria-label={`Download ${label}`}
                onClick={() => download(format)}
              >
                Download
              </button>
            </div>
          );
        })}
        <button {...item} class="print" onClick={print}>
          <Icon name="print" /> Print…
        </button>
      </div>
      <Outcome report={report} />
    </div>
  );
}
