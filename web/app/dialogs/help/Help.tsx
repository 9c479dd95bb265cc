// The Help dialog: how to write a grammar and which keys do what.
import { MOD } from "../../editor/signs.tsx";
import { Licences } from "./Licences.tsx";
import { REFERENCE } from "./reference.ts";
import "./help.css";

const KEYS = {
  "Keys in the grammar": [
    [`${MOD}+.`, "Type →"],
    [`${MOD}+E`, "Type ε"],
    ["Ctrl+Space", "Complete; Tab accepts"],
    [`${MOD}+B`, `Go to a nonterminal's rules; or ${MOD}+click`],
    [`${MOD}+F`, "Search and replace"],
    ["F8", "Next problem"],
  ],
  "Keys in the views": [
    ["← →", "Step through a parse"],
    ["Home End", "First or last step"],
    ["Space", "Play or pause"],
    ["Arrows", "Move in a table, tree, graph or outline"],
    ["+ − 0", "Zoom in, out, or to fit"],
    ["Enter", "Check, in Practice"],
    ["F1", "The next hint, in Practice"],
  ],
};

export function Help() {
  return (
    <div class="help">
      <ul class="reference" aria-label="Syntax">
        {REFERENCE.map(({ title, example, says }) => (
          <li key={title}>
            <h3>{title}</h3>
            <pre>{example}</pre>
            <p>{says.split("`").map((part, index) => (index % 2 ? <code key={part}>{part}</code> : part))}</p>
          </li>
        ))}
      </ul>
      <div class="keys">
        {Object.entries(KEYS).map(([heading, rows]) => (
          <section key={heading}>
            <h3>{heading}</h3>
            <dl>
              {rows.map(([keys, action]) => (
                <div key={keys}>
                  <dt>{keys}</dt>
                  <dd>{action}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
        <section>
          <h3>Your work</h3>
          <p>
            Everything is computed in this browser and nothing is sent anywhere. Recent lists what is saved
            here. The address holds your work too, so bookmark it or use Share.
          </p>
        </section>
        <Licences />
      </div>
    </div>
  );
}
