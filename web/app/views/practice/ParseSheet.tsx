// The sheet on which the student is the parser: the form or the stack, the moves on offer, and the growing tree.

import { useMemo, useRef, useState } from "preact/hooks";
import { attemptOf } from "../../../core/exercises/exercise.ts";
import { fieldsOf } from "../../../core/state.ts";
import type { Position } from "../../../engine/types.ts";
import { useGrammar } from "../../queries/grammar.ts";
import { ask } from "../../queries/queries.ts";
import { state } from "../../store/state.ts";
import { Icon } from "../../ui/Icon.tsx";
import { TreePanel } from "../../ui/tree/TreePanel.tsx";
import { answers, fillIn, topic } from "./answers.ts";
import { Form, Stack } from "./Configuration.tsx";
import { Moves } from "./Moves.tsx";
import { Rules } from "./Rules.tsx";
import { SheetFrame } from "./SheetFrame.tsx";
import { useMarking } from "./useMarking.ts";

const movesNow = () => answers.peek().moves?.match(/[^\s,]+/g) ?? [];

export function ParseSheet({ position }: { position: Position }) {
  const grammar = useGrammar();
  const marking = useMarking("moves");
  const isBottomUp = topic.value.exercise === "shift-reduce";
  /** How many symbols from the top of the stack are chosen. */
  const [handle, setHandle] = useState<number>();
  const [refusal, setRefusal] = useState<string>();
  const undoButton = useRef<HTMLButtonElement>(null);
  const queue = useRef(Promise.resolve());
  /** The position after the latest move. The reply to a move gives it before the `position` property changes. */
  const latest = useRef(position);
  useMemo(() => {
    latest.current = position;
  }, [position]);

  function setMoves(moves: string[]) {
    // The link then holds the sentence, also one that the engine chose.
    fillIn(
      { moves: moves.join(" ") },
      { input: state.peek().document.input.trim() ? state.peek().document.input : position.input },
    );
    setHandle(undefined);
    setRefusal(undefined);
    marking.forgetAll();
  }

  /** Keys may come faster than replies, so each change waits for the one before. */
  function inTurn(change: () => void | Promise<void>) {
    const { exercise, grammar: text } = fieldsOf(state.peek());
    queue.current = queue.current.then(() => {
      if (state.peek().exercises.exercise === exercise && state.peek().document.grammar === text)
        return change();
    });
  }

  async function play(moves: string[]) {
    const before = answers.peek();
    const result = await ask("mark", grammar, attemptOf(state.peek(), { moves: moves.join(" ") }));
    if (answers.peek() !== before) return;
    if (!result.ok) return setRefusal(result.error.message);
    const reached = result.position ?? position;
    if (reached.moves.length < moves.length) {
      return reached.deadEnd === undefined ? setRefusal(result.marks[0]?.message) : marking.check();
    }
    latest.current = reached;
    setMoves(moves);
    if (reached.finished || (!isBottomUp && reached.turn === undefined)) marking.show(result);
  }

  const move = (text: string) => inTurn(() => play([...movesNow(), text]));

  function choose(rule: number) {
    if (!isBottomUp) return move(String(rule));
    if (handle === undefined)
      return setRefusal("Choose the handle first: the symbol of the stack at which it begins.");
    inTurn(async () => {
      // An undo can lead back to `position` before that has changed.
      const reached = latest.current.moves.length === movesNow().length ? latest.current : position;
      if (reached.reductions?.some((each) => each.rule === rule && each.handle === handle))
        await play([...movesNow(), `r${rule}`]);
      else setRefusal(`The right side of rule ${rule} is not the handle that you chose.`);
    });
  }

  function undoTo(length: number) {
    undoButton.current?.focus({ preventScroll: true });
    inTurn(() => setMoves(movesNow().slice(0, length)));
  }

  const { moves, tree, turn, finished } = position;
  const deadEnd = marking.isStale ? undefined : marking.result?.position?.deadEnd;
  const last = moves.length - 1;
  const current = useMemo(
    () =>
      isBottomUp
        ? tree.nodes.find(({ created }) => created === last)
        : tree.nodes.filter(({ rule }) => rule === undefined)[turn ?? -1],
    [position],
  );

  return (
    <SheetFrame
      marking={marking}
      onFill={(fields) => inTurn(() => play(fields.moves?.split(" ").filter(Boolean) ?? []))}
      remedy={
        deadEnd !== undefined && (
          <button type="button" class="button fix" onClick={() => undoTo(deadEnd)}>
            Undo to before move {deadEnd + 1}
          </button>
        )
      }
      after={
        <Rules
          hint={marking.hint}
          title={isBottomUp ? "Reduce by" : "Expand by"}
          inSight={position.symbols[turn ?? -1]}
          withStart={isBottomUp ? false : undefined}
          onChoose={choose}
        />
      }
      below={
        <>
          <TreePanel
            title="Parse tree"
            nodes={tree.nodes}
            family={isBottomUp ? "bottom-up" : "top-down"}
            index={last}
            node={finished ? undefined : current?.id}
            remark={
              tree.nodes.length === 0 && (
                <p class="muted">The tree grows from the first token that you shift.</p>
              )
            }
            onContinue={() => {}}
          />
          <Moves position={position} isBottomUp={isBottomUp} deadEnd={deadEnd} />
        </>
      }
    >
      <section class="card configuration" aria-label="Your move">
        {isBottomUp ? (
          <Stack
            position={position}
            handle={handle}
            onHandle={(length) => {
              setHandle(length);
              setRefusal(undefined);
            }}
          />
        ) : (
          <Form position={position} />
        )}
        <div class="moves-on-offer">
          {isBottomUp && (
            <button type="button" class="button" onClick={() => move("s")}>
              Shift
            </button>
          )}
          <button
            type="button"
            class="button"
            ref={undoButton}
            aria-disabled={!answers.value.moves}
            onClick={() => answers.peek().moves && undoTo(-1)}
          >
            <Icon name="rewind" /> Undo move
          </button>
          <p class={refusal ? "refusal" : "caption"} aria-live="polite">
            {refusal ??
              (!finished &&
                (isBottomUp
                  ? "Shift, or choose where the handle begins and then its rule."
                  : turn !== undefined && "Choose a rule for the marked nonterminal."))}
          </p>
        </div>
      </section>
    </SheetFrame>
  );
}
