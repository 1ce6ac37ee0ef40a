import {
  TOLERANCE,
  type Imbalance,
  type Member,
  type Metric,
  type Model,
  type Row,
  type Sharer,
  type Sum,
} from "./types";

/** A distance this close to a whole number counts as that number. It is well clear of the solvers' own errors. */
const MARGIN = 2 ** -14;

/** A distance from a fair share, as an imbalance. */
export const wholeDistance = (distance: number): number => Math.floor(Math.abs(distance) + MARGIN);

/** The furthest that anyone may be from their fair share, for the imbalance to be at most `max`. */
export const widestDistance = (max: number): number => Math.floor(max + TOLERANCE) + 1 - MARGIN - TOLERANCE;

export const fairShare = ({ base, part }: Pick<Sharer, "base" | "part">, total: number): number => base + part * total;

/** Those with a quota have that, and the rest share what is left. With nobody to leave it to, all share the whole. */
export function apportion<T extends Pick<Member, "share" | "quota">>(
  members: readonly T[],
): (T & Pick<Sharer, "base" | "part">)[] {
  const anchored = members.some(({ share, quota }) => quota === undefined && share > 0);
  const quotaOf = ({ quota }: T): number | undefined => (anchored ? quota : undefined);
  let [owed, shares] = [0, 0];
  for (const member of members) {
    owed += quotaOf(member) ?? 0;
    shares += quotaOf(member) === undefined ? member.share : 0;
  }
  return members.map((member) => {
    const part = quotaOf(member) === undefined && shares > 0 ? member.share / shares : 0;
    return { ...member, base: quotaOf(member) ?? -part * owed, part };
  });
}

export const sharing = ({ total, members }: Metric): Pick<Imbalance, "total" | "members"> => ({
  total,
  members: apportion(members),
});

/**
 * A limit on imbalance as ordinary rows, one for each member. Each has a term for everything in the total, so it is
 * written out only if a tool reads it.
 */
export function imbalanceRows(imbalance: Imbalance): Row[] {
  const widest = widestDistance(imbalance.max);
  return imbalance.members.map((member) => {
    let sum: Sum | undefined;
    return {
      get sum() {
        return (sum ??= overShare(member, imbalance.total));
      },
      min: -widest,
      max: widest,
      label: { ...imbalance.label, person: member.person },
      states: { imbalance, member },
    };
  });
}

/** A member's value less their fair share. */
function overShare({ sum, base, part }: Sharer, total: Sum): Sum {
  const own = new Map(sum.vars.map((variable, i) => [variable, sum.coefs[i]!]));
  const over: Sum = { vars: [], coefs: [], constant: sum.constant - base - part * total.constant };
  const add = (variable: number, coef: number): void => {
    if (Math.abs(coef) < 1e-12) return;
    over.vars.push(variable);
    over.coefs.push(coef);
  };
  total.vars.forEach((variable, i) => {
    add(variable, (own.get(variable) ?? 0) - part * total.coefs[i]!);
    own.delete(variable);
  });
  for (const [variable, coef] of own) add(variable, coef);
  return over;
}

/** The same schedules, with the rows of `imbalanceRows` given as `imbalances`, which the general engine is quicker on. */
export function withImbalances(model: Model): Model {
  const found = new Map<Imbalance, Sharer[]>();
  const rows = model.rows.filter(({ states, min, max, weight }) => {
    const widest = states && widestDistance(states.imbalance.max);
    if (!states || weight !== undefined || max !== widest || min !== -widest) return true;
    found.set(states.imbalance, [...(found.get(states.imbalance) ?? []), states.member]);
    return false;
  });
  if (found.size === 0 || model.score) return model;
  const imbalances = [...found].map(([imbalance, members]) => ({ ...imbalance, members }));
  return { ...model, rows, imbalances: [...(model.imbalances ?? []), ...imbalances] };
}
