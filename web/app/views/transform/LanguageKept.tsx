// Checks a transformation's result against its source.
import type { TransformResult } from "../../../engine/types.ts";
import { replaceInput } from "../../persistence/address.ts";
import { useQuery } from "../../queries/useQuery.ts";
import { Answer } from "../../ui/Answer.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { Sentence } from "../../ui/Sentence.tsx";
import { EquivalenceNote } from "./EquivalenceNote.tsx";

export function LanguageKept({ result: { grammar, narrows } }: { result: TransformResult }) {
  return (
    <div class="language-kept" aria-live="polite">
      <Answer query={useQuery("compare", { other: grammar })}>
        {(compared) =>
          compared.verdict === "different" ? (
            <p class="comparison">
              <Icon name="warning" />{" "}
              {narrows && compared.in === "first" ? (
                <>
                  <strong>The language is smaller, as %nonassoc asks.</strong> A{" "}
                  {compared.shortest && "shortest "}sentence that goes is
                </>
              ) : (
                <>
                  <strong>The language has changed.</strong> Only{" "}
                  {compared.in === "first" ? "your grammar" : "the result"} has
                </>
              )}{" "}
              <Sentence names={compared.witness} />.{" "}
              <button type="button" class="link" onClick={() => replaceInput({ input: compared.input })}>
                Try it on both
              </button>
            </p>
          ) : (
            <>
              <EquivalenceNote result={compared} />
              {narrows && compared.verdict !== "equal" && (
                <p class="comparison">Any sentence that %nonassoc forbids is no longer in the language.</p>
              )}
            </>
          )
        }
      </Answer>
    </div>
  );
}
