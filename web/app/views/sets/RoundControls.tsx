// Plays and steps through the rounds, and says where they stand.

import { number } from "../../../core/text.ts";
import { IconButton } from "../../ui/Icon.tsx";
import { usePlayback } from "../../ui/usePlayback.ts";

const ROUND_MS = 1200;

interface Props {
  round: number;
  rounds: number;
  goTo(round: number): void;
}

function remark(round: number, rounds: number): string {
  if (rounds === 0) return "No round adds anything.";
  if (round === 0) return "Nothing is known yet.";
  return round === rounds ? "Another round would add nothing: this is the fixed point." : "";
}

export function RoundControls({ round, rounds, goTo }: Props) {
  const { playing, move, toggle } = usePlayback(round, rounds, goTo, ROUND_MS);
  return (
    <div class="round-controls">
      <IconButton icon="back" label="Previous round" inactive={round === 0} onClick={() => move(round - 1)} />
      <button type="button" class="button primary" onClick={toggle}>
        {playing ? "Pause" : "Play"}
      </button>
      <IconButton
        icon="forward"
        label="Next round"
        inactive={round === rounds}
        onClick={() => move(round + 1)}
      />
      <input
        type="range"
        aria-label="Round"
        min={0}
        max={rounds}
        value={round}
        onInput={(event) => move(event.currentTarget.valueAsNumber)}
      />
      <p aria-live="polite" aria-atomic="true">
        <strong>
          Round {number(round)} of {number(rounds)}.
        </strong>{" "}
        {remark(round, rounds)}
      </p>
    </div>
  );
}
