const LEAST_PAUSE_MS = 100;
/** Sending may take about this part of the time at most. */
const MOST_BUSY = 0.1;

/** Passes on the latest of a stream of values, but not so often that checking and sending them slows the work. */
export class Throttle<T> {
  private held?: { value: T };
  private quietUntil = 0;

  constructor(private readonly send: (value: T) => void) {}

  offer(value: T): void {
    this.held = { value };
    this.flush();
  }

  /** Sends what is held, if it is time. */
  flush(): void {
    if (!this.held) return;
    const started = performance.now();
    if (started < this.quietUntil) return;
    const { value } = this.held;
    this.held = undefined;
    this.send(value);
    const now = performance.now();
    this.quietUntil = now + Math.max(LEAST_PAUSE_MS, (now - started) / MOST_BUSY);
  }
}
