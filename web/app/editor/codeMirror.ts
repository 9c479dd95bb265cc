// The parts that need CodeMirror. That is over half of the page's code, so they load after the first result.
export { GrammarText } from "./GrammarText.tsx";
export { InputText } from "./InputText.tsx";
export { LexerText } from "./LexerText.tsx";
