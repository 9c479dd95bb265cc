// The heading of a part of the sidebar, as a button that folds that part away.
import type { ComponentChildren } from "preact";
import { Icon } from "../ui/Icon.tsx";

interface Props {
  isOpen: boolean;
  setOpen(isOpen: boolean): void;
  children: ComponentChildren;
}

export function FoldHeading({ isOpen, setOpen, children }: Props) {
  return (
    <h2 class="fold-heading">
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Icon name="unfold" />
        {children}
      </button>
    </h2>
  );
}
