// The contents of the Examples dialog.
import { METHODS } from "../../core/catalog.ts";
import { GALLERY } from "../../core/examples/examples.ts";
import { stateOf } from "../../core/state.ts";
import { replaceWork } from "../persistence/address.ts";

export function Gallery({ close }: { close(): void }) {
  return (
    <div class="dialog-columns gallery">
      {GALLERY.map(({ heading, examples }) => (
        <section key={heading}>
          <h3>{heading}</h3>
          {examples.map((example) => (
            <button
              type="button"
              key={example.title}
              onClick={() => {
                close();
                replaceWork(stateOf(example), `${example.title}. ${example.shows}`, "opened");
              }}
            >
              <strong>{example.title}</strong> <span class="tag">{METHODS[example.method].label}</span>{" "}
              <span class="shows">{example.shows}</span>
            </button>
          ))}
        </section>
      ))}
    </div>
  );
}
