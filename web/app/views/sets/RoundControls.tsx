// Plays and steps through the rounds, and says where they stand.
import { useEffect, useState } from "preact/hooks";
import { IconButton } from "../../parts/Icon.tsx";
import { number } from "../../text.ts";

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
  const [playing, setPlaying] = useState(false);
  const move = (to: number) => {
    setPlaying(false);
    goTo(Math.max(0, Math.min(to, rounds)));
  };
  const toggle = () => {
    if (!playing && round === rounds) goTo(0);
    setPlaying(!playing);
  };
  useEffect(() => {
    if (!playing) return;
    if (round >= rounds) return setPlaying(false);
    const timer = setTimeout(() => goTo(round + 1), ROUND_MS);
    return () => clearTimeout(timer);
  }, [playing, round, rounds, goTo]);

  return (
    <div class="round-controls">
      <IconButton icon="back" label="Previous round" idle={round === 0} onClick={() => move(round - 1)} />
      <button type="button" class="button primary" onClick={toggle}>
        {playing ? "Pause" : "Play"}
      </button>
      <IconButton icon="forward" label="Next round" idle={round === rounds} onClick={() => move(round + 1)} />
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
