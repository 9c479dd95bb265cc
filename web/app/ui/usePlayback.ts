// Play and pause for a sequence of steps numbered from 0 to `last`.
import { useEffect, useState } from "preact/hooks";

export function usePlayback(at: number, last: number, goTo: (place: number) => void, pauseMs: number) {
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return;
    if (at >= last) return setPlaying(false);
    const timer = setTimeout(() => goTo(at + 1), pauseMs);
    return () => clearTimeout(timer);
  }, [playing, at, last, goTo, pauseMs]);

  return {
    playing,
    /** Goes to a step, and pauses. */
    move(to: number) {
      setPlaying(false);
      goTo(Math.max(0, Math.min(to, last)));
    },
    toggle() {
      if (!playing && at === last) goTo(0);
      setPlaying(!playing);
    },
  };
}
