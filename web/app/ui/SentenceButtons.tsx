// Some sentences of the language, each a button.
import { isRealText } from "../../core/wording/realText.ts";
import type { Gives } from "../queries/queries.ts";
import { InputSample } from "./InputSample.tsx";
import { Sentence } from "./Sentence.tsx";
import "./samples.css";

export function SentenceButtons({
  of,
  onChoose,
}: {
  of: Pick<Gives<"sentences">, "sentences" | "inputs">;
  onChoose(input: string): void;
}) {
  return (
    <ul aria-label="Sentences">
      {of.sentences.map((names, at) => (
        <li key={at}>
          <button type="button" onClick={() => onChoose(of.inputs[at] ?? "")}>
            {isRealText(names, of.inputs[at]) ? (
              <InputSample text={of.inputs[at] ?? ""} />
            ) : (
              <Sentence names={names} />
            )}
          </button>
        </li>
      ))}
    </ul>
  );
}
