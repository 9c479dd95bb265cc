// The derivation that shows a fact: each replaced symbol underlined, and the fact boxed in the last form.
import { Fragment } from "preact";
import type { Derivation } from "../../../engine/types.ts";
import { tags } from "../../store/highlighting.ts";
import { Empty, Sym } from "../Symbols.tsx";
import { FoldedList } from "./FoldedList.tsx";

type Form = Derivation["forms"][number];

function FormSymbol({ name, marked, replaced }: { name: string; marked: boolean; replaced?: boolean }) {
  const drawn = <Sym name={name} />;
  if (marked) return <mark>{drawn}</mark>;
  return replaced ? <u>{drawn}</u> : drawn;
}

function FormText({ form: { symbols, at }, marks = [], split }: { form: Form } & Partial<Derivation>) {
  const end = <FormSymbol name="$" marked />;
  return (
    <span class="formula">
      {marks.includes(-1) && <>{end} </>}
      {symbols.length === 0 && split === undefined && <Empty />}
      {symbols.map((name, index) => (
        <Fragment key={index}>
          {index > 0 && " "}
          {index === split && "• "}
          <FormSymbol name={name} marked={marks.includes(index)} replaced={index === at} />
        </Fragment>
      ))}
      {split === symbols.length && " •"}
      {marks.some((mark) => mark >= symbols.length) && <> {end}</>}
    </span>
  );
}

export function Witness({ derivation: { forms, marks, split } }: { derivation: Derivation }) {
  return (
    <ol class="witness" aria-label="Derivation that shows it">
      <FoldedList items={forms} noun="step">
        {(form, index) => {
          const rule = forms[index - 1]?.rule;
          return (
            <li key={index} data-about={tags({ rule })}>
              <span class="formula muted">{index > 0 && "⇒"}</span>
              {index === forms.length - 1 ? (
                <FormText form={form} marks={marks} split={split} />
              ) : (
                <FormText form={form} />
              )}
              <span class="source">{rule !== undefined && `rule ${rule}`}</span>
            </li>
          );
        }}
      </FoldedList>
    </ol>
  );
}
