// The dialog that writes the grammar in another notation.
import { useState } from "preact/hooks";
import type { Format, WriteResult } from "../../engine/types.ts";
import { FORMAT_IDS, FORMATS } from "../catalog.ts";
import { Answer } from "../parts/Answer.tsx";
import { Segments } from "../parts/Segments.tsx";
import { Takeaway } from "../parts/Takeaway.tsx";
import { replaceWork } from "../state/address.ts";
import { rewrittenAs } from "../state/answered.ts";
import { type Grammar, GrammarContext, readFailure } from "../state/grammar.ts";
import { useQuery } from "../state/query.ts";
import { state } from "../state/state.ts";
import { number } from "../text.ts";
import { omissions } from "../wording.ts";
import { Dialog } from "./Dialog.tsx";

/** A text box takes seconds to lay out megabytes. */
const PREVIEW_LENGTH = 200_000;

interface Props {
  written: WriteResult;
  format: Format;
  close(): void;
}

function Written({ written: { text, omitted }, format, close }: Props) {
  const broken = readFailure.value !== undefined;
  const remarks = [
    broken && "This is the last grammar that could be read, not the text now in the editor.",
    omissions(omitted),
    text.length > PREVIEW_LENGTH &&
      `The preview stops after ${number(PREVIEW_LENGTH)} characters; the buttons take all of it.`,
  ].filter(Boolean);

  function replace() {
    if (broken) return;
    close();
    const message = `Your grammar is rewritten as ${FORMATS[format].label}. ${omissions(omitted)}`;
    replaceWork(rewrittenAs(state.peek(), text), message.trim());
  }

  return (
    <>
      <textarea
        aria-label="Preview"
        readOnly
        wrap="off"
        spellcheck={false}
        value={text.slice(0, PREVIEW_LENGTH)}
      />
      {remarks.length > 0 && <p class="note">{remarks.join(" ")}</p>}
      <div class="actions">
        <Takeaway text={text} file={`grammar.${FORMATS[format].extension}`} />
        <button type="button" class="button" aria-disabled={broken} onClick={replace}>
          Replace my grammar
        </button>
      </div>
    </>
  );
}

function Preview({ format, close }: Omit<Props, "written">) {
  return (
    <Answer query={useQuery("write", { format })}>
      {(written, asked) => <Written written={written} format={asked.format} close={close} />}
    </Answer>
  );
}

export function WriteAs({ grammar }: { grammar: Grammar }) {
  const [format, setFormat] = useState<Format>("textbook");
  return (
    <Dialog title="Write as" button="Write as…" class="write-as">
      {(close) => (
        <div class="stack">
          <div class="methods" role="radiogroup" aria-label="Format">
            <Segments name="format" ids={FORMAT_IDS} labels={FORMATS} chosen={format} onChoose={setFormat} />
          </div>
          <GrammarContext.Provider value={grammar}>
            <Preview format={format} close={close} />
          </GrammarContext.Provider>
        </div>
      )}
    </Dialog>
  );
}
