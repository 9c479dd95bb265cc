// A row of radio buttons drawn as one control. Its parent is the radio group.
interface Props<Id extends string> {
  name: string;
  ids: Id[];
  labels: Record<Id, { label: string; short?: string }>;
  chosen: Id;
  onChoose(id: Id): void;
}

export function SegmentedControl<Id extends string>({ name, ids, labels, chosen, onChoose }: Props<Id>) {
  return (
    <div class="segments">
      {ids.map((id) => (
        <label key={id}>
          <input
            type="radio"
            name={name}
            aria-label={labels[id].short && labels[id].label}
            checked={id === chosen}
            onChange={() => onChoose(id)}
          />
          {labels[id].short ?? labels[id].label}
        </label>
      ))}
    </div>
  );
}
