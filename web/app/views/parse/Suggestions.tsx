// Offers sentences to parse when the input is empty, or begins with text that no terminal matches.
import type { ParseResult } from "../../../engine/types.ts";
import { replaceInput } from "../../persistence/address.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { SentenceButtons } from "../../ui/SentenceButtons.tsx";

const FEW = 4;

export function Suggestions({ errors: [first] }: Pick<ParseResult, "errors">) {
  const failsAtStart = first?.position === 0 && (first.unknown || first.found === "$");
  const { result } = useQuery("sentences", { count: FEW }, Boolean(failsAtStart));
  if (!result?.sentences.length) return null;
  return (
    <div class="samples suggestions">
      Try a sentence of this grammar:{" "}
      <SentenceButtons of={result} onChoose={(input) => replaceInput({ input })} />
    </div>
  );
}
