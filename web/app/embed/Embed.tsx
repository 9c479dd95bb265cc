// The compact playground: the grammar over its views.
import { useEffect, useState } from "preact/hooks";
import { VIEWS } from "../../core/catalog.ts";
import { addressFragment, isShort, plainFragment, textsOf } from "../../core/links/link.ts";
import { OWN_KEY } from "../../core/links/readAddress.ts";
import type { State } from "../../core/state.ts";
import { GrammarEditor } from "../editor/Editors.tsx";
import { readFailure } from "../queries/grammar.ts";
import { HiddenGrammar } from "../shell/HiddenResults.tsx";
import { MethodMenu } from "../shell/MethodPicker.tsx";
import { NoticeBar } from "../shell/NoticeBar.tsx";
import { Progress } from "../shell/Progress.tsx";
import { Tabs } from "../shell/Tabs.tsx";
import { ViewPanel } from "../shell/ViewPanel.tsx";
import { canEditGrammar, isGrammarHidden, isViewHidden } from "../store/practice.ts";
import { state, view } from "../store/state.ts";
import { Icon } from "../ui/Icon.tsx";
import { ReadError } from "../ui/ReadError.tsx";
import { Fold } from "./Fold.tsx";
import { original, resetWithUndo } from "./link.ts";
import "../shell/shell.css";
import "./embed.css";

const PLAYGROUND = import.meta.env.MODE === "single" ? location.pathname : "index.html";
/** Packing waits for a pause in typing. */
const DELAY_MS = 200;

function useFragment(current: State): string {
  const [packed, setPacked] = useState<{ of: State; fragment: string }>();
  useEffect(() => {
    if (isShort(current)) return;
    const pack = async () => setPacked({ of: current, fragment: await addressFragment(current) });
    const timer = setTimeout(pack, DELAY_MS);
    return () => clearTimeout(timer);
  }, [current]);
  return packed?.of === current ? packed.fragment : plainFragment(current);
}

function Tools() {
  const current = state.value;
  const isChanged = plainFragment(current) !== plainFragment(original.value);
  const isWritten = textsOf(current) !== textsOf(original.value);
  const fragment = `${useFragment(current)}${isWritten ? `&${OWN_KEY}=1` : ""}`;
  return (
    <>
      {isGrammarHidden.value ? (
        <span class="fixed">Exercise</span>
      ) : (
        !canEditGrammar.value && <span class="fixed">Grammar</span>
      )}
      <button type="button" class="button quiet" aria-disabled={!isChanged} onClick={resetWithUndo}>
        Reset
      </button>
      <a
        class="button open"
        href={`${PLAYGROUND}#${fragment}`}
        target="_blank"
        rel="noopener"
        title="Open the full playground in a new tab"
      >
        Open in Sentential <Icon name="derives" />
      </a>
    </>
  );
}

/** The foot of a tall frame may be off the screen, so messages stay near where the reader last clicked. */
function markPlace({ target, currentTarget }: MouseEvent & { currentTarget: HTMLElement }): void {
  if (!(target instanceof Element) || target.closest(".floating")) return;
  currentTarget.style.setProperty("--place", `${target.getBoundingClientRect().bottom}px`);
}

export function Embed() {
  const Source = isGrammarHidden.value ? HiddenGrammar : GrammarEditor;
  return (
    <main class="embed" onClickCapture={markPlace}>
      <h1 class="unseen">Sentential</h1>
      <Source>
        <Tools />
      </Source>
      {readFailure.value && (
        <div class="note bad" role="alert">
          <ReadError error={readFailure.value.error} />
        </div>
      )}
      <div class="embed-bar">
        <div class="tab-bar">
          <Tabs />
        </div>
        {VIEWS[view.value].usesMethod && !isViewHidden.value && <MethodMenu />}
      </div>
      <Fold key={view.value}>
        <ViewPanel />
      </Fold>
      <div class="floating">
        <Progress />
        <NoticeBar />
      </div>
    </main>
  );
}
