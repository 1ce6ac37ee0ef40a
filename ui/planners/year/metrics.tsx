"use client";
import type { ReactNode } from "react";
import { freshId } from "@/plans/operations";
import { Faults } from "@/plans/shared/faults";
import type { YearMetric } from "@/plans/year";
import { blocksPhrase, servicesPhrase, whoPhrase } from "@/plans/year/phrases";
import { resolveYear } from "@/plans/year/year";
import { MetricList } from "../../setup";
import { WhichBlocks, WhichServices, Who } from "./blanks";
import { useYear } from "./use-year";

export function Metrics(): ReactNode {
  const { year } = useYear();
  const names = resolveYear(year, new Faults());
  return (
    <MetricList<YearMetric>
      items={year.metrics ?? []}
      starters={[{ label: "New metric", make: () => ({ id: freshId("metric"), kind: "count", better: "even" }) }]}
      describe={({ who, services, blocks }) =>
        `Blocks of ${servicesPhrase(names, services)}${blocksPhrase(names, blocks)}, for ${whoPhrase(names, who, "each")}`
      }
      sentence={({ value, change }) => (
        <>
          For <Who value={value.who} onChange={(who) => change({ who })} /> count the blocks of
          <WhichServices value={value.services} onChange={(services) => change({ services })} /> in
          <WhichBlocks value={value.blocks} onChange={(blocks) => change({ blocks })} />
        </>
      )}
    />
  );
}
