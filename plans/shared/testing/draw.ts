import { Random } from "@/engine/random";
import type { Draw } from "../rule-kind";

/** `lists` gives, for each list of the plan, its ids and the other names that a selector may use. */
export function drawOf(seed: number, lists: Record<string, () => { ids: string[]; others?: string[] }>): Draw {
  const random = new Random(seed);
  const upTo = (most) => random.below(most + 1);
  const one = (options) => random.oneOf(options);
  const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const maybe = (percent, make) => (random.below(100) < percent ? make() : undefined);
  return {
    upTo,
    one,
    many,
    maybe,
    flag: (percent) => maybe(percent, () => true),
    names: (list, percent = 45) =>
      maybe(percent, () => {
        const { ids, others = [] } = lists[list]();
        return many(1 + upTo(1), () => (maybe(25, () => "!") ?? "") + one([...ids, ...others]));
      }),
    id: (list) => one(lists[list]().ids),
    bounds(most) {
      const [low, high] = [upTo(most), upTo(most)].sort((a, b) => a - b);
      return one([{ min: low }, { max: high }, { max: high }, { min: low, max: high }]);
    },
    weight: () => maybe(35, () => one([1, 3, 0.5])),
  };
}
