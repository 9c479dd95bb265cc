// The link to a state of the full playground, to copy or to save.
import { useEffect, useState } from "preact/hooks";
import { plainFragment, shortestFragment } from "../../../core/links/link.ts";
import type { State } from "../../../core/state.ts";
import { PLAYGROUND, warningAbout } from "../../dialogs/share/address.ts";
import { CopyAndDownload } from "../../ui/CopyAndDownload.tsx";

export function LinkBox({ of, label, file }: { of: State; label: string; file: string }) {
  const [link, setLink] = useState("");
  useEffect(() => {
    let isWanted = true;
    void shortestFragment(of).then((fragment) => isWanted && setLink(`${PLAYGROUND}#${fragment}`));
    return () => {
      isWanted = false;
    };
  }, [plainFragment(of)]);
  const drawback = warningAbout(link);
  return (
    <>
      <label class="entry">
        {label}
        <textarea
          class="link-text"
          readOnly
          rows={3}
          value={link}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      </label>
      {drawback && <p class="caption">{drawback}</p>}
      <div class="ways-on">
        <CopyAndDownload text={link} file={file} />
      </div>
    </>
  );
}
