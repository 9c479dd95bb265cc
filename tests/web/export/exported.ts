// Exports from an engine on this thread.
import { instance } from "@viz-js/viz";
import { layOutGraph } from "../../../web/core/graphs/layout.ts";
import { exportText } from "../../../web/export/index.ts";
import { engine } from "../engine/engines.ts";

export function exported(grammar, subject, format, form?): Promise<string> {
  const call = (op, takes) => {
    const reply = engine.call({ ...takes, op, grammar });
    if (!reply.ok) throw new Error(reply.error.message, { cause: reply.error });
    return reply;
  };
  const ask = async (op, takes) => call(op, takes);
  const layOut = async (dot) => layOutGraph(await instance(), dot);
  return exportText({ read: call("read", {}), ask, layOut }, subject, format, form);
}

export const parse = (kind, method, input, options = {}) => ({
  kind,
  parsing: { method, input, ...options },
});
