// Chooses the exercise, and its method or goal.

import { CLASS_IDS, LR_CLASS_IDS, METHODS } from "../../../core/catalog.ts";
import { GOAL_IDS, PARSING_IDS } from "../../../core/exercises/exercise.ts";
import { EXERCISES, GOALS } from "../../../core/exercises/tasks.ts";
import type { Fields } from "../../../core/state.ts";
import type { ExerciseKind } from "../../../engine/types.ts";
import { state, update } from "../../store/state.ts";
import { SegmentedControl } from "../../ui/SegmentedControl.tsx";
import { topic } from "./answers.ts";

const GROUPS: ExerciseKind[][] = [["sets", "table", "items"], PARSING_IDS, ["write"]];

const choose = (change: Partial<Fields>) => update({ ...change, revealed: undefined });

function chooseExercise(exercise: ExerciseKind): void {
  // A link's default goal hides the grammar, which would startle someone who is only looking round.
  choose(
    exercise === "write"
      ? { exercise, goal: state.peek().exercises.goal ?? "no-left-recursion" }
      : { exercise },
  );
}

interface MenuProps<Id extends string> {
  label: string;
  ids: Id[];
  labels: Record<Id, { label: string }>;
  chosen: Id;
  onChoose(id?: Id): void;
}

function Menu<Id extends string>({ label, ids, labels, chosen, onChoose }: MenuProps<Id>) {
  return (
    <select
      class="field option"
      aria-label={label}
      value={chosen}
      onChange={({ currentTarget }) => onChoose(ids[currentTarget.selectedIndex])}
    >
      {ids.map((id) => (
        <option key={id} value={id}>
          {labels[id].label}
        </option>
      ))}
    </select>
  );
}

export function Picker() {
  const { exercise, method, goal } = topic.value;
  return (
    <div class="method-row">
      <div class="methods" role="radiogroup" aria-label="Exercise">
        {GROUPS.map((ids) => (
          <SegmentedControl
            key={ids[0]}
            name="exercise"
            ids={ids}
            labels={EXERCISES}
            chosen={exercise}
            onChoose={chooseExercise}
          />
        ))}
      </div>
      {method && (
        <Menu
          label="Method"
          ids={exercise === "items" ? LR_CLASS_IDS : CLASS_IDS}
          labels={METHODS}
          chosen={method}
          onChoose={(id) => id && choose({ method: id })}
        />
      )}
      {goal && (
        <Menu
          label="Goal"
          ids={GOAL_IDS}
          labels={GOALS}
          chosen={goal}
          onChoose={(id) => choose({ goal: id })}
        />
      )}
    </div>
  );
}
