"use client";
import type { ReactNode } from "react";
import type { RoomsRule } from "@/plans/rooms";
import { ALL_KINDS, kindOf } from "@/plans/rooms/rules";
import { startersOf } from "@/plans/shared/starters";
import { RuleList } from "../../../setup";
import { ROOMS_LISTS } from "../blanks";
import { useRooms } from "../use-rooms";

const SECTIONS = {
  rules: {
    title: "Rules",
    description: "Coverage by expertise, and limits for groups. One surgeon's own half-days are under Surgeons.",
    empty: "Add a rule, such as a trauma surgeon in the main OR every morning.",
  },
  commitments: {
    title: "Commitments",
    description: "Half-days that are already settled, such as research time or days away.",
    empty: "Add a half-day that a surgeon must spend in one room type.",
  },
};

export function Rules({ section, items }: { section: keyof typeof SECTIONS; items: RoomsRule[] }): ReactNode {
  const { problem } = useRooms();
  const kinds = ALL_KINDS.filter((kind) => kind.section === section);
  return (
    <RuleList<RoomsRule>
      {...SECTIONS[section]}
      items={items}
      starters={startersOf(kinds, problem, "rule")}
      kindOf={kindOf}
      lists={ROOMS_LISTS}
    />
  );
}
