// Stands in place of the page in a browser that cannot run the engine.
export function Unsupported({ missing }: { missing: string }) {
  return (
    <div class="unsupported stack" role="alert">
      <h1>Sentential cannot run in this browser</h1>
      <p>It does all of its work on your device, and for that it needs {missing}.</p>
      <p>
        Open this same address in Chrome or Edge 111, Firefox 121, Safari 16.4, or anything later. If this is
        one, a lockdown or security mode may have turned the feature off: allow it for this site.
      </p>
    </div>
  );
}
