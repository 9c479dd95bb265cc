// The Embed dialog: the teacher's choices and the HTML that they make, beside a live preview.

import { useEffect, useState } from "preact/hooks";
import { VIEW_IDS, VIEWS, type View } from "../../../core/catalog.ts";
import { isAssigned } from "../../../core/exercises/exercise.ts";
import { type Options, THEME_IDS, THEMES } from "../../../core/links/embedOptions.ts";
import type { State } from "../../../core/state.ts";
import { withFields } from "../../../core/state.ts";
import { URL_LIMIT } from "../../persistence/history.ts";
import { readFailure } from "../../queries/grammar.ts";
import { state } from "../../store/state.ts";
import { CopyAndDownload } from "../../ui/CopyAndDownload.tsx";
import { SegmentedControl } from "../../ui/SegmentedControl.tsx";
import { Preview } from "./Preview.tsx";
import { readSite } from "./site.ts";
import { elementSnippet, embedFragment, iframeSnippet } from "./snippets.ts";
import "./embedding.css";

const FORMS = {
  iframe: { label: "iframe", says: "For course systems, which strip scripts." },
  element: { label: "Element", says: "For pages with scripts. It fits its own height." },
};

type Form = keyof typeof FORMS;

const FORM_IDS = Object.keys(FORMS) as Form[];

const IS_SINGLE = import.meta.env.MODE === "single";
const HERE = location.href.replace(/[?#].*/s, "");
const FOLDER = HERE.replace(/[^/]*$/, "");
/** sentential.html may be all that there is in its folder. */
const PAGE = IS_SINGLE ? `${HERE.slice(FOLDER.length)}?embed` : "embed.html";

/** In pixels: what an exercise grows by when a hint is open, or a few answers are remarked on. */
const ROOM_FOR_HINTS = 200;

interface ChoiceProps {
  options: Options;
  onChange(options: Options): void;
}

function Choices({ options, onChange }: ChoiceProps) {
  const { views, editable } = options;
  const toggle = (view: View) => {
    const next = VIEW_IDS.filter((id) => views.includes(id) !== (id === view));
    onChange({ ...options, views: next.length > 0 ? next : views });
  };
  return (
    <>
      <fieldset>
        <legend>Views</legend>
        <div class="checks">
          {VIEW_IDS.map((id) => (
            <label key={id} class="labelled">
              <input type="checkbox" checked={views.includes(id)} onChange={() => toggle(id)} />
              {VIEWS[id].label}
            </label>
          ))}
        </div>
      </fieldset>
      <fieldset>
        <legend>Grammar</legend>
        <label class="labelled">
          <input
            type="checkbox"
            checked={editable}
            onChange={() => onChange({ ...options, editable: !editable })}
          />
          Readers can edit it
        </label>
      </fieldset>
    </>
  );
}

function ThemeChoice({ options, onChange }: ChoiceProps) {
  return (
    <fieldset>
      <legend>Theme</legend>
      <SegmentedControl
        name="theme"
        ids={THEME_IDS}
        labels={THEMES}
        chosen={options.theme}
        onChoose={(id) => onChange({ ...options, theme: id })}
      />
    </fieldset>
  );
}

export function EmbedOptionsForm({ given }: { given: State }) {
  const isExercise = isAssigned(given);
  const [options, setOptions] = useState<Options>({
    views: isExercise ? ["practice"] : VIEW_IDS,
    editable: true,
    theme: "auto",
  });
  const [form, setForm] = useState<Form>("iframe");
  const [address, setAddress] = useState(FOLDER);
  const [height, setHeight] = useState(600);
  const [made, setMade] = useState<{ fragment: string; element: string }>();
  const site = readSite(address);
  const folder = "folder" in site ? site.folder : FOLDER;

  useEffect(() => {
    let isWanted = true;
    void Promise.all([
      embedFragment(given, options),
      elementSnippet(`${folder}embed.js`, given, options),
    ]).then(([fragment, element]) => isWanted && setMade({ fragment, element }));
    return () => {
      isWanted = false;
    };
  }, [given, options, folder]);

  if (!made) return <p class="waiting">Working…</p>;
  if (made.fragment.length > URL_LIMIT) {
    return <p class="note bad">This is too long to embed. Share offers it as a file.</p>;
  }
  const usualPage = folder === FOLDER ? PAGE : "embed.html";
  const page = "folder" in site && site.file ? `${site.file}?embed` : usualPage;
  const source = `${folder}${page}#${made.fragment}`;
  const opensOnPractice =
    (options.views.includes(given.view.tab) ? given.view.tab : options.views[0]) === "practice";
  const frameHeight = height + (opensOnPractice ? ROOM_FOR_HINTS : 0);
  const html = "error" in site ? "" : form === "element" ? made.element : iframeSnippet(source, frameHeight);
  return (
    <div class="embedding">
      <div class="stack">
        {readFailure.value && (
          <p class="note bad">The grammar cannot be read, so readers will see its error.</p>
        )}
        {!isExercise && <Choices options={options} onChange={setOptions} />}
        <ThemeChoice options={options} onChange={setOptions} />
        <div class="site">
          <label for="embed-site">Address of the site</label>
          <input
            id="embed-site"
            class="field"
            type="url"
            value={address}
            aria-invalid={"error" in site}
            aria-describedby="embed-site-remark"
            onInput={({ currentTarget }) => setAddress(currentTarget.value)}
          />
          <p id="embed-site-remark" class="caption" aria-live="polite">
            {"error" in site ? site.error : site.warning}
          </p>
        </div>
        <fieldset>
          <legend>HTML to paste</legend>
          <SegmentedControl<Form>
            name="form"
            ids={FORM_IDS}
            labels={FORMS}
            chosen={form}
            onChoose={setForm}
          />
          <p class="caption">
            {FORMS[form].says}
            {page !== "embed.html" &&
              form === "element" &&
              " It needs the whole site at that address, not only this file."}
          </p>
          <textarea
            aria-label="HTML to paste"
            readOnly
            spellcheck={false}
            placeholder="The HTML appears here once the address is right."
            value={html}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        </fieldset>
        <div class="actions">{html && <CopyAndDownload text={html} file="playground.html" />}</div>
      </div>
      <section>
        <div class="card-head">
          <h3>Preview</h3>
          {!IS_SINGLE && (
            <a class="caption" href="lesson.html" target="_blank" rel="noopener">
              A sample lesson
            </a>
          )}
        </div>
        <Preview address={`${FOLDER}${PAGE}#${made.fragment}`} height={height} onHeight={setHeight} />
      </section>
    </div>
  );
}

export function EmbedDialog() {
  // Whoever reads the page gets the grammar, and not the answers or the name of whoever embedded it.
  const [given] = useState(withFields(state.peek(), { answers: undefined, student: undefined }));
  return <EmbedOptionsForm given={given} />;
}
