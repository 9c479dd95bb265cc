// The keys for the signs. Their buttons are apart, as those are drawn before CodeMirror is fetched.
import { keymap } from "@codemirror/view";
import { SIGNS, typeSign } from "./signs.tsx";

export const signKeys = keymap.of(
  SIGNS.map((sign) => ({ key: `Mod-${sign.key}`, run: (view) => typeSign(view, sign) })),
);
