// Offers sentences to parse where the input has nothing of this grammar: it is empty, or left from another.
import type { ParseResult } from "../../../engine/types.ts";
import { Samples } from "../../parts/Samples.tsx";
import { replaceInput } from "../../state/address.ts";
import { useQuery } from "../../state/query.ts";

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
