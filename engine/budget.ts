/** Thrown by `Budget.check`, to leave a long piece of set-up halfway. */
export class OutOfTime extends Error {}

/** The wall-clock limit and the stop flag. They may end the work, but never steer it: that keeps runs repeatable. */
export class Budget {
  private readonly started = performance.now();
  private ended = false;

  constructor(
    readonly seconds: number,
    private readonly stopped?: () => boolean,
  ) {}

  /** Seconds since the start. */
  get elapsed(): number {
    return (performance.now() - this.started) / 1000;
  }

  get left(): number {
    return this.over() ? 0 : this.seconds - this.elapsed;
  }

  /** A budget for one of `parts` equal parts of the time that is left. It ends with this one. */
  part(parts: number): Budget {
    return new Budget(this.left / parts, () => this.over());
  }

  check(): void {
    if (this.over()) throw new OutOfTime();
  }

  /** Stays true once it has been true. */
  over(): boolean {
    return (this.ended ||= this.elapsed >= this.seconds || (this.stopped?.() ?? false));
  }
}

/** The result of `work`, or `otherwise` if its budget ran out in the middle of some set-up. */
export async function unlessOutOfTime<T>(work: () => T | Promise<T>, otherwise: T): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof OutOfTime) return otherwise;
    throw error;
  }
}
