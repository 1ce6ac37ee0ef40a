import { openMonth } from "..";
import type { Exception } from "../fields";
import { isCover } from "../rules/cover";
import type { Month } from "../schema";
import { withHistory, type Published } from "./history";
import { LEAD_IN } from "./lead-in";
import { closedPicks, shortRows } from "./reach";

const SETTLED = "Last month's schedule left no way to staff this";

const withExceptions = (month: Month, change: (id: string, except: Exception[]) => Exception[]): Month => ({
  ...month,
  rules: month.rules?.map((rule) => {
    const except = isCover(rule) ? change(rule.id, rule.except ?? []) : rule.except;
    return { ...rule, except: except?.length ? except : undefined };
  }),
});

/**
 * `withHistory`, for a month that is still to be solved. On the dates that the two months share, last month may have
 * filled every shift of a pool without the kind of resident that a rule asks for. That cannot be changed now, so it
 * becomes a visible exception and does not make the new month impossible.
 */
export function following(month: Month, earlier: readonly Published[]): Month {
  const fresh = withExceptions(withHistory(month, earlier), (_, except) =>
    except.filter(({ reason }) => reason !== SETTLED && reason !== LEAD_IN),
  );
  const plan = openMonth(fresh);
  const { model } = plan.compile();
  const staffed = plan.grid.coverage([]);
  const lost = shortRows(model, closedPicks(model)).flatMap(({ row: { label } }) => {
    const rule = fresh.rules?.find(({ id }) => id === label.id);
    const [date, shift] = [plan.grid.periods[label.period ?? -1]?.id, plan.grid.choices[label.choice ?? -1]?.id];
    if (!isCover(rule) || !date) return [];
    const spots = plan.rules.find(({ id }) => id === rule.id)!.spots();
    const pool = spots.filter((spot) => spot.period === date && (!shift || spot.choice === shift));
    const full = pool.every(({ choice }) =>
      staffed.some((slot) => slot.period === date && slot.choice === choice && slot.count >= (slot.max ?? Infinity)),
    );
    return full ? { id: rule.id, exception: { days: [date], ...(shift && { shifts: [shift] }), reason: SETTLED } } : [];
  });
  return withExceptions(fresh, (id, except) => [
    ...except,
    ...lost.filter((one) => one.id === id).map((one) => one.exception),
  ]);
}
