// What a table's owner should know although no conflict shows it: an `%expect` that does not hold, another
// method that the file asks for, and sentences that LALR(1) loses to precedence. Otherwise it is silent.
import { isLr, METHODS, splitsStates } from "../../core/catalog.ts";
import { expectationText, isUnmet } from "../../core/wording/bison.ts";
import { replaceInput } from "../persistence/address.ts";
import { useGrammar } from "../queries/grammar.ts";
import { useQuery } from "../queries/useQuery.ts";
import { method, update } from "../store/state.ts";
import { Problem } from "../ui/Problem.tsx";
import { Sentence } from "../ui/Sentence.tsx";
import { Sym } from "../ui/Symbols.tsx";

function UnmetExpectations() {
  const { notation, text } = useGrammar();
  const { result, pending } = useQuery("expectations", {}, notation === "yacc" && text.includes("%expect"));
  const unmet = result?.expectations.find(isUnmet);
  if (!unmet) return null;
  return (
    <div class="table-warning answer note" aria-busy={pending}>
      <Problem {...unmet} fix={pending ? undefined : unmet.fix} message={expectationText(unmet)} />
    </div>
  );
}

function AskedMethod() {
  const asked = useGrammar().method;
  if (!asked || asked === method.value || !isLr(method.value)) return null;
  return (
    <div class="table-warning note row">
      <p>The file asks for {METHODS[asked].label}.</p>
      <button type="button" class="button fix" onClick={() => update({ method: asked })}>
        Use {METHODS[asked].label}
      </button>
    </div>
  );
}

function LostByMerging() {
  const { conflicts = 0, remaining = 0 } = useQuery("classify", {}).result?.verdicts.lalr1 ?? {};
  const asked = useGrammar().method;
  const usesLalr = asked === undefined || METHODS[asked].states === METHODS.lalr1.states;
  const { result, pending } = useQuery(
    "splits",
    { count: 1, lost: true },
    usesLalr && conflicts > remaining && !splitsStates(method.value),
  );
  if (!result?.lost) return null;
  const { sentence, input, symbol, merged } = result.lost;
  return (
    <div class="table-warning answer note problem" aria-busy={pending}>
      <p>
        <strong>LALR(1) rejects a sentence that LR(1) accepts:</strong> <Sentence names={sentence} />.
        Precedence settles state {merged.state} on <Sym name={symbol} /> for two contexts at once. IELR(1)
        keeps them apart.
      </p>
      <div class="tools">
        <button
          type="button"
          class="button fix"
          onClick={() => replaceInput({ input, method: "lalr1", view: "parse", step: undefined })}
        >
          Watch it fail
        </button>
        <button type="button" class="button fix" onClick={() => update({ method: "ielr1", view: "table" })}>
          Use IELR(1)
        </button>
      </div>
    </div>
  );
}

export function TableWarnings() {
  return (
    <>
      <UnmetExpectations />
      <AskedMethod />
      <LostByMerging />
    </>
  );
}
