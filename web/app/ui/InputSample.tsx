// A sentence as text that could be typed.
import { onOneLine } from "../../core/wording/realText.ts";
import "./samples.css";

export function InputSample({ text }: { text: string }) {
  return <span class="formula input-sample">{onOneLine(text)}</span>;
}
