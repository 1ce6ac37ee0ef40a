import fc from "fast-check";
import { drawOf } from "../../shared/testing/draw";
import { KINDS } from "../rules";
import { FROM, halfDays } from "./small";

const TYPES = ["or", "north", "south"];
const PEOPLE = ["ana", "ben", "cy"];
const DATES = [...new Set(halfDays.map(({ date }) => date))];

const selector = (names) => fc.subarray([...names, ...names.map((name) => `!${name}`)], { maxLength: 2 });
const who = selector([...PEOPLE, "trauma"]);
const DAYS = ["mon", "tue", DATES[0], DATES[5], `${DATES[0]}/${DATES[11]}`];
const days = selector(DAYS);
const half = fc.constantFrom("am", "pm");
const some = (fields, ...requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const ordered = (item) => (item.min > item.max ? { ...item, min: item.max, max: item.min } : item);
const numbered = (prefix) => (items) => items.map((item, index) => ({ ...item, id: prefix + index }));
const upTo = (most) => ({ min: fc.nat(most), max: fc.nat(2 * most) });

const LISTS = {
  people: () => ({ ids: PEOPLE, others: ["trauma"] }),
  roomTypes: () => ({ ids: TYPES, others: ["clinic"] }),
  days: () => ({ ids: DAYS }),
};
const ruleOf = (kind) =>
  fc.noBias(fc.nat()).map((seed) => {
    const draw = drawOf(seed, LISTS);
    const exception = () => ({
      who: draw.names("people"),
      days: draw.names("days"),
      half: draw.one([undefined, "am", "pm"]),
    });
    return JSON.parse(
      JSON.stringify({ who: draw.names("people"), except: draw.many(draw.upTo(1), exception), ...kind.sample(draw) }),
    );
  });

export const ruleOfKind = Object.fromEntries(Object.entries(KINDS).map(([name, kind]) => [name, ruleOf(kind)]));

const work = some({ rooms: fc.integer({ min: 1, max: 3 }), extra: fc.boolean(), fullDay: fc.boolean() }, "rooms");
const surgeon = some(
  {
    tags: fc.subarray(["trauma"]),
    works: some({ or: work, north: work, south: work }, "north"),
    switches: fc.subarray(TYPES.flatMap((a) => TYPES.filter((b) => a !== b).map((b) => [a, b]))),
  },
  "works",
);
const roomType = some(
  {
    rooms: fc.integer({ min: 2, max: 7 }),
    available: fc.array(some({ days, half, rooms: fc.nat(6) }, "rooms"), { maxLength: 2 }),
  },
  "rooms",
);
const request = fc.record({
  person: fc.constantFrom(...PEOPLE),
  date: fc.constantFrom(DATES[0], DATES[1], DATES[5], DATES[10]),
  half,
  roomType: fc.constantFrom(...TYPES),
  status: fc.constantFrom("open", "open", "open", "open", "granted", "denied"),
});
const pin = some(
  {
    metric: fc.constantFrom("denied", "granted", "extraRooms", "weekly", "biweekly"),
    of: fc.constantFrom("each", "total", "spread", "imbalance"),
    who,
    ...upTo(3),
  },
  "metric",
  "of",
).map(({ min, ...rest }) =>
  rest.of === "spread" || rest.of === "imbalance" || min === undefined ? rest : ordered({ ...rest, min }),
);

/** A department of three, with rules drawn from `rule`. */
export const department = (rule = fc.oneof(...Object.values(ruleOfKind))) =>
  fc.record({
    format: fc.constant("roundtable/rooms@1"),
    from: fc.constant(FROM),
    tags: fc.constant(["trauma"]),
    roomTypes: fc
      .tuple(roomType, roomType, roomType)
      .map((types) => types.map((type, i) => ({ ...type, id: TYPES[i], tags: i ? ["clinic"] : [] }))),
    people: fc.tuple(surgeon, surgeon, surgeon).map((all) => all.map((one, i) => ({ ...one, id: PEOPLE[i] }))),
    rules: fc.array(rule, { minLength: 1, maxLength: 3 }).map(numbered("rule")),
    requests: fc.array(request, { maxLength: 6 }).map(numbered("q")),
    pins: fc.array(pin, { maxLength: 2 }).map(numbered("pin")),
    weights: fc.record({ granted: fc.nat(9), extraRooms: fc.nat(9), weekly: fc.nat(9), biweekly: fc.nat(9) }),
  });

/** At most one pick a day. Most days copy a week or two before, so that patterns occur. */
export function randomPicks(model, draws) {
  const draw = () => draws.next().value;
  const chosen = [];
  for (let person = 0; person < model.people; person++) {
    const choices = [];
    for (let day = 0; day < 20; day++) {
      const options = [...model.picks.keys()].filter(
        (pick) => model.picks[pick].person === person && model.picks[pick].period === 2 * day,
      );
      const earlier = day - 5 * (1 + (draw() % 2));
      const pick =
        earlier >= 0 && draw() % 4
          ? options.find((option) => model.picks[option].choice === choices[earlier])
          : options[draw() % (options.length + 2)];
      choices.push(model.picks[pick]?.choice);
      if (pick !== undefined) chosen.push(pick);
    }
  }
  return chosen;
}
