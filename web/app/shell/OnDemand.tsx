// The content of a dialog that most visits never open, which is fetched when it is first drawn.
import type { ComponentType } from "preact";
import { useEffect, useState } from "preact/hooks";

export interface DialogProps {
  close(): void;
}

interface Props extends DialogProps {
  load(): Promise<ComponentType<DialogProps>>;
}

export function OnDemand({ load, close }: Props) {
  const [loaded, setLoaded] = useState<{ Content?: ComponentType<DialogProps> }>();
  useEffect(() => {
    load().then(
      (Content) => setLoaded({ Content }),
      () => setLoaded({}),
    );
  }, [load]);
  if (!loaded) return <p class="waiting">Loading…</p>;
  if (loaded.Content) return <loaded.Content close={close} />;
  return (
    <p class="note bad" role="alert">
      This could not be loaded. Check the connection and reload the page: your work is in its address.
    </p>
  );
}
