// The dialog that says how to write a grammar and which keys do what.
import { Dialog } from "./Dialog.tsx";

const KEYS = [
  ["← →", "Step back and forward through a parse"],
  ["Home End", "Go to the first or the last step"],
  ["Space", "Play or pause"],
  ["Arrows", "Move in a table or a tree that has the focus"],
  ["+ − 0", "Zoom the tree in, out, or to fit"],
  ["Ctrl+F", "Search the grammar"],
  ["F8", "Go to the next problem in the grammar"],
];

export function Help() {
  return (
    <Dialog title="Help">
      {() => (
        <div class="dialog-columns help">
          <section>
            <h3>Writing a grammar</h3>
            <pre>{"S -> ( L ) | x\nL -> S L | ε"}</pre>
            <p>
              Put spaces between symbols. Left sides are the nonterminals, and the first is the start. Write
              an empty alternative as <code>ε</code>, <code>eps</code> or nothing. Quotes make a terminal of
              anything, as in <code>'|'</code>.
            </p>
            <p>A yacc or Bison file can be pasted whole, with its code and precedence.</p>
            <p>The input is a string of terminals. It is split by longest match, so spaces are optional.</p>
          </section>
          <section>
            <h3>Keys</h3>
            <dl>
              {KEYS.map(([keys, action]) => (
                <div key={keys}>
                  <dt>{keys}</dt>
                  <dd>{action}</dd>
                </div>
              ))}
            </dl>
            <h3>Your work</h3>
            <p>
              Everything is computed in this browser and nothing is sent anywhere. The address always holds
              your work, so bookmark it or use Share.
            </p>
            <p>
              <a href="licences.txt">Licences of the software in this site</a>
            </p>
          </section>
        </div>
      )}
    </Dialog>
  );
}
