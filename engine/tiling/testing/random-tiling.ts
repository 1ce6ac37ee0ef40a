import { addSums, Logic } from "../../model/builder";
import { apportion, imbalanceRows } from "../../model/shares";
import { BUILT_IN, type Model, type Pick, type Row, type Wish } from "../../model/types";
import { Random } from "../../random";

const [PEOPLE, PERIODS] = [3, 3];
const upTo = (length: number) => Array.from({ length }, (_, index) => index);

/** A tiling small enough to enumerate. Most rows are the same for everyone, so that people can be pooled. */
export function randomTiling(seed: number, gated = false): Model {
  const random = new Random(seed);
  const spans = [1, random.between(1, 2), 2];
  const picks: Pick[] = upTo(PEOPLE).flatMap((person) =>
    upTo(PERIODS).flatMap((period) =>
      spans.flatMap((span, choice) => (period + span <= PERIODS ? [{ person, period, span, choice }] : [])),
    ),
  );
  const logic = new Logic(picks);
  const where = (test: (pick: Pick) => boolean) => upTo(picks.length).filter((pick) => test(picks[pick]!));
  const covers = (pick: Pick, period: number) => pick.period <= period && period < pick.period + pick.span;
  const row = (literals: number[], min: number, max: number, id: string, weight?: number): Row => ({
    ...{ min, max, weight },
    sum: logic.sum(literals),
    label: { id },
  });

  const rows = upTo(PEOPLE).flatMap((person) =>
    upTo(PERIODS).map((at) =>
      row(
        where((pick) => pick.person === person && covers(pick, at)),
        1,
        1,
        BUILT_IN,
      ),
    ),
  );
  for (const id of upTo(random.between(1, 4)).map(String)) {
    const [choice, at, min] = [random.below(3), random.below(PERIODS), random.below(2)];
    const [max, weight] = [min + random.below(2), random.oneOf([undefined, undefined, 1, 1.5])];
    const people = random.chance(0.7) ? upTo(PEOPLE) : [random.below(PEOPLE)];
    const shapes: ((pick: Pick) => boolean)[][] = [
      upTo(PERIODS).map((period) => (pick) => people.includes(pick.person) && covers(pick, period)),
      people.map((person) => (pick) => pick.person === person),
      people.map((person) => (pick) => pick.person === person && covers(pick, at)),
    ];
    for (const test of random.oneOf(shapes)) {
      rows.push(
        row(
          where((pick) => pick.choice === choice && test(pick)),
          min,
          max,
          id,
          weight,
        ),
      );
    }
  }
  const wishes = upTo(random.below(7)).map((index): Wish => {
    const [person, choice, at] = [random.below(PEOPLE), random.below(3), random.below(PERIODS)];
    const met = logic.any(where((pick) => pick.person === person && pick.choice === choice && covers(pick, at)));
    return { id: `wish ${index}`, person, met };
  });
  // Wishes and rows about several cells at once, which no sum of picks can stand for.
  for (const index of gated ? upTo(random.between(1, 4)) : []) {
    const person = random.below(PEOPLE);
    const cell = (at: number, choice = random.below(3)) => {
      const on = logic.any(where((pick) => pick.person === person && pick.choice === choice && covers(pick, at)));
      return random.chance(0.3) ? ~on : on;
    };
    const gate = logic[random.oneOf(["all", "any"] as const)]([cell(0), cell(2)]);
    const met = random.chance(0.3) ? logic.any([~gate, cell(1)]) : gate;
    const bound = random.below(2);
    if (random.chance(0.6)) wishes.push({ id: `gated ${index}`, person, met });
    else rows.push(row([met], bound || -Infinity, bound ? Infinity : 0, `gate ${index}`, random.oneOf([undefined, 1])));
  }
  for (const person of random.chance(0.2) ? upTo(PEOPLE) : []) {
    const denied = wishes.filter((wish) => wish.person === person).map((wish) => ~wish.met);
    rows.push(row(denied, -Infinity, 1, "denials"));
  }
  const members = upTo(PEOPLE).map((person) => ({
    person,
    sum: logic.sum(where((pick) => pick.person === person && pick.choice === 0)),
  }));
  const spreads = random.chance(0.25) ? [{ members, max: random.below(2), label: { id: "spread" } }] : [];
  for (const wish of random.chance(0.5) ? wishes : []) wish.importance = random.between(1, 3);
  if (random.chance(0.3)) {
    const sharers = apportion(members.map((member) => ({ ...member, share: random.oneOf([1, 1, 2]) })));
    const total = addSums(members.map(({ sum }) => sum));
    rows.push(...imbalanceRows({ total, members: sharers, max: 0, label: { id: "fair" } }));
  }
  const size = { people: PEOPLE, periods: PERIODS };
  return { ...size, cells: "exactlyOne", picks, gates: logic.gates, rows, spreads, wishes, metrics: [] };
}

/** Every way to fill one person's periods with picks. */
export function tilingsOf(model: Model, person: number, from = 0): number[][] {
  if (from === model.periods) return [[]];
  return model.picks.flatMap((pick, index) =>
    pick.person === person && pick.period === from
      ? tilingsOf(model, person, from + pick.span).map((rest) => [index, ...rest])
      : [],
  );
}

export const everyTiling = (model: Model): number[][] =>
  upTo(model.people).reduce<number[][]>(
    (found, person) => tilingsOf(model, person).flatMap((own) => found.map((others) => [...others, ...own])),
    [[]],
  );
