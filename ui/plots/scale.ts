export interface Scale {
  low: number;
  high: number;
  /** From 0 at `low` to 1 at `high`. */
  at(value: number): number;
  ticks: number[];
}

/** An axis that holds `values`, with round ticks no finer than 1. It never goes below zero unless a value does. */
export function scaleOver(values: readonly number[], { margin = 0, ticks: most = 6 } = {}): Scale {
  const [least, greatest] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const rough = Math.max(1, (greatest - least + 2 * margin) / most);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough)!;
  const low = Math.floor((least < 0 ? least - margin : Math.max(0, least - margin)) / step) * step;
  const high = Math.max(low + step, Math.ceil((greatest + margin) / step) * step);
  const ticks = Array.from({ length: Math.round((high - low) / step) + 1 }, (_, index) => low + index * step);
  return { low, high, ticks, at: (value) => (value - low) / (high - low) };
}
