// A viable prefix, of which a long one shows its end.

import { countFitting } from "../../../core/text.ts";
import { Empty, Symbols } from "../../ui/Symbols.tsx";

export function Prefix({
  names,
  length = names.length,
  room = 400,
}: {
  names: string[];
  length?: number;
  room?: number;
}) {
  const shown = names.slice(names.length - countFitting(names.toReversed(), room));
  return (
    <span class="formula">
      {shown.length < length && "… "}
      {length === 0 ? <Empty /> : <Symbols names={shown} />}
    </span>
  );
}
