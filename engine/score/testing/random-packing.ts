import { addSums, Logic } from "../../model/builder";
import { BUILT_IN } from "../../model/types";
import { Random } from "../../random";

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** People by four periods by some choices, with nested bundles, shared room, counts, pins on bundles and preferences. */
export function randomPacking(seed, people, choices) {
  const random = new Random(seed);
  const picks = upTo(people).flatMap((person) =>
    upTo(4).flatMap((period) => upTo(choices).map((choice) => ({ person, period, span: 1, choice }))),
  );
  const at = (person, period, choice) => (person * 4 + period) * choices + choice;
  const logic = new Logic(picks);
  const pairs = (person, choice) => [0, 1].map((i) => logic.all([at(person, i, choice), at(person, i + 2, choice)]));
  const fours = (person) => logic.sum(upTo(choices).map((choice) => logic.all(pairs(person, choice))));
  const twos = (person) =>
    addSums([logic.sum(upTo(choices).flatMap((choice) => pairs(person, choice))), fours(person)], [1, -2]);
  const everyone = (sum) => addSums(upTo(people).map(sum));

  const rows = [];
  const add = (sum, min, max, id = "rule") => {
    const weight = id === "rule" && random.chance(0.2) ? random.oneOf([1, 4, 0.5]) : undefined;
    rows.push({ sum, min, max, weight, label: { id } });
  };
  const sizes = upTo(people).map(() => upTo(choices).map(() => random.between(1, 4)));
  for (const period of upTo(4)) {
    for (const person of upTo(people)) {
      const cell = upTo(choices).map((choice) => at(person, period, choice));
      add(logic.sum(cell), -Infinity, 1, BUILT_IN);
      if (random.chance(0.12)) add(logic.sum([logic.any(cell.slice(random.below(choices)))]), 1, Infinity);
    }
    for (const choice of upTo(choices)) {
      const users = upTo(people).map((person) => at(person, period, choice));
      add(
        logic.sum(
          users,
          sizes.map((own) => own[choice]),
        ),
        -Infinity,
        random.between(3, 4 + people),
      );
    }
  }
  for (const person of upTo(people)) {
    const choice = random.below(choices);
    const least = random.below(3);
    add(logic.sum(upTo(4).map((period) => at(person, period, choice))), least, least + random.between(1, 3));
  }
  if (random.chance(0.4))
    add(
      everyone(random.oneOf([twos, fours])),
      ...random.oneOf([
        [1, Infinity],
        [0, 0],
        [0, 1],
      ]),
    );
  const members = upTo(people).map((person) => ({ person, sum: twos(person) }));
  const spreads = random.chance(0.2) ? [{ members, max: random.below(2), label: { id: "spread" } }] : [];

  const liked = logic.sum(
    [...picks.keys()],
    picks.map(() => random.below(3)),
  );
  const score = addSums(
    [liked, everyone(twos), everyone(fours)],
    [random.oneOf([1, 0.3]), random.below(5), random.below(12)],
  );
  const size = { people, periods: 4, cells: "atMostOne" };
  return { ...size, picks, gates: logic.gates, rows, spreads, wishes: [], metrics: [], score };
}
