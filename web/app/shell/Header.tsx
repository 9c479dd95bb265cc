// The top bar: where work comes from on the left, help and where it goes on the right.
import { FileButton } from "../files/FileButton.tsx";
import { Icon } from "../parts/Icon.tsx";
import { share } from "../share/share.ts";
import { Dialog } from "./Dialog.tsx";
import { Gallery } from "./Gallery.tsx";
import { OnDemand } from "./OnDemand.tsx";

const loadRecent = async () => (await import("../recent/Recent.tsx")).Recent;
const loadHelp = async () => (await import("../help/Help.tsx")).Help;
const loadEmbedding = async () => (await import("../share/Embedding.tsx")).Embedding;

export function Header() {
  return (
    <header>
      <h1>
        Sentential <Icon name="derives" />
      </h1>
      <div class="sources">
        <Gallery />
        <Dialog title="Recent grammars" button="Recent" class="narrow">
          {(close) => <OnDemand load={loadRecent} close={close} />}
        </Dialog>
        <FileButton kind="grammar" class="button quiet">
          Open file
        </FileButton>
      </div>
      <Dialog title="Help" class="wide">
        {(close) => <OnDemand load={loadHelp} close={close} />}
      </Dialog>
      <Dialog title="Embed" class="wide" outlined>
        {(close) => <OnDemand load={loadEmbedding} close={close} />}
      </Dialog>
      <button type="button" class="button primary" onClick={share}>
        Share
      </button>
    </header>
  );
}
