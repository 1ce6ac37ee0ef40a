"use client";
import type { ReactNode } from "react";
import { startersOf } from "@/plans/shared/starters";
import type { YearProblem, YearRule } from "@/plans/year";
import { leavesOf } from "@/plans/year/leaves";
import { ALL_KINDS, kindOf } from "@/plans/year/rules";
import { RuleList } from "../../setup";
import { YEAR_LISTS } from "./blanks";
import { including, useYear } from "./use-year";

const SECTIONS = {
  requirements: {
    title: "Requirements",
    description: "What each resident's year must hold: blocks of each service, prerequisites, and spacing.",
  },
  coverage: {
    title: "Coverage",
    description: "Whom each service needs in each block, in total and by level.",
  },
  rules: {
    title: "Other rules",
    description:
      "Fixed blocks, blocks to avoid, what follows what, and which half months may be paired. Leaves are under Drafts.",
  },
};
export type RuleSection = keyof typeof SECTIONS;

/** Leaves are changed in a dialog of their own, which says who will be told. */
export function rulesIn(year: YearProblem, section: RuleSection): YearRule[] {
  const leaves = new Set(leavesOf(year).map(({ id }) => id));
  return (year.rules ?? []).filter((rule) => kindOf(rule).section === section && !leaves.has(rule.id));
}

export function Rules({ section }: { section: RuleSection }): ReactNode {
  const { year, to } = useYear();
  const { title, description } = SECTIONS[section];
  const kinds = ALL_KINDS.filter((kind) => kind.section === section);
  return (
    <RuleList<YearRule>
      title={title}
      description={description}
      items={rulesIn(year, section)}
      starters={year.services?.length ? startersOf(kinds, year, "rule") : []}
      empty={year.services?.length ? undefined : "Add the services first."}
      kindOf={kindOf}
      lists={YEAR_LISTS}
      saving={(rule) => to({ ...year, rules: including(year.rules, rule) })}
    />
  );
}
