// Leaves an exercise that a teacher has set.
import { fieldsOf, stateOf } from "../../core/state.ts";
import { replaceWork } from "../persistence/address.ts";
import { state } from "../store/state.ts";

/** The other views can change the method and the input, so the exercise is left behind as a separate piece of work. */
export function leaveExercise(): void {
  const { grammar, notation, input, method, view } = fieldsOf(state.peek());
  replaceWork(
    stateOf({ grammar, notation, input, method, view: view === "practice" ? "overview" : view }),
    "You have left the exercise. Undo brings it back, with your answers.",
    "opened",
  );
}
