// The page's frame: the header, the grammar on the left, and the open view on the right.

import { grammar, readFailure } from "../queries/grammar.ts";
import { DropZone } from "./DropZone.tsx";
import { Header } from "./Header.tsx";
import { MethodPicker } from "./MethodPicker.tsx";
import { NoticeBar } from "./NoticeBar.tsx";
import { Progress } from "./Progress.tsx";
import { Sidebar } from "./Sidebar.tsx";
import { Splitter } from "./Splitter.tsx";
import { Tabs } from "./Tabs.tsx";
import { ViewPanel } from "./ViewPanel.tsx";
import "./shell.css";
import "./sidebar.css";

export function App() {
  return (
    <div class="app">
      <Header />
      <Sidebar />
      <Splitter />
      <main>
        <div class="tab-bar">
          <Tabs />
          {readFailure.value && grammar.value && (
            <p class="muted">Showing the last grammar that could be read</p>
          )}
        </div>
        <ViewPanel picker={<MethodPicker />} />
        <div class="floating">
          <DropZone />
          <Progress />
          <NoticeBar />
        </div>
      </main>
    </div>
  );
}
