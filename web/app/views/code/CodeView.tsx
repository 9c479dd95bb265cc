// Code: a recursive-descent parser for the grammar, to read and to take away.

import { LANGUAGE_IDS } from "../../../core/catalog.ts";
import type { Language } from "../../../engine/types.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { language, loops, update } from "../../store/state.ts";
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

export function CodeView() {
  const query = useQuery("generate", { language: language.value, loops: loops.value });
  const outcome = query.answer?.outcome;
  const refusal =
    outcome?.ok === false && outcome.error.code === "not-applicable" ? outcome.error : undefined;
  return (
    <div class="code stack">
      <div class="code-options">
        <div class="methods" role="radiogroup" aria-label="Language">
          <SegmentedControl
            name="language"
            ids={LANGUAGE_IDS}
            labels={PROGRAMS}
            chosen={language.value}
            onChoose={(id) => update({ language: id })}
          />
        </div>
        <label>
          <input
            type="checkbox"
            checked={loops.value}
            onChange={({ currentTarget }) => update({ loops: currentTarget.checked })}
          />{" "}
          Roll tail rules into loops
        </label>
        {loops.value && query.result && (
          <span class="muted">
            {query.result.hasTails
              ? "Their trees associate to the left."
              : "This grammar has none, such as E' → + T E' | ε."}
          </span>
        )}
      </div>
      {refusal ? (
        <div class="note row">
          <Problem {...refusal} />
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
          {({ code }, asked) => (
            <Card
              title={PROGRAMS[asked.language].file}
              tools={<CopyAndDownload text={code} file={PROGRAMS[asked.language].file} />}
            >
              <Listing code={code} language={asked.language} />
              <p class="muted">
                It needs no library. Run it with <code>{PROGRAMS[asked.language].run}</code>
              </p>
            </Card>
          )}
        </Answer>
      )}
    </div>
  );
}
