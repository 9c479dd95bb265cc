// Puts data on the clipboard. Each function says whether the browser let it.

/** Call this during the click, with a promise of the data: WebKit refuses the clipboard after the first `await`. */
export async function copyData(type: string, data: Promise<Blob>): Promise<boolean> {
  // A browser that refuses at once never looks at the data, or at its failure.
  data.catch(() => undefined);
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: data })]);
    return true;
  } catch {
    try {
      // Firefox before 127 takes only text, and remembers a click for long enough.
      if (type !== "text/plain") return false;
      await navigator.clipboard.writeText(await (await data).text());
      return true;
    } catch {
      return false;
    }
  }
}

export const copyText = (text: Promise<string>): Promise<boolean> =>
  copyData(
    "text/plain",
    text.then((ready) => new Blob([ready], { type: "text/plain" })),
  );
