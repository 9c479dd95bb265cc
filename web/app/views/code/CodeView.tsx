// Code: a recursive-descent or an LR parser for the grammar, to read and to take away.

import { DEFAULT_METHOD, GENERATED_LR_IDS, LANGUAGE_IDS, METHODS } from "../../../core/catalog.ts";
import { count } from "../../../core/text.ts";
import type { Language, Method } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { openTable } from "../../store/selection.ts";
import { language, lexerText, loops, method, parser, update } from "../../store/state.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Card } from "../../ui/Card.tsx";
import { CopyAndDownload } from "../../ui/CopyAndDownload.tsx";
import { Problem } from "../../ui/Problem.tsx";
import { SegmentedControl } from "../../ui/SegmentedControl.tsx";
import { Listing } from "./Listing.tsx";
import "./code.css";

const PROGRAMS: Record<Language, { label: string; file: string; run: string }> = {
  python: { label: "Python", file: "parser.py", run: "python3 parser.py < input.txt" },
  javascript: { label: "JavaScript", file: "parser.js", run: "node parser.js < input.txt" },
  cpp: {
    label: "C++",
    file: "parser.cpp",
    run: "c++ -std=c++17 parser.cpp -o parser && ./parser < input.txt",
  },
};

function ParserPicker() {
  return (
    <select
      class="field option"
      aria-label="Parser"
      value={parser.value ?? "descent"}
      onChange={({ currentTarget }) =>
        update({ parser: GENERATED_LR_IDS.find((id) => id === currentTarget.value) })
      }
    >
      <option value="descent">{METHODS.descent.label}</option>
      <optgroup label="Table-driven">
        {GENERATED_LR_IDS.map((id) => (
          <option key={id} value={id}>
            {METHODS[id].label}
          </option>
        ))}
      </optgroup>
    </select>
  );
}

function LoopsSwitch({ hasTails }: { hasTails?: boolean }) {
  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={loops.value}
          onChange={({ currentTarget }) => update({ loops: currentTarget.checked })}
        />{" "}
        Roll tail rules into loops
      </label>
      {loops.value && hasTails !== undefined && (
        <span class="muted">
          {hasTails
            ? "Their trees associate to the left."
            : "This grammar has none, such as E' → + T E' | ε."}
        </span>
      )}
    </>
  );
}

function ConflictsNote({ method, conflicts }: { method: Method; conflicts: number }) {
  return (
    <div class="note row doubtful">
      <p>
        The {METHODS[method].label} table has {count(conflicts, "conflict")}, so this parser may reject
        sentences of the grammar. It prefers a shift, and then the earliest rule.
      </p>
      <button type="button" class="button fix" onClick={() => openTable(method)}>
        Show the conflicts
      </button>
    </div>
  );
}

export function CodeView() {
  const query = useQuery("generate", { language: language.value, method: parser.value, loops: loops.value });
  const wanted = [method.value, useGrammar().method];
  const lrMethod = wanted.find((id) => id && GENERATED_LR_IDS.includes(id)) ?? DEFAULT_METHOD;
  const outcome = query.answer?.outcome;
  const refusal =
    !parser.value && outcome?.ok === false && outcome.error.code === "not-applicable"
      ? outcome.error
      : undefined;
  return (
    <div class="code stack">
      <div class="code-options">
        <ParserPicker />
        <div class="methods" role="radiogroup" aria-label="Language">
          <SegmentedControl
            name="language"
            ids={LANGUAGE_IDS}
            labels={PROGRAMS}
            chosen={language.value}
            onChoose={(id) => update({ language: id })}
          />
        </div>
        {!parser.value && <LoopsSwitch hasTails={query.result?.hasTails} />}
      </div>
      {refusal ? (
        <div class="note row">
          <Problem {...refusal} />
          <button type="button" class="button" onClick={() => update({ parser: lrMethod })}>
            Write the {METHODS[lrMethod].label} parser
          </button>
          <button
            type="button"
            class="button primary"
            onClick={() => update({ view: "transform", transform: "make-ll1" })}
          >
            Transform it
          </button>
        </div>
      ) : (
        <Answer query={query}>
          {({ code, conflicts = 0 }, asked) => (
            <>
              {asked.method && conflicts > 0 && <ConflictsNote method={asked.method} conflicts={conflicts} />}
              {lexerText.value && (
                <p class="note">
                  This parser does not use the flex file. It splits its input by the grammar's own names and
                  patterns.
                </p>
              )}
              <Card
                title={PROGRAMS[asked.language].file}
                tools={<CopyAndDownload text={code} file={PROGRAMS[asked.language].file} />}
              >
                <Listing code={code} language={asked.language} />
                <p class="muted">
                  It needs no library. Run it with <code>{PROGRAMS[asked.language].run}</code>
                </p>
              </Card>
            </>
          )}
        </Answer>
      )}
    </div>
  );
}
