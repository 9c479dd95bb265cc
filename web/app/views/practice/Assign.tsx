// The dialog that turns the open exercise into a link or an embed for a class.

import { useMemo, useState } from "preact/hooks";
import { exerciseOf } from "../../../core/exercises/exercise.ts";
import { taskOf } from "../../../core/exercises/tasks.ts";
import { withFields } from "../../../core/state.ts";
import { EmbedOptionsForm } from "../../dialogs/share/EmbedDialog.tsx";
import { readFailure } from "../../queries/grammar.ts";
import { state } from "../../store/state.ts";
import { SegmentedControl } from "../../ui/SegmentedControl.tsx";
import { topic } from "./answers.ts";
import { LinkBox } from "./LinkBox.tsx";
import { UnreadableGrammar } from "./UnreadableGrammar.tsx";

const FORMS = { link: { label: "Link" }, embed: { label: "Embed" } };

type Form = keyof typeof FORMS;

export function Assign({ sentence }: { sentence: string }) {
  const [prompt, setPrompt] = useState("");
  const [form, setForm] = useState<Form>("link");
  const exercise = useMemo(
    () =>
      withFields(exerciseOf(withFields(state.peek(), { input: sentence })), {
        fixed: true,
        prompt: prompt.trim(),
      }),
    [prompt, sentence],
  );
  const needsWords = topic.value.goal === "language" && exercise.exercises.seed === undefined;
  if (readFailure.value) return <UnreadableGrammar error={readFailure.value.error} what="set" />;
  return (
    <div class="stack sending-form">
      <p class="muted">
        Students get “{taskOf(topic.value)}” with this grammar fixed, and without your answers. It is
        practice, not a secure exam: hints give the answers, and so does the playground.
      </p>
      <label class="entry">
        {needsWords
          ? "Your prompt, which has to describe the language"
          : "Your prompt (optional, plain text)"}
        <textarea
          rows={2}
          dir="auto"
          value={prompt}
          onInput={({ currentTarget }) => setPrompt(currentTarget.value)}
        />
      </label>
      <div class="methods" role="radiogroup" aria-label="Give it as">
        <SegmentedControl<Form>
          name="give"
          ids={["link", "embed"]}
          labels={FORMS}
          chosen={form}
          onChoose={setForm}
        />
      </div>
      {form === "link" ? (
        <LinkBox of={exercise} label="Link to the exercise" file="exercise.txt" />
      ) : (
        <EmbedOptionsForm given={exercise} />
      )}
    </div>
  );
}
