// The dialog of examples.
import { METHODS } from "../../core/catalog.ts";
import { GALLERY, stateOf } from "../../core/examples/examples.ts";
import { replaceWork } from "../persistence/address.ts";
import { Dialog } from "../ui/Dialog.tsx";

export function Gallery() {
  return (
    <Dialog title="Examples" class="wide">
      {(close) => (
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
      )}
    </Dialog>
  );
}
