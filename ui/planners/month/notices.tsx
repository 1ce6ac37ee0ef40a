"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { firstFew } from "@/plans/changes";
import { Button, LinkButton, Notice } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { useTRPC, type Outputs } from "../../shell/api";
import { WhoMoved } from "../year/month-link";
import { supplyFor, useMonth } from "./use-month";

export function useHistoryStatus(): Outputs["months"]["history"] | undefined {
  return useQuery(useTRPC().months.history.queryOptions({ planId: usePlan().planId })).data;
}

export function StaleHistory(): ReactNode {
  const { planId } = usePlan();
  const { previous, stale = [] } = useHistoryStatus() ?? {};
  const take = useMutation(useTRPC().months.takeHistory.mutationOptions());
  if (!previous || !stale.length) return null;
  const refresh = (
    <Button
      size="sm"
      icon={RefreshCw}
      busy={take.isPending}
      onClick={() => take.mutate({ planId, previousId: previous.planId })}
    >
      Refresh history
    </Button>
  );
  return (
    <Notice mood="warn" title="This month's history is stale" actions={refresh}>
      It differs from what is published for {previous.name}: {firstFew(stale, 3).join("; ")}.
    </Notice>
  );
}

/** What no solve can get round. */
export function CannotWork({ actions }: { actions?: ReactNode }): ReactNode {
  const certain = supplyFor(useMonth().plan).warnings.flatMap(({ certain, says }) => (certain ? says : []));
  if (!certain.length) return null;
  return (
    <Notice mood="warn" title="This cannot work as it stands" actions={actions}>
      <ul>
        {certain.slice(0, 4).map((says) => (
          <li key={says}>{says}</li>
        ))}
        {certain.length > 4 && <li>And {certain.length - 4} more.</li>}
      </ul>
    </Notice>
  );
}

/** Above the workbench's grid. */
export function MonthNotices(): ReactNode {
  const { href } = usePlan();
  const { month, residents } = useMonth();
  const setUp = (
    <LinkButton size="sm" href={`${href}/setup`}>
      Set up
    </LinkButton>
  );
  if (!residents.length || !month.shifts?.length) {
    return <Notice actions={setUp}>This month has no {residents.length ? "shifts" : "residents"} yet.</Notice>;
  }
  return (
    <>
      <StaleHistory />
      <WhoMoved />
      <CannotWork actions={setUp} />
    </>
  );
}
