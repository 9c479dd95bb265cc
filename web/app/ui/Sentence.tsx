// A string of terminals: ε if it is empty, and only its beginning if it is very long.
import { countFitting } from "../../core/text.ts";
import { Empty, Symbols } from "./Symbols.tsx";

const ROOM = 300;

export function Sentence({ names }: { names: string[] }) {
  const shown = names.slice(0, countFitting(names, ROOM));
  return (
    <span class="formula">
      {names.length === 0 ? <Empty /> : <Symbols names={shown} />}
      {shown.length < names.length && " …"}
    </span>
  );
}
