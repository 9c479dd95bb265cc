// A seeded walk of edits, answers, links, files, Back and reloads, beside a model of what must be recoverable.
//
// The model knows pieces of work, and which piece each history entry shows. Every key adds a new word to the open
// piece, and nothing is ever deleted by hand. So at any time:
// - the page shows all of the open piece, whichever of its entries the user has come back to;
// - each piece that was typed in is whole in one record of the user's own, and no more locked than it was.
import { readFragment, readQuery } from "../../web/core/links/link.ts";
import type { State } from "../../web/core/state.ts";
import { generator } from "../fuzz/link.ts";
import { expect, type Playground, test } from "./playground.ts";

const WALKS = 3 * Number(process.env.SENTENTIAL_SEEDS ?? 1);
const STEPS = 60;
const FIELD = "FIRST(S)";
const EXERCISES = ["S -> one S | two", "S -> three S four | five"];

interface Piece {
  grammar: string;
  input: string;
  answer: string;
  fixed: boolean;
}

const blank = (grammar: string, fixed = false): Piece => ({ grammar, input: "", answer: "", fixed });

const pieceIn = ({ document: { grammar, input }, exercises: { answers, fixed = false } }: State): Piece => ({
  grammar,
  input,
  answer: answers?.sets?.[FIELD] ?? "",
  fixed,
});

const queryOf = ({ grammar, fixed }: Piece) => ({ grammar, ...(fixed && { exercise: "sets", fixed: "1" }) });

class Walk {
  readonly app: Playground;
  readonly random: (below: number) => number;
  open = blank("S -> first S | last");
  /** What the notice's Undo brings back, until the next key. */
  undoable?: Piece;
  readonly typed = new Set<Piece>();
  /** By the browser's key of each history entry. */
  readonly entries = new Map<string, Piece>();
  #words = 0;

  constructor(app: Playground, seed: number) {
    this.app = app;
    this.random = generator(seed);
  }

  word = () => `w${++this.#words}`;
  freshGrammar = () => `S -> ${this.word()} S ${this.word()} | ${this.word()} ${this.word()}`;
  entry = (): Promise<string> => this.app.page.evaluate("navigation.currentEntry.key");
  shown = async () => pieceIn(await readFragment(new URL(this.app.page.url()).hash.slice(1)));

  /** Does something that makes a history entry, which then shows `next`. */
  async push(next: Piece, act: () => Promise<unknown>) {
    const before = await this.entry();
    await act();
    await expect.poll(this.entry).not.toBe(before);
    this.undoable = next === this.open ? this.undoable : this.open;
    this.open = next;
    this.entries.set(await this.entry(), next);
    await expect(this.app.box("Grammar")).toHaveText(next.grammar);
  }

  async goTo(view: string) {
    const tab = this.app.tab(view);
    if ((await tab.getAttribute("aria-selected")) !== "true") await this.push(this.open, () => tab.click());
  }

  /** It does not wait for the address or the saving, so the next step may come before either. */
  async type(box: string, part: "grammar" | "input" | "answer", text: string) {
    await this.app.field(box).press("ControlOrMeta+End");
    await this.app.page.keyboard.insertText(text);
    this.open[part] += text;
    this.typed.add(this.open);
    this.undoable = undefined;
    if (part !== "answer") await expect(this.app.field(box)).toHaveText(this.open[part]);
  }

  async followLink(next: Piece) {
    // The browser makes no entry for the address that it already has.
    await this.push(next, () => this.app.open({ ...queryOf(next), unique: this.word() }));
    await expect.poll(() => this.app.linkState().has("unique")).toBe(false);
    this.undoable = undefined;
  }

  async travel(direction: "Back" | "Forward") {
    if (!(await this.app.page.evaluate(`navigation.canGo${direction}`))) return;
    await this.app.page[`go${direction}`]();
    this.open = this.entries.get(await this.entry());
    this.undoable = undefined;
    await this.expectOpenPiece();
  }

  async expectOpenPiece() {
    await expect(this.app.box("Grammar")).toHaveText(this.open.grammar);
    await expect.poll(this.shown).toEqual(this.open);
    if ((await this.app.tab("Practice").getAttribute("aria-selected")) === "true") {
      await expect(this.app.field(FIELD)).toHaveValue(this.open.answer);
    }
  }

  async expectNothingLost() {
    const lost = async () => {
      const records = await this.app.page.evaluate(() =>
        Object.values(localStorage).map((text) => JSON.parse(text)),
      );
      const saved = records
        .filter(({ own }) => own)
        .map(({ texts, choices }) =>
          JSON.stringify(pieceIn(readQuery(new URLSearchParams(`${texts}&${choices}`)))),
        );
      return [...this.typed].filter((piece) => !saved.includes(JSON.stringify(piece)));
    };
    await expect.poll(lost).toEqual([]);
  }

  /** The same exercises come up again and again, and so does the user's own grammar as one. */
  exercise = () => blank([...EXERCISES, this.open.grammar][this.random(3)], true);
}

/** A move that does not apply does nothing. */
const MOVES: Record<string, (walk: Walk, app: Playground) => Promise<unknown>> = {
  async "edit the grammar"(walk) {
    if (!walk.open.fixed) await walk.type("Grammar", "grammar", ` | ${walk.word()}`);
  },
  async "edit the input"(walk) {
    if (walk.open.fixed || walk.open.answer) return;
    await walk.goTo("Parse");
    await walk.type("Input", "input", `${walk.word()}.`);
  },
  async answer(walk) {
    await walk.goTo("Practice");
    await walk.type(FIELD, "answer", `${walk.word()},`);
  },
  async "paste another grammar"(walk, app) {
    if (walk.open.fixed) return;
    walk.open = { ...blank(walk.freshGrammar()), input: walk.open.input };
    walk.typed.add(walk.open);
    walk.entries.set(await walk.entry(), walk.open);
    walk.undoable = undefined;
    await app.paste(walk.open.grammar);
    await walk.expectOpenPiece();
  },
  "change the view": (walk) => walk.goTo(["Overview", "Sets", "Practice"][walk.random(3)]),
  "follow a link": (walk) => walk.followLink(blank(walk.random(2) ? walk.freshGrammar() : walk.open.grammar)),
  "follow a link to an exercise": (walk) => walk.followLink(walk.exercise()),
  async "follow more links than are kept"(walk) {
    if (walk.random(3) > 0) return;
    for (let links = 0; links < 11; links++) await walk.followLink(blank(walk.freshGrammar()));
  },
  "open a grammar file"(walk, app) {
    const next = blank(walk.open.answer || walk.open.input ? walk.open.grammar : walk.freshGrammar());
    return walk.push(next, () => app.openFile("grammar.txt", next.grammar));
  },
  "open an exercise file"(walk, app) {
    const next = walk.exercise();
    return walk.push(next, () =>
      app.openFile("week.txt", `https://example.edu/#${new URLSearchParams(queryOf(next))}`),
    );
  },
  async "start again"(walk, app) {
    if (!walk.open.answer) return;
    await walk.goTo("Practice");
    await walk.push({ ...walk.open, answer: "" }, () => app.button("Start again").click());
  },
  async "take up the notice"(walk, app) {
    const [undo, resume] = [app.button("Undo"), app.button("Continue with them")];
    if (await undo.isVisible()) {
      expect(walk.undoable, "An Undo that would take typing away").toBeDefined();
      // The offer may pass at any moment, which a click would wait out.
      await walk.push(walk.undoable, () => undo.dispatchEvent("click"));
    } else if (await resume.isVisible()) {
      await walk.push({ ...walk.open }, () => resume.click());
      await expect(app.field(FIELD)).not.toHaveValue("");
      const shown = JSON.stringify(await walk.shown());
      walk.open = [...walk.typed].find((piece) => JSON.stringify(piece) === shown);
      expect(walk.open, "The latest answers of a piece").toBeDefined();
      walk.entries.set(await walk.entry(), walk.open);
    }
  },
  "go back": (walk) => walk.travel("Back"),
  "go forward": (walk) => walk.travel("Forward"),
  async reload(walk, app) {
    await app.page.reload();
    walk.undoable = undefined;
    await walk.expectOpenPiece();
  },
};

/** Typing and going back are what the other moves can spoil, so those come oftener. */
const OFTENER = ["answer", "answer", "edit the grammar", "go back", "go back", "take up the notice"];
const NAMES = [...Object.keys(MOVES), ...OFTENER];

for (let seed = 1; seed <= WALKS; seed++) {
  test(`walk ${seed} never loses what was typed`, async ({ app }) => {
    test.slow();
    const walk = new Walk(app, seed);
    await app.open(queryOf(walk.open));
    walk.entries.set(await walk.entry(), walk.open);
    await walk.expectOpenPiece();
    for (let step = 1; step <= STEPS; step++) {
      const name = NAMES[walk.random(NAMES.length)];
      await test.step(`${step}: ${name}`, () => MOVES[name](walk, app));
      if (walk.random(5) === 0) await walk.expectNothingLost();
    }
    await walk.expectNothingLost();
    expect(walk.typed.size).toBeGreaterThan(2);
  });
}
