// The dialog that writes the grammar in another notation.
import { useState } from "preact/hooks";
import { FORMAT_IDS, FORMATS } from "../../core/catalog.ts";
import { number } from "../../core/text.ts";
import { omissions } from "../../core/wording/results.ts";
import type { Format, WriteResult } from "../../engine/types.ts";
import { replaceWork } from "../persistence/address.ts";
import { type Grammar, GrammarContext, readFailure } from "../queries/grammar.ts";
import { useQuery } from "../queries/useQuery.ts";
import { rewrittenAs } from "../store/staleAnswers.ts";
import { state } from "../store/state.ts";
import { Answer } from "../ui/Answer.tsx";
import { CopyAndDownload } from "../ui/CopyAndDownload.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { SegmentedControl } from "../ui/SegmentedControl.tsx";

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
        <CopyAndDownload text={text} file={`grammar.${FORMATS[format].extension}`} />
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
            <SegmentedControl
              name="format"
              ids={FORMAT_IDS}
              labels={FORMATS}
              chosen={format}
              onChoose={setFormat}
            />
          </div>
          <GrammarContext.Provider value={grammar}>
            <Preview format={format} close={close} />
          </GrammarContext.Provider>
        </div>
      )}
    </Dialog>
  );
}
