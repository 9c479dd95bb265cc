// Offers sentences to parse where the input has nothing of this grammar: it is empty, or left from another.
import type { ParseResult } from "../../../engine/types.ts";
import { replaceInput } from "../../persistence/address.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { Samples } from "../../ui/Samples.tsx";

const FEW = 4;

export function Suggestions({ errors: [first] }: Pick<ParseResult, "errors">) {
  const isForeign = first?.position === 0 && (first.unknown || first.found === "$");
  const { result } = useQuery("sentences", { count: FEW }, Boolean(isForeign));
  if (!result?.sentences.length) return null;
  return (
    <div class="samples suggestions">
      Try a sentence of this grammar: <Samples of={result} onChoose={(input) => replaceInput({ input })} />
    </div>
  );
}
