// Reads the grammar text as it changes, and keeps the last version that could be read.
import { batch, computed, effect, signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Failure } from "../../engine/client.ts";
import type { Diagnostic, ReadResult } from "../../engine/types.ts";
import { conventions, grammarText, lexerText, notation } from "../store/state.ts";
import { retries } from "./engines.ts";
import { ask, grammarFields, queryCache, type Source } from "./queries.ts";

export interface Grammar extends ReadResult, Source {
  /** The terminals, `$`, then the nonterminals: the columns of an LR table. */
  symbols: string[];
  /** The inverse of `symbols`. A Map, because a symbol may be called `__proto__`. */
  symbolIndex: Map<string, number>;
}

/** The last grammar that could be read. Every view draws from it. */
export const grammar = signal<Grammar | undefined>(undefined);

export const doubtsOf = ({ diagnostics }: ReadResult): Diagnostic[] =>
  diagnostics.filter(({ doubt }) => doubt);

/** Whether the rules as read may not be those that were meant. */
export const isInDoubt = computed(() => grammar.value !== undefined && doubtsOf(grammar.value).length > 0);

/** Why the latest text could not be read. */
export const readFailure = signal<(Source & { error: Failure }) | undefined>(undefined);

/** Whether `grammar` or `readFailure` is about the editor's present text, so that its offsets are valid there. */
export const upToDate = computed(() => {
  const latest = readFailure.value ?? grammar.value;
  return latest?.text === grammarText.value && latest.chosen === notation.value;
});

/**
 * Only a text that takes long to read waits for a pause in typing. Otherwise the workers set the pace: each
 * finishes what it has begun, and then takes the latest text.
 */
export const typingDelay = (text: string): number => (text.length > 500_000 ? 200 : 0);

export function followGrammar(): void {
  effect(() => {
    const source = {
      text: grammarText.value,
      chosen: notation.value,
      conventions: conventions.value,
      lexer: lexerText.value || undefined,
    };
    void retries.value;
    const abort = new AbortController();
    const delay = typingDelay(source.text);
    const begin = () => read(source, abort.signal);
    // A timer, even of 0 ms, would fire only after the browser has drawn the typed character.
    const timer = delay > 0 ? setTimeout(begin, delay) : void queueMicrotask(begin);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  });
}

async function read(source: Source, abort: AbortSignal): Promise<void> {
  if (abort.aborted) return;
  const reading = ask("read", source, { marks: true }, abort);
  const shown = grammar.peek();
  if (shown) queryCache.prefetch(grammarFields(shown), grammarFields(source));
  const reply = await reading;
  if (abort.aborted) return;
  if (!reply.ok) queryCache.cancelPrefetch();
  batch(() => {
    readFailure.value = reply.ok ? undefined : { ...source, error: reply.error };
    if (!reply.ok) return;
    const symbols = [...reply.terminals, "$", ...reply.nonterminals];
    const symbolIndex = new Map(symbols.map((name, index) => [name, index]));
    grammar.value = { ...reply, ...source, symbols, symbolIndex };
  });
}

export { ruleOf } from "../../engine/rules.ts";

/** The grammar that the surrounding results were computed from, which may lag behind `grammar`. */
export const GrammarContext = createContext<Grammar | undefined>(undefined);

export function useGrammar(): Grammar {
  const value = useContext(GrammarContext);
  if (!value) throw new Error("useGrammar needs a GrammarContext.");
  return value;
}

const SHORT_NAME = 10;

/** Whether the grammar has longer names than a textbook's, so that its rules need a wider layout. */
export const hasLongNames = ({ symbols }: Grammar): boolean =>
  symbols.some(({ length }) => length > SHORT_NAME);
