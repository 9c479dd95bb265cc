// The top bar: Examples, Recent and Open file on the left; Help, Embed and Share on the right.

import { share } from "../dialogs/share/share.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { FileButton } from "../ui/FileButton.tsx";
import { Icon } from "../ui/Icon.tsx";
import { onDemand } from "../ui/onDemand.tsx";

const Gallery = onDemand(async () => (await import("../dialogs/Gallery.tsx")).Gallery);
const Recent = onDemand(async () => (await import("../dialogs/recent/Recent.tsx")).Recent);
const Help = onDemand(async () => (await import("../dialogs/help/Help.tsx")).Help);
const EmbedDialog = onDemand(async () => (await import("../dialogs/share/EmbedDialog.tsx")).EmbedDialog);

export function Header() {
  return (
    <header>
      <h1>
        Sentential <Icon name="derives" />
      </h1>
      <div class="sources">
        <Dialog title="Examples" class="wide">
          {(close) => <Gallery close={close} />}
        </Dialog>
        <Dialog title="Recent grammars" button="Recent" class="narrow">
          {(close) => <Recent close={close} />}
        </Dialog>
        <FileButton kind="grammar" class="button quiet">
          Open file
        </FileButton>
      </div>
      <Dialog title="Help" class="wide">
        {() => <Help />}
      </Dialog>
      <Dialog title="Embed" class="wide" outlined>
        {() => <EmbedDialog />}
      </Dialog>
      <button type="button" class="button primary" onClick={share}>
        Share
      </button>
    </header>
  );
}
