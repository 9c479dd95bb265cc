// The grammar's and the input's editors. Until CodeMirror has loaded, they show plain text.
import type { EditorView } from "@codemirror/view";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { canEditGrammar } from "../store/practice.ts";
import { grammarText, input } from "../store/state.ts";
import { onDemand } from "../ui/onDemand.tsx";
import { SignButtons } from "./signs.tsx";
import "./editor.css";

/** More characters than the placeholder has room for. */
const PREVIEW_LENGTH = 4000;

function Placeholder({ text, label }: { text: string; label: string }) {
  async function edit() {
    await fetchEditors();
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>(`[role="textbox"][aria-label="${label}"]`)?.focus(),
    );
  }
  return (
    <pre class="stand-in" onPointerDown={edit}>
      {text.slice(0, PREVIEW_LENGTH)}
    </pre>
  );
}

const GrammarText = onDemand(
  async () => (await import("./codeMirror.ts")).GrammarText,
  () => (
    <div class="editor-text">
      <Placeholder text={grammarText.value} label="Grammar" />
    </div>
  ),
);

const InputText = onDemand<object>(
  async () => (await import("./codeMirror.ts")).InputText,
  () => (
    <div class="editor input-editor">
      <Placeholder text={input.value} label="Input" />
    </div>
  ),
);

export const fetchEditors = () => Promise.all([GrammarText.prefetch(), InputText.prefetch()]);

/** `children` are further tools for the bar over the text. */
export function GrammarEditor({ children }: { children: ComponentChildren }) {
  const editor = useRef<EditorView>(undefined);
  // A fix or an example can change the text before the editor has come.
  const first = useRef(grammarText.peek());
  return (
    <div class="editor grammar-editor">
      <div class="editor-bar tools">
        {canEditGrammar.value && <SignButtons editor={editor} />}
        {children}
      </div>
      <GrammarText editor={editor} earlier={first.current} />
    </div>
  );
}

export function InputEditor() {
  return (
    <>
      <span class="input-label" aria-hidden="true">
        Input
      </span>
      <InputText />
    </>
  );
}
