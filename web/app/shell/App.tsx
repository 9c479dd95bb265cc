// The page's frame: the header, the grammar on the left, and the open view on the right.
import { VIEWS } from "../catalog.ts";
import { DropZone } from "../files/DropZone.tsx";
import { GrammarContext, grammar, readFailure } from "../state/grammar.ts";
import { view } from "../state/state.ts";
import { VIEW_COMPONENTS } from "../views/index.ts";
import { Header } from "./Header.tsx";
import { MethodPicker } from "./MethodPicker.tsx";
import { NoticeBar } from "./NoticeBar.tsx";
import { Progress } from "./Progress.tsx";
import { Sidebar } from "./Sidebar.tsx";
import { Tabs } from "./Tabs.tsx";
import "./shell.css";

function OpenView() {
  const View = VIEW_COMPONENTS[view.value];
  const broken = readFailure.value !== undefined;
  if (!grammar.value) {
    return broken ? (
      <p class="note">Results appear here as soon as the grammar can be read. Examples has some to try.</p>
    ) : (
      <p class="waiting">Starting the engine…</p>
    );
  }
  return (
    <GrammarContext.Provider value={grammar.value}>
      <div class={broken ? "stack stale" : "stack"}>
        {VIEWS[view.value].usesMethod && <MethodPicker />}
        <View />
      </div>
    </GrammarContext.Provider>
  );
}

export function App() {
  return (
    <div class="app">
      <Header />
      <Sidebar />
      <main>
        <div class="tab-bar">
          <Tabs />
          {readFailure.value && grammar.value && (
            <p class="muted">Showing the last grammar that could be read</p>
          )}
        </div>
        <div id="view" role="tabpanel" aria-labelledby={`tab-${view.value}`}>
          <OpenView />
        </div>
        <div class="floating">
          <DropZone />
          <Progress />
          <NoticeBar />
        </div>
      </main>
    </div>
  );
}
