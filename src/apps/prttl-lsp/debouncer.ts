const MIN_PAUSE_MS = 150;
const MAX_PAUSE_MS = 2000;

/** Does a job for a key once the requests for it have paused. A slow job waits for a longer pause. */
export class Debouncer {
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly durations = new Map<string, number>();

  constructor(private readonly job: (key: string) => Promise<void>) {}

  schedule(key: string): void {
    clearTimeout(this.timers.get(key));
    const pause = Math.min(MIN_PAUSE_MS + (this.durations.get(key) ?? 0), MAX_PAUSE_MS);
    this.timers.set(
      key,
      setTimeout(() => void this.run(key), pause),
    );
  }

  private async run(key: string): Promise<void> {
    this.timers.delete(key);
    const start = performance.now();
    await this.job(key);
    this.durations.set(key, performance.now() - start);
  }
}
