import { describe, expect, test } from "vitest";
import { evaluate } from "@/engine/model/evaluate";
import { entryKey } from "../grid";
import { allDay, am, openSmall, pm, small } from "./testing/small";

/** Whether some set of picks makes exactly these entries and breaks no row. */
function rowsAccept(plan, entries) {
  const { model, entriesOf } = plan.compile();
  const wanted = new Set(entries.map(entryKey));
  const inside = [...model.picks.keys()].filter((pick) =>
    entriesOf(pick).every((entry) => wanted.has(entryKey(entry))),
  );
  const within = (a, b) =>
    a !== b && entriesOf(a).every((entry) => entriesOf(b).map(entryKey).includes(entryKey(entry)));
  const chosen = inside.filter((pick) => !inside.some((other) => within(pick, other)));
  return chosen.flatMap(entriesOf).length === entries.length && !evaluate(model, chosen).broken.length;
}

const monday = { days: ["2027-02-01"], half: "am" };
const rule = (fields) => ({ rules: [{ id: "rule", ...fields }] });
const [or, ...clinics] = small().roomTypes;

const requirements = {
  "1. one room type at a time": {
    kept: [am("ben", 0, "or", 1)],
    broken: [am("ben", 0, "or", 1), am("ben", 0, "north", 3)],
    says: "Dr. Ben is in Main OR and North clinic at once on Monday morning, Feb 1",
  },
  "2. capacity that varies by half-day": {
    problem: {
      roomTypes: [
        {
          ...or,
          available: [
            { days: ["tue"], rooms: 3 },
            { half: "pm", rooms: 2 },
          ],
        },
        ...clinics,
      ],
    },
    kept: [...allDay("ana", 1, "or", 2), am("ben", 1, "or", 1)],
    broken: [...allDay("ana", 1, "or", 2), pm("ben", 1, "or", 1)],
    says: "Main OR has 2 rooms on Tuesday afternoon, Feb 2, and Dr. Ana and Dr. Ben would take 3",
  },
  "3. allowed room types": {
    kept: [am("ana", 0, "south", 3)],
    broken: [am("ben", 0, "south", 3)],
    says: "Dr. Ben has South clinic on Monday morning, Feb 1, and does not work there",
  },
  "4. rooms needed": {
    kept: [am("ben", 0, "north", 3), am("ben", 1, "north", 4)],
    broken: [am("ben", 0, "north", 2)],
    says: "Dr. Ben has 2 rooms in North clinic on Monday morning, Feb 1, and takes 3 or 4",
  },
  "5. half-days a month": {
    problem: rule({ kind: "count", who: ["ana"], roomTypes: ["clinic"], min: 2, max: 3 }),
    kept: [am("ana", 0, "north", 3), pm("ana", 9, "south", 3)],
    broken: [...allDay("ana", 0, "north", 3), ...allDay("ana", 9, "south", 3)],
    says: "Dr. Ana has 4 half-days in any clinic room, and the rule says 2 to 3",
  },
  "5. full days a month": {
    problem: rule({ kind: "count", who: ["ana"], roomTypes: ["clinic"], unit: "fullDays", min: 1 }),
    kept: allDay("ana", 3, "south", 3),
    broken: [am("ana", 3, "north", 3), pm("ana", 3, "south", 3)],
    says: "Dr. Ana has 0 full days in any clinic room, and the rule says at least 1",
  },
  "6. commitments": {
    problem: rule({ kind: "assign", who: ["ben"], roomTypes: ["or"], ...monday }),
    kept: [am("ben", 0, "or", 1)],
    broken: [pm("ben", 0, "or", 1)],
    says: "Dr. Ben is not in Main OR on Monday morning, Feb 1, and is committed to it",
  },
  "7. coverage by expertise, in rooms": {
    problem: rule({ kind: "cover", who: ["trauma"], roomTypes: ["or"], unit: "rooms", min: 2, ...monday }),
    kept: allDay("ana", 0, "or", 2),
    broken: [...allDay("ana", 0, "or", 1), am("ben", 0, "or", 1)],
    says: "1 room for trauma surgeons in Main OR on Monday morning, Feb 1, and the rule says at least 2",
  },
  "8. coverage by expertise, in people": {
    problem: rule({ kind: "cover", who: ["hand"], roomTypes: ["north"], min: 1, max: 1, ...monday }),
    kept: [am("ben", 0, "north", 4)],
    broken: [am("ana", 0, "north", 4)],
    says: "0 of the hand surgeons in North clinic on Monday morning, Feb 1, and the rule says exactly 1",
  },
  "9. allowed midday switches": {
    kept: [am("ana", 0, "north", 4), pm("ana", 0, "south", 3)],
    broken: [am("ana", 0, "south", 3), pm("ana", 0, "north", 4)],
    says: "Dr. Ana goes from South clinic to North clinic on Monday, Feb 1, and does not make that switch",
  },
  "10. full days": {
    kept: allDay("ana", 0, "or", 1),
    broken: [am("ana", 0, "or", 1)],
    says: "Dr. Ana has Main OR for only half of Monday, Feb 1, and needs full days there",
  },
  "10. the same rooms all day": {
    kept: allDay("ben", 0, "north", 4),
    broken: [am("ben", 0, "north", 3), pm("ben", 0, "north", 4)],
    says: "Dr. Ben has North clinic all of Monday, Feb 1, with 3 rooms in the morning and 4 in the afternoon",
  },
};

describe.each(Object.entries(requirements))("requirement %s", (_, { problem, kept, broken, says }) => {
  const plan = openSmall(problem);

  test("is kept", () => {
    expect(plan.check(kept).broken).toEqual([]);
    expect(rowsAccept(plan, kept)).toBe(true);
  });

  test("is caught", () => {
    expect(plan.check(broken).broken).toMatchObject([{ id: problem?.rules ? "rule" : "built-in", says }]);
    expect(rowsAccept(plan, broken)).toBe(false);
  });
});
