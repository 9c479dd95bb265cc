// The licence notices: a file beside the page or, in sentential.html, part of it.
const TITLE = "Licences of the software in this site";

export function Licences() {
  const folded = document.querySelector<HTMLTemplateElement>("template#licences");
  if (!folded) return <a href="licences.txt">{TITLE}</a>;
  return (
    <details class="licences">
      <summary>{TITLE}</summary>
      <pre>{folded.content.textContent}</pre>
    </details>
  );
}
