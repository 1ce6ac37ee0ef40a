"use client";
import type { ReactNode } from "react";
import type { Selector } from "@/plans/problem";
import { ChoiceBlank, namedOptions, SelectorBlank, type BlankProps, type Lists } from "../../setup";
import { useYear } from "./use-year";

type Selecting = Omit<BlankProps<Selector | undefined>, "label"> & { label?: string; everything?: string };

export function Who({ label = "Residents", everything = "every resident", ...blank }: Selecting): ReactNode {
  const groups = namedOptions(useYear().plan.grid.people, "residents", ["pgy1", "senior"]);
  return <SelectorBlank label={label} {...{ groups, everything, ...blank }} />;
}

export function WhichServices({ label = "Services", everything = "any service", ...blank }: Selecting): ReactNode {
  const groups = namedOptions(useYear().plan.grid.choices, "services", ["hard"]);
  return <SelectorBlank label={label} {...{ groups, everything, ...blank }} />;
}

export function WhichBlocks({ label = "Blocks", everything = "every block", ...blank }: Selecting): ReactNode {
  const blocks = useYear().plan.grid.periods.map(({ id, name, notes }) => ({ id, name, tags: notes }));
  return <SelectorBlank label={label} groups={namedOptions(blocks, "blocks")} {...{ everything, ...blank }} />;
}

/** One of the year's people, blocks or services. */
export function OneOf({
  items,
  ...blank
}: BlankProps<string> & { items: readonly { id: string; name: string }[] }): ReactNode {
  return <ChoiceBlank {...blank} options={items.map(({ id, name }) => ({ value: id, label: name }))} />;
}

export const YEAR_LISTS: Lists = { people: Who, services: WhichServices, blocks: WhichBlocks };
