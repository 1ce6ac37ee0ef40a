/** What HiGHS is told its time limit is. It reaches this only when the clock leaps. */
export const NOMINAL_LIMIT_SECONDS = 1000;
const LEAP_NANOSECONDS = 2n * BigInt(NOMINAL_LIMIT_SECONDS) * 1_000_000_000n;

/**
 * The clock that HiGHS sees. Its interrupt callbacks are silent through presolve and much of the root node, but it
 * looks at the clock all the time. So this one all but stands still, and leaps past the time limit when the run must
 * end. The number of looks also measures work, and is the same on every machine.
 */
export class SolverClock {
  looks = 0;
  /** Whether the current run was told that time is up. */
  cut = false;
  private nanoseconds = 0n;
  private mustEnd: (looks: number) => boolean = () => false;

  start(mustEnd: (looks: number) => boolean): void {
    this.looks = 0;
    this.cut = false;
    this.nanoseconds = 0n;
    this.mustEnd = mustEnd;
  }

  stop(): void {
    this.start(() => false);
  }

  read(): bigint {
    this.cut ||= this.mustEnd(++this.looks);
    return (this.nanoseconds += this.cut ? LEAP_NANOSECONDS : 1n);
  }

  /** Instantiates the solver's WebAssembly with this clock in place of the system's. */
  async instantiate(module: WebAssembly.Module, imports: WebAssembly.Imports): Promise<WebAssembly.Instance> {
    let view = new DataView<ArrayBufferLike>(new ArrayBuffer(0));
    const getTime = (_clock: number, _precision: bigint, address: number): number => {
      if (view.buffer !== memory.buffer) view = new DataView(memory.buffer);
      view.setBigUint64(address >>> 0, this.read(), true);
      return 0;
    };
    const slots = Object.values(imports).flatMap((group) =>
      Object.entries(group)
        .filter(([, value]) => typeof value === "function" && value.name.includes("clock_time_get"))
        .map(([name]) => ({ group, name })),
    );
    if (slots.length === 0)
      throw new Error("This build of HiGHS has no clock_time_get import, so it cannot be stopped");
    for (const { group, name } of slots) group[name] = getTime;
    const instance = await WebAssembly.instantiate(module, imports);
    const memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory)!;
    return instance;
  }
}
