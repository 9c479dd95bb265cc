// The row of views. Arrow keys move along it, as in the ARIA tabs pattern.
import { VIEWS } from "../../core/catalog.ts";
import { offeredViews } from "../store/restrictions.ts";
import { update, view } from "../store/state.ts";

function onKeyDown(event: KeyboardEvent) {
  const ids = offeredViews.value;
  const at = ids.indexOf(view.value);
  const index = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
  const next = index === undefined ? undefined : ids.at(index % ids.length);
  if (!next || event.defaultPrevented || event.altKey || event.metaKey) return;
  event.preventDefault();
  update({ view: next });
  document.getElementById(`tab-${next}`)?.focus();
}

export function Tabs() {
  return (
    <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {offeredViews.value.map((id) => (
        <button
          type="button"
          role="tab"
          key={id}
          id={`tab-${id}`}
          aria-controls="view"
          aria-selected={id === view.value}
          tabIndex={id === view.value ? 0 : -1}
          onClick={() => update({ view: id })}
        >
          {VIEWS[id].label}
        </button>
      ))}
    </div>
  );
}
