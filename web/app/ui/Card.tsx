// A titled panel, with its tools at the right of the title.
import type { ComponentChildren } from "preact";

interface Props {
  title: ComponentChildren;
  tools?: ComponentChildren;
  class?: string;
  children: ComponentChildren;
}

export function Card({ title, tools, class: className = "", children }: Props) {
  return (
    <section class={`card ${className}`}>
      <div class="card-head">
        <h2>{title}</h2>
        {tools && <div class="tools">{tools}</div>}
      </div>
      {children}
    </section>
  );
}
