// A component whose code is no part of the first download.
import { signal } from "@preact/signals";
import type { ComponentType, FunctionComponent } from "preact";
import { useLayoutEffect } from "preact/hooks";

export type OnDemand<Props = object> = FunctionComponent<Props> & {
  /** Fetches the code ahead of its use. It never rejects. */
  prefetch(): Promise<void>;
};

/**
 * Without a `Placeholder`, the code is fetched when the component is first drawn. With one, that is drawn
 * until something calls `prefetch`.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  Placeholder?: ComponentType<Props>,
): OnDemand<Props> {
  const fetched = signal<{ Content?: ComponentType<Props> } | undefined>(undefined);

  async function prefetch() {
    if (fetched.peek()?.Content) return;
    const Content = await load().catch(() => undefined);
    if (Content !== fetched.peek()?.Content || !Content) fetched.value = { Content };
  }

  function Component(props: Props) {
    useLayoutEffect(() => {
      if (!Placeholder) void prefetch();
    }, []);
    if (!fetched.value) return Placeholder ? <Placeholder {...props} /> : <p class="waiting">Loading…</p>;
    const { Content } = fetched.value;
    if (Content) return <Content {...props} />;
    return (
      <p class="note bad" role="alert">
        This could not be loaded. Check the connection and reload the page: your work is in its address.
      </p>
    );
  }

  return Object.assign(Component, { prefetch });
}
