// The buttons that type → and ε.
import type { EditorView } from "@codemirror/view";

const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** What CodeMirror's "Mod" is on this machine. */
export const MOD = isApple ? "⌘" : "Ctrl";

export const SIGNS = [
  { sign: "→", name: "Type an arrow", key: ".", after: " " },
  { sign: "ε", name: "Type epsilon", key: "e", after: "" },
];

/** The editors whose selection the page has made, to point at a rule or a problem. signKeys.ts keeps this. */
export const pointingEditors = new WeakSet<EditorView>();

/** Types at the cursor, or over what the user has selected, with a space on each side that needs one. */
export function typeSign(view: EditorView, { sign, after }: (typeof SIGNS)[number]): boolean {
  const { state } = view;
  const { main } = state.selection;
  const { from, to } = pointingEditors.has(view) ? { from: main.head, to: main.head } : main;
  const before = /\S/.test(state.sliceDoc(Math.max(0, from - 1), from)) ? " " : "";
  const next = state.sliceDoc(to, to + 1);
  const gap = next === " " ? "" : /\S/.test(next) ? " " : after;
  const insert = before + sign + gap;
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + insert.length },
    scrollIntoView: true,
    userEvent: "input",
  });
  view.focus();
  return true;
}

export function SignButtons({ editor }: { editor: { current?: EditorView } }) {
  return (
    <>
      {SIGNS.map((sign) => (
        <button
          type="button"
          key={sign.sign}
          class="button square sign"
          aria-label={sign.name}
          title={`${sign.name} (${MOD}+${sign.key.toUpperCase()})`}
          // The focus stays in the text, and so a phone keeps its keyboard open.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => editor.current && typeSign(editor.current, sign)}
        >
          {sign.sign}
        </button>
      ))}
    </>
  );
}
