"use client";
import type { ReactNode } from "react";
import { freshId } from "@/plans/operations";
import type { YearProblem, YearRule } from "@/plans/year";
import { RuleList, type Starter } from "../../setup";
import { WhichBlocks, WhichServices, Who } from "./blanks";
import { RuleSentence } from "./rule-sentence";
import { including, useYear } from "./use-year";

const SECTIONS = {
  requirements: {
    title: "Requirements",
    description: "What each resident's year must hold: blocks of each service, prerequisites, and spacing.",
    kinds: ["count", "before"],
  },
  coverage: {
    title: "Coverage",
    description: "Whom each service needs in each block, in total and by level.",
    kinds: ["cover"],
  },
  rules: {
    title: "Other rules",
    description: "Fixed blocks, blocks to avoid, leaves, and which half months may be paired.",
    kinds: ["assign", "forbid", "share"],
  },
};
export type RuleSection = keyof typeof SECTIONS;

export const rulesIn = ({ rules = [] }: YearProblem, section: RuleSection): YearRule[] =>
  rules.filter(({ kind }) => SECTIONS[section].kinds.includes(kind));

type Fields<R> = R extends YearRule ? Omit<R, "id"> : never;

function startersOf(
  { services = [], people = [], blocks, blocksPerMonth = 1 }: YearProblem,
  section: RuleSection,
): Starter<YearRule>[] {
  const [first = "", second = first] = services.map(({ id }) => id);
  const one = first ? [first] : undefined;
  const someone = { who: people.slice(0, 1).map(({ id }) => id), services: one, blocks: [blocks[0]!.id] };
  const spacing = { services: ["hard"], window: 3 * blocksPerMonth, max: 2 * blocksPerMonth };
  const starters: { label: string; hint: string; rule: Fields<YearRule> }[] = [
    {
      label: "Blocks of a service",
      hint: "Two to three blocks of wards",
      rule: { kind: "count", services: one, min: 1 },
    },
    {
      label: "Prerequisite",
      hint: "Wards before nights",
      rule: { kind: "before", who: ["pgy1"], first, then: second },
    },
    { label: "Spacing", hint: "Never three hard months in a row", rule: { kind: "count", ...spacing } },
    { label: "Coverage in total", hint: "Eight to ten on wards", rule: { kind: "cover", services: one, min: 1 } },
    {
      label: "Coverage by level",
      hint: "A senior in every block",
      rule: { kind: "cover", who: ["senior"], services: one, min: 1 },
    },
    { label: "Put someone on a service", hint: "An away rotation in March", rule: { kind: "assign", ...someone } },
    { label: "Keep someone off a service", hint: "No nights before the boards", rule: { kind: "forbid", ...someone } },
    {
      label: "Half months that pair",
      hint: "Which services may share a month",
      rule: { kind: "share", pairs: [[first, second]] },
    },
  ];
  return starters
    .filter(({ rule }) => SECTIONS[section].kinds.includes(rule.kind) && (rule.kind !== "share" || blocksPerMonth > 1))
    .map(({ rule, ...words }) => ({ ...words, make: () => ({ id: freshId(rule.kind), ...rule }) }));
}

const COSTS_PER: Partial<Record<YearRule["kind"], string>> = {
  cover: "resident over or under",
  count: "block over or under",
  forbid: "block",
  assign: "block",
};

export function Rules({ section }: { section: RuleSection }): ReactNode {
  const { year, to } = useYear();
  const { title, description } = SECTIONS[section];
  return (
    <RuleList<YearRule>
      {...{ title, description }}
      items={rulesIn(year, section)}
      starters={year.services?.length ? startersOf(year, section) : []}
      empty={year.services?.length ? undefined : "Add the services first."}
      costsPer={({ kind }) => COSTS_PER[kind]}
      missing={(rule) =>
        (rule.kind === "cover" || rule.kind === "count") && (rule.min ?? rule.max) === undefined && "Give a number."
      }
      saving={(rule) => to({ ...year, rules: including(year.rules, rule) })}
      sentence={({ value, change }) => <RuleSentence rule={value} change={change} />}
      exception={({ value, change }, rule) => (
        <>
          for
          {rule.kind === "cover" ? (
            <WhichServices
              value={"services" in value ? value.services : undefined}
              onChange={(services) => change({ services })}
            />
          ) : (
            <Who value={value.who} onChange={(who) => change({ who })} />
          )}
          in <WhichBlocks value={value.blocks} onChange={(blocks) => change({ blocks })} />
        </>
      )}
    />
  );
}
