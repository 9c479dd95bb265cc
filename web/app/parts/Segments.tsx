// A row of radio buttons drawn as one control. Its parent is the radio group.
interface Props<Id extends string> {
  name: string;
  ids: Id[];
  labels: Record<Id, { label: string }>;
  chosen: Id;
  onChoose(id: Id): void;
}

export function Segments<Id extends string>({ name, ids, labels, chosen, onChoose }: Props<Id>) {
  return (
    <div class="segments">
      {ids.map((id) => (
        <label key={id}>
          <input type="radio" name={name} checked={id === chosen} onChange={() => onChoose(id)} />
          {labels[id].label}
        </label>
      ))}
    </div>
  );
}
