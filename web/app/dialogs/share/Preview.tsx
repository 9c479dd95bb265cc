// An embed in a frame that follows its address, and whose own height is passed on.
import { useEffect, useRef } from "preact/hooks";
import type { HeightMessage } from "../../../embed/message.ts";

interface Props {
  address: string;
  height: number;
  onHeight(height: number): void;
}

export function Preview({ address, height, onHeight }: Props) {
  const frame = useRef<HTMLIFrameElement>(null);
  const first = useRef(address);
  const shown = useRef(address);
  useEffect(() => {
    // A new `src` would add an entry to the history.
    if (address !== shown.current) frame.current?.contentWindow?.location.replace(address);
    shown.current = address;
  }, [address]);
  useEffect(() => {
    const listen = ({ source, data }: MessageEvent<HeightMessage>) => {
      if (source === frame.current?.contentWindow && data.type === "sentential-height") onHeight(data.height);
    };
    addEventListener("message", listen);
    return () => removeEventListener("message", listen);
  }, [onHeight]);
  return <iframe ref={frame} title="Preview" src={first.current} height={height} />;
}
