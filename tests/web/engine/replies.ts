// The type from which the schema is generated: the reply to each operation, by its name.
import type { EngineError, Op, Operations } from "../../../web/engine/types.ts";

export interface Replies {
  results: { [O in Op]: { ok: true } & Operations[O]["gives"] };
  refusal: { ok: false; error: EngineError };
}
