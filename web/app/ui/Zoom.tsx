// The buttons and keys that zoom a tree or a graph.
import { IconButton } from "./Icon.tsx";
import type { Camera } from "./useCamera.ts";

const ZOOM_STEP = 1.3;

export function ZoomButtons({ camera }: { camera: Camera }) {
  return (
    <>
      <IconButton icon="minus" label="Zoom out" onClick={() => camera.zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoomBy(ZOOM_STEP)} />
      <button type="button" class="button" onClick={camera.fit}>
        Fit
      </button>
    </>
  );
}

/** Acts on a key: one of the drawing's `own`, or one that zooms. */
export function onDrawingKey(event: KeyboardEvent, camera: Camera, own: Record<string, () => void>): void {
  const actions: typeof own = {
    ...own,
    "+": () => camera.zoomBy(ZOOM_STEP),
    "=": () => camera.zoomBy(ZOOM_STEP),
    "-": () => camera.zoomBy(1 / ZOOM_STEP),
    "0": camera.fit,
  };
  const action = actions[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
}
