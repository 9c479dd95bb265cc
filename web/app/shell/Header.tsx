// The top bar: where work comes from on the left, help and where it goes on the right.
import { FileButton } from "../files/FileButton.tsx";
import { Icon } from "../parts/Icon.tsx";
import { onDemand } from "../parts/onDemand.tsx";
import { share } from "../share/share.ts";
import { Dialog } from "./Dialog.tsx";
import { Gallery } from "./Gallery.tsx";

const Recent = onDemand(async () => (await import("../recent/Recent.tsx")).Recent);
const Help = onDemand(async () => (await import("../help/Help.tsx")).Help);
const Embedding = onDemand(async () => (await import("../share/Embedding.tsx")).Embedding);

export function Header() {
  return (
    <header>
      <h1>
        Sentential <Icon name="derives" />
      </h1>
      <div class="sources">
        <Gallery />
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
        {() => <Embedding />}
      </Dialog>
      <button type="button" class="button primary" onClick={share}>
        Share
      </button>
    </header>
  );
}
