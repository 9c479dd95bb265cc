// The buttons that type what no keyboard has: → and ε.
import type { EditorView } from "@codemirror/view";

const isApple = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** What CodeMirror's "Mod" is on this machine. */
export const MOD = isApple ? "⌘" : "Ctrl";

export const SIGNS = [
  { sign: "→", name: "Type an arrow", key: ".", after: " " },
  { sign: "ε", name: "Type epsilon", key: "e", after: "" },
];

/** Replaces the selection, with a space on each side that needs one. */
export function typeSign(view: EditorView, { sign, after }: (typeof SIGNS)[number]): boolean {
  const { state } = view;
  const { from, to } = state.selection.main;
  const before = /\S/.test(state.sliceDoc(Math.max(0, from - 1), from)) ? " " : "";
  const next = state.sliceDoc(to, to + 1);
  const gap = next === " " ? "" : /\S/.test(next) ? " " : after;
  view.dispatch(state.replaceSelection(before + sign + gap), { scrollIntoView: true, userEvent: "input" });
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
