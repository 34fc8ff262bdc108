// V8 is tuned for programs that run for long. A flag that it does not know would print an error.
const MEASURED_NODE = /^2[0-4]\./;

/** Below this, loading `node:v8` costs more than it gains. Above it, warming up no longer counts. */
const MIN_BYTES = 300_000;
const MAX_BYTES = 8_000_000;

/** Lets V8 optimise sooner and touch less memory, if a thread with this much input gains by that. */
export async function tuneEngine(bytes: number, holdsSeveralGraphs = false): Promise<void> {
  if (bytes < MIN_BYTES || bytes > MAX_BYTES || !MEASURED_NODE.test(process.versions.node)) {
    return;
  }
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--no-turbo-inlining');
  // Several graphs fill a small young heap too often.
  if (!holdsSeveralGraphs) setFlagsFromString('--semi-space-growth-factor=1');
}
