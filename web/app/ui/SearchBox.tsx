// A box that jumps to a row or column of a long table by its name.
import { useState } from "preact/hooks";

const BISON_NAMES = new Map([
  ["$end", "$"],
  ["%empty", "ε"],
]);

/** The name here of a symbol as Bison prints it: `'+'`, `"while"`, `$end` or `%empty`. */
export const asOurName = (word: string): string =>
  BISON_NAMES.get(word) ?? word.replace(/^(['"])(.+)\1$/, "$2").replace(/^\\(['"\\])$/, "$1");

/** The index of the name that is `text`, or failing that starts with it or holds it in any case; or −1. */
export function findName(names: string[], typed: string): number {
  const text = names.includes(typed) ? typed : asOurName(typed);
  const lower = text.toLowerCase();
  const tests = [
    (name: string) => name === text,
    (name: string) => name.toLowerCase().startsWith(lower),
    (name: string) => name.toLowerCase().includes(lower),
  ];
  return tests.map((test) => names.findIndex(test)).find((index) => index >= 0) ?? -1;
}

/** `find` goes to what the text names, and says whether there was such a thing. */
export function SearchBox({ label, find }: { label: string; find(text: string): boolean }) {
  const [missing, setMissing] = useState(false);
  return (
    <>
      <span aria-live="polite">{missing && "Not found"}</span>
      <input
        type="search"
        class="field"
        aria-label={label}
        placeholder={label}
        spellcheck={false}
        onInput={({ currentTarget }) => {
          const text = currentTarget.value.trim();
          setMissing(text !== "" && !find(text));
        }}
      />
    </>
  );
}
