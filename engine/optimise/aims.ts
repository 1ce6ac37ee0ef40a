import { addSums, Logic } from "../model/builder";
import { imbalanceOf, valueOf } from "../model/evaluate";
import { sharing } from "../model/shares";
import { TOLERANCE, type Member, type Metric, type Model, type Row, type Sharer, type Sum } from "../model/types";
import { wishesByImportance } from "../model/wishes";
import { commonStep, stepAmong, unitOf } from "../steps";

interface Scale {
  /** Any two of its values differ by a multiple of this. */
  step: number;
  /** About how much one pick moves it. */
  unit: number;
}

interface ImbalanceAim {
  kind: "imbalance";
  total: Sum;
  members: Sharer[];
  /** Any lower imbalance counts as this. */
  enough: number;
}

/** Something to make as low as possible. */
export type Aim = Scale &
  ({ kind: "sum"; sum: Sum } | { kind: "cost" } | ImbalanceAim | { kind: "spread"; groups: Member[][] });

export const lowAim = (sum: Sum): Aim => ({ kind: "sum", sum, step: commonStep(sum.coefs), unit: unitOf(sum) });
export const highAim = (sum: Sum): Aim => lowAim(addSums([sum], [-1]));

/** One for each importance, the highest first. */
export const denialAims = (model: Model): Aim[] =>
  wishesByImportance(model).map((wishes) => lowAim(new Logic(model.picks).sum(wishes.map(({ met }) => ~met))));

export function costAim(model: Model): Aim {
  const preferences = model.rows.filter((row) => row.weight !== undefined);
  const steps = preferences.map(
    ({ sum, min, max, weight }) => weight! * commonStep([...sum.coefs, min - sum.constant, max - sum.constant]),
  );
  const unit = preferences.reduce((least, { sum, weight }) => Math.min(least, weight! * unitOf(sum)), Infinity);
  return { kind: "cost", step: commonStep(steps), unit: preferences.length ? unit : 1 };
}

/** A metric's standing: its total, the negative of that where high is better, or its imbalance. */
export function metricAim(metric: Metric): Aim {
  const { better, total } = metric;
  if (better !== "even") return better === "low" ? lowAim(total) : highAim(total);
  return { kind: "imbalance", ...sharing(metric), enough: 0, step: 1, unit: unitOf(total) };
}

/**
 * The same aim, met once everyone is less than their smallest pick from their share. That differs only for a metric such as
 * hours, whose last few would leave no freedom for anything after them.
 */
export function withinOnePick(aim: Aim): Aim {
  if (aim.kind !== "imbalance") return aim;
  const smallest = aim.total.coefs.reduce((least, coef) => Math.min(least, Math.abs(coef)), aim.unit);
  return { ...aim, enough: Math.ceil(smallest) - 1 };
}

/** The widest spread of any group. */
export function spreadAim({ members }: Metric): Aim {
  const groups = [...new Set(members.map((member) => member.group))]
    .map((group) => members.filter((member) => member.group === group))
    .filter((group) => group.length > 1);
  const sums = groups.flat().map((member) => member.sum);
  return { kind: "spread", groups, step: stepAmong(sums), unit: Math.max(TOLERANCE, ...sums.map(unitOf)) };
}

/** Whether an aim is a worst case among people, which has a limit but no linear objective. */
export const isWorstCase = ({ kind }: Aim): boolean => kind === "imbalance" || kind === "spread";

/** Where a schedule stands on a metric's aim. */
export function standingOn(aim: Aim, values: Uint8Array): number {
  if (aim.kind === "cost") throw new Error("Cost is not a metric");
  if (aim.kind === "sum") return valueOf(aim.sum, values);
  if (aim.kind === "imbalance") return Math.max(aim.enough, imbalanceOf(aim, values));
  const each = aim.groups.map((members) => members.map(({ sum }) => valueOf(sum, values)));
  return Math.max(0, ...each.map((group) => Math.max(...group) - Math.min(...group)));
}

const AIM = { id: "aim" };

/** The model with one more demand: that `aim` is at most `limit`. A limit on cost needs a row of the program instead. */
export function limited(model: Model, aim: Aim, limit: number): Model {
  if (aim.kind === "sum") {
    return { ...model, rows: [...model.rows, { sum: aim.sum, min: -Infinity, max: limit, label: AIM }] };
  }
  if (aim.kind === "imbalance") {
    const imbalance = { total: aim.total, members: aim.members, max: limit, label: AIM };
    return { ...model, imbalances: [...(model.imbalances ?? []), imbalance] };
  }
  if (aim.kind === "spread") {
    const spreads = aim.groups.map((members) => ({ members, max: limit, label: AIM }));
    return { ...model, spreads: [...model.spreads, ...spreads] };
  }
  return limit > TOLERANCE ? model : { ...model, rows: model.rows.map((row) => ({ ...row, weight: undefined })) };
}

/** The model with every aim at most its limit. */
export const within = (model: Model, aims: readonly Aim[], limits: readonly number[]): Model =>
  aims.reduce((so, aim, i) => (limits[i]! < Infinity ? limited(so, aim, limits[i]!) : so), model);

/** The same schedules, with the score's shortfall from `ceiling` as one more preference: least cost is then best. */
export function scoreAsCost(model: Model, score: Sum): { model: Model; ceiling: number } {
  const ceiling = score.coefs.reduce((sum, coef) => sum + Math.max(0, coef), score.constant);
  const shortfall: Row = { sum: score, min: ceiling, max: Infinity, weight: 1, label: AIM };
  return { model: { ...model, rows: [...model.rows, shortfall] }, ceiling };
}
