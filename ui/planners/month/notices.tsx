"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { firstFew } from "@/plans/changes";
import { dateRange } from "@/plans/shared/dates";
import { Button, cx, LinkButton, Notice } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { useTRPC, type Outputs } from "../../shell/api";
import { useProgram } from "../../shell/program";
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
      It differs from what is published for {previous.name}: {firstFew(stale, 3).join("; ")}. The next solve refreshes
      it too.
    </Notice>
  );
}

/** Where the first days are shared with a month whose schedule this one does not have. */
function SharedDays(): ReactNode {
  const { planId } = usePlan();
  const { href } = useProgram();
  const { month } = useMonth();
  const { previous, candidates = [] } = useHistoryStatus() ?? {};
  const take = useMutation(useTRPC().months.takeHistory.mutationOptions());
  if (previous && !previous.published && previous.to >= month.from) {
    const open = (
      <LinkButton size="sm" href={`${href}/plans/${previous.planId}`}>
        Open it
      </LinkButton>
    );
    return (
      <Notice title={`Publish ${previous.name} first`} actions={open}>
        It shares {dateRange(month.from, previous.to)} with this month, and a draft made here cannot see its shifts
        until then.
      </Notice>
    );
  }
  const [sharing, another] = candidates.filter(({ to, alike }) => alike && to >= month.from);
  if (!sharing || another || month.history?.length) return null;
  const follow = (
    <Button size="sm" busy={take.isPending} onClick={() => take.mutate({ planId, previousId: sharing.planId })}>
      Follow on from it
    </Button>
  );
  return (
    <Notice actions={follow}>
      {sharing.name} is published and shares {dateRange(month.from, sharing.to)}. Follow on from it to staff what it
      left open.
    </Notice>
  );
}

/** What no solve can get round. */
export function CannotWork({ actions }: { actions?: ReactNode }): ReactNode {
  const certain = supplyFor(useMonth().plan).warnings.flatMap(({ certain, says }) => (certain ? says : []));
  if (!certain.length) return null;
  return (
    <Notice mood="warn" title="This cannot work as it stands" actions={actions}>
      <ul className={cx("flex flex-col gap-1", certain.length > 1 && "list-disc pl-5")}>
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
      <SharedDays />
      <WhoMoved />
      <CannotWork actions={setUp} />
    </>
  );
}
