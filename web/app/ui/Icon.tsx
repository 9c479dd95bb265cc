// The page's icons, drawn as strokes so that they need no font, and the button that holds one.
const PATHS = {
  yes: "M3 8.5l3.5 3.5L13 4",
  no: "M4 4l8 8M12 4l-8 8",
  unknown: "M5.5 5.5a2.5 2.5 0 1 1 3.7 2.2C8.4 8.2 8 8.7 8 9.7M8 12.7v.1",
  warning: "M8 2.2L14.3 13.3H1.7zM8 6.5v3M8 11.5v.1",
  first: "M3 3.5v9M13.5 8H6M9.5 4.5L6 8l3.5 3.5",
  back: "M13 8H3M7 4L3 8l4 4",
  forward: "M3 8h10M9 4l4 4-4 4",
  last: "M13 3.5v9M2.5 8H10M6.5 4.5L10 8l-3.5 3.5",
  unfold: "M6 3.5L10.5 8 6 12.5",
  file: "M2 12.5v-9h4l1.5 2H14v7z",
  export: "M8 2.5v7.5M4.8 7L8 10.2 11.2 7M2.5 11v2.5h11V11",
  print: "M4.5 5.5v-3h7v3M4.5 11.5h-2.5v-6h12v6h-2.5M4.5 9.5h7V14h-7z",
  plus: "M3.5 8h9M8 3.5v9",
  minus: "M3.5 8h9",
  rewind: "M6 2.5L2.5 6 6 9.5M2.5 6H10a3.7 3.7 0 0 1 0 7.5H7",
  mend: "M2.5 13.5l.8-3.3L11 2.5 13.5 5l-7.7 7.7zM9.3 4.2l2.5 2.5",
  derives: "M1.5 6h10M1.5 10h10M9 2.5L14.5 8 9 13.5",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

/** An icon that says something of the text after it. */
export function Mark({ icon, label }: { icon: IconName; label: string }) {
  return (
    <span class={`mark mark-${icon}`} role="img" aria-label={label} title={label}>
      <Icon name={icon} />
    </span>
  );
}

interface ButtonProps {
  icon: IconName;
  label: string;
  /** Shows the button as disabled. The `disabled` attribute is not used, as it would take the focus away. */
  inactive?: boolean;
  onClick(): void;
}

export function IconButton({ icon, label, inactive, onClick }: ButtonProps) {
  return (
    <button
      type="button"
      class="button square"
      aria-label={label}
      title={label}
      aria-disabled={inactive}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
