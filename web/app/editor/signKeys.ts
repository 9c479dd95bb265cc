// The shortcuts that type → and ε. Their buttons are in signs.tsx, which must not depend on CodeMirror.
import { EditorView, keymap } from "@codemirror/view";
import { pointingEditors, SIGNS, typeSign } from "./signs.tsx";

export const signKeys = [
  keymap.of(SIGNS.map((sign) => ({ key: `Mod-${sign.key}`, run: (view) => typeSign(view, sign) }))),
  EditorView.updateListener.of(({ view, transactions }) => {
    const selecting = transactions.findLast(({ selection }) => selection);
    if (!selecting) return;
    if (selecting.isUserEvent("select")) pointingEditors.delete(view);
    else pointingEditors.add(view);
  }),
];
