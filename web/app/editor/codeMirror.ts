// All that needs CodeMirror, which is the larger half of the page's code and so comes after the first result.
export { GrammarText } from "./GrammarText.tsx";
export { InputText } from "./InputText.tsx";
