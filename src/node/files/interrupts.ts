const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let running = 0;
let held: NodeJS.Signals | undefined;

function hold(signal: NodeJS.Signals): void {
  held = signal;
}

/** Holds back Ctrl-C and its kin until all such steps are over, and then lets them end the process. */
export async function withoutInterruption(step: () => void): Promise<void> {
  if (running++ === 0) for (const signal of INTERRUPTS) process.on(signal, hold);
  try {
    step();
  } finally {
    // Signals are delivered between these two turns of the event loop.
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    if (--running === 0) {
      for (const signal of INTERRUPTS) process.off(signal, hold);
      if (held) process.kill(process.pid, held);
    }
  }
}
