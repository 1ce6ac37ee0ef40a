import { addSums, Logic } from "../model/builder";
import { imbalanceRows, sharing } from "../model/shares";
import {
  BUILT_IN,
  type Literal,
  type Metric,
  type Model,
  type Pick,
  type Row,
  type Sum,
  type Wish,
} from "../model/types";
import { Random } from "../random";

export interface Shape {
  /** Give the model a score. */
  score?: boolean;
  /** The most hard rules. More make more models impossible. */
  rules?: number;
}

/** A model of at most 12 picks, with nested gates, cliques, preferences, spreads, limits on imbalance, wishes and metrics. */
export function randomModel(seed: number, { score = false, rules = 4 }: Shape = {}): Model {
  const random = new Random(seed);
  const [people, periods, choices] = random.oneOf([
    [2, 3, 2],
    [3, 2, 2],
    [3, 4, 1],
    [4, 3, 1],
    [2, 2, 3],
  ] as const);
  const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);
  const picks: Pick[] = upTo(people)
    .flatMap((person) =>
      upTo(periods).flatMap((period) => upTo(choices).map((choice) => ({ person, period, span: 1, choice }))),
    )
    .filter(() => random.chance(0.92));
  const logic = new Logic(picks);
  const where = (test: (pick: Pick) => boolean) => upTo(picks.length).filter((index) => test(picks[index]!));
  const some = (literals: Literal[]) => literals.filter(() => random.chance(0.6));
  const own = (person: number) => where((pick) => pick.person === person);
  const cell = (person: number, period: number) => where((pick) => pick.person === person && pick.period === period);

  const literalOf = (person: number, depth = 2): Literal => {
    const plain = random.chance(0.5) ? cell(person, random.below(periods)) : some(own(person));
    const literal =
      depth > 0 && random.chance(0.4)
        ? logic[random.oneOf(["all", "any"] as const)]([literalOf(person, depth - 1), literalOf(person, depth - 1)])
        : logic.any(plain);
    return random.chance(0.35) ? ~literal : literal;
  };
  const sumOf = (person: number): Sum => {
    const literals = random.chance(0.6) ? some(own(person)) : upTo(random.between(1, 3)).map(() => literalOf(person));
    return logic.sum(literals, random.chance(0.25) ? literals.map(() => random.oneOf([1, 2, 2.5, 8])) : undefined);
  };
  const rowsOf = (id: string, weight?: number): Row[] => {
    const [min, max] = random.oneOf([
      [1, Infinity],
      [1, 1],
      [1, 2],
      [-Infinity, 1],
      [-Infinity, 2],
      [2, Infinity],
      [-Infinity, 0],
    ] as const);
    const row = (sum: Sum, about: object): Row => ({ sum, min, max, weight, label: { id, ...about } });
    return random.chance(0.5)
      ? some(upTo(periods)).map((period) => row(logic.sum(where((pick) => pick.period === period)), { period }))
      : some(upTo(people)).map((person) => row(sumOf(person), { person }));
  };

  const cells = random.oneOf(["any", "atMostOne"] as const);
  const rows: Row[] = [
    ...upTo(cells === "any" ? 0 : people).flatMap((person) =>
      upTo(periods).map((period) => ({
        sum: logic.sum(cell(person, period)),
        ...{ min: -Infinity, max: 1, label: { id: BUILT_IN, person, period } },
      })),
    ),
    ...upTo(random.between(1, rules)).flatMap((index) => rowsOf(`rule${index}`)),
    ...upTo(random.below(3)).flatMap((index) => rowsOf(`soft${index}`, random.oneOf([1, 3, 0.5]))),
  ];
  const wishes = upTo(random.below(5)).map((index): Wish => {
    const person = random.below(people);
    return { id: `wish${index}`, person, met: literalOf(person, 1) };
  });
  const groups = upTo(people).map(() => Number(random.chance(0.25)));
  const metric = (id: string, better: Metric["better"], sum: (person: number) => Sum): Metric => {
    const members = upTo(people).map((person) => ({
      ...{ person, sum: sum(person), group: groups[person]! },
      ...{ share: random.oneOf([1, 1, 2]), carried: 0 },
    }));
    return { id, better, members, total: addSums(members.map((member) => member.sum)) };
  };
  const denied = (person: number) => logic.sum(wishes.filter((wish) => wish.person === person).map(({ met }) => ~met));
  const metrics = [
    metric("denied", "low", denied),
    ...upTo(random.below(4)).map((index) => metric(`metric${index}`, random.oneOf(["low", "high", "even"]), sumOf)),
  ];
  const spreads = upTo(Number(random.chance(0.3))).map(() => ({
    members: upTo(people).map((person) => ({ person, sum: sumOf(person) })),
    ...{ max: random.below(3), label: { id: "spread" } },
  }));
  // Drawn apart, so that the rest of a seed's model does not depend on these.
  const more = new Random(seed + 1);
  // With a balance, a metric that moves by more than 1 at a time is not taken to its very best.
  const counts = metrics.every(({ total }) => total.coefs.some((coef) => Math.abs(coef) === 1));
  for (const member of metrics.slice(1).flatMap(({ members }) => members)) {
    member.share = more.oneOf([member.share, member.share, 0.6, 0]);
    member.quota = more.chance(0.1) ? more.below(3) : undefined;
    member.carried = counts ? more.oneOf([0, 0, 0.7, -1.5]) : 0;
  }
  for (const pinned of metrics.filter(() => more.chance(0.15))) {
    const members = sharing(pinned).members.filter(() => more.chance(0.85));
    rows.push(...imbalanceRows({ total: pinned.total, members, max: more.oneOf([0, 0, 1]), label: { id: "fair" } }));
  }
  for (const wish of more.chance(0.5) ? wishes : []) wish.importance = more.between(1, 3);
  const gain = score ? addSums(upTo(people).map(sumOf)) : undefined;
  return { people, periods, cells, picks, gates: logic.gates, rows, spreads, wishes, metrics, score: gain };
}
