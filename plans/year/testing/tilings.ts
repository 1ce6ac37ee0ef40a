import type { Model } from "@/engine/model/types";

/** Every way to fill one person's periods with picks. */
export function tilingsOf(model: Model, person: number, from = 0): number[][] {
  if (from === model.periods) return [[]];
  return model.picks.flatMap((pick, index) =>
    pick.person === person && pick.period === from
      ? tilingsOf(model, person, from + pick.span).map((rest) => [index, ...rest])
      : [],
  );
}
