"use client";
import type { ComponentProps, ReactNode } from "react";
import { freshId } from "@/plans/operations";
import type { RoomsRule } from "@/plans/rooms";
import { BoundsBlank, ChoiceBlank, RuleList, type Editing, type Starter } from "../../../setup";
import { WhenBlanks, WhereBlank, WhoBlank } from "../blanks";
import { useRooms } from "../use-rooms";

const COVER_UNITS = [
  { value: "people", label: "surgeons" },
  { value: "rooms", label: "rooms" },
] as const;
const COUNT_UNITS = [
  { value: "halfDays", label: "half-days" },
  { value: "fullDays", label: "full days" },
] as const;

function sentence({ value: rule, change }: Editing<RoomsRule>): ReactNode {
  const blank = { value: rule, change };
  const whereAndWhen = (
    <>
      in <WhereBlank {...blank} /> <WhenBlanks {...blank} />
    </>
  );
  switch (rule.kind) {
    case "cover":
      return (
        <>
          There are <BoundsBlank value={rule} onChange={change} />
          <ChoiceBlank
            label="What is counted"
            options={COVER_UNITS}
            value={rule.unit ?? "people"}
            onChange={(unit) => change({ unit })}
          />
          {rule.unit === "rooms" ? "held by" : "from"} <WhoBlank {...blank} everything="all surgeons" /> {whereAndWhen}
        </>
      );
    case "count":
      return (
        <>
          In the four weeks, <WhoBlank {...blank} /> has <BoundsBlank value={rule} onChange={change} />
          <ChoiceBlank
            label="What is counted"
            options={COUNT_UNITS}
            value={rule.unit ?? "halfDays"}
            onChange={(unit) => change({ unit })}
          />
          {whereAndWhen}
        </>
      );
    case "forbid":
      return (
        <>
          Never put <WhoBlank {...blank} everything="any surgeon" /> {whereAndWhen}
        </>
      );
    case "assign":
      return (
        <>
          Always put <WhoBlank {...blank} /> {whereAndWhen}
        </>
      );
  }
}

function costsPer(rule: RoomsRule): string {
  if (rule.kind === "cover") return `${rule.unit === "rooms" ? "room" : "surgeon"} too many or too few`;
  return rule.kind === "count" && rule.unit === "fullDays" ? "full day" : "half-day";
}

type Listing = Pick<
  ComponentProps<typeof RuleList<RoomsRule>>,
  "items" | "starters" | "title" | "description" | "empty"
>;

function RoomsRuleList(listing: Listing): ReactNode {
  return (
    <RuleList<RoomsRule>
      {...{ ...listing, sentence, costsPer }}
      exception={(editing, rule) => (
        <>
          for <WhoBlank {...editing} everything="everyone" />
          {rule.kind !== "count" && <WhenBlanks {...editing} />}
        </>
      )}
    />
  );
}

const starter = (label: string, hint: string, rule: (id: string) => RoomsRule): Starter<RoomsRule> => ({
  label,
  hint,
  make: () => rule(freshId("rule")),
});

const STARTERS = [
  starter("Surgeons on hand", "A trauma surgeon in the main OR every morning", (id) => ({ id, kind: "cover", min: 1 })),
  starter("Rooms for an expertise", "Three clinic rooms for hand surgeons", (id) => ({
    id,
    kind: "cover",
    unit: "rooms",
    min: 2,
  })),
  starter("Time in some room types", "At most 16 half-days in any operating room", (id) => ({
    id,
    kind: "count",
    max: 16,
  })),
  starter("Keep out", "No clinic on Friday afternoons", (id) => ({ id, kind: "forbid", days: ["fri"], half: "pm" })),
];

export function Rules({ items }: { items: RoomsRule[] }): ReactNode {
  return (
    <RoomsRuleList
      items={items}
      starters={STARTERS}
      description="Coverage by expertise, and limits for groups. One surgeon's own half-days are under Surgeons."
      empty="Add a rule, such as a trauma surgeon in the main OR every morning."
    />
  );
}

export function Commitments({ items }: { items: RoomsRule[] }): ReactNode {
  const { people = [] } = useRooms().problem;
  const who = people.slice(0, 1).map(({ id }) => id);
  return (
    <RoomsRuleList
      title="Commitments"
      items={items}
      starters={[starter("New commitment", "", (id) => ({ id, kind: "assign", who, days: ["mon"], half: "am" }))]}
      description="Half-days that are already settled, such as research time or days away."
      empty="Add a half-day that a surgeon must spend in one room type."
    />
  );
}
