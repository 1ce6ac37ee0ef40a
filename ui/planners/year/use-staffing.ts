"use client";
import { useQuery } from "@tanstack/react-query";
import { useEffect, useMemo, useReducer } from "react";
import type { Entry } from "@/plans/grid";
import { isMonth, type Month } from "@/plans/month";
import type { YearProblem } from "@/plans/year";
import { monthFor, shortfalls } from "@/plans/year/months/month";
import { monthsOf, rosterKey, rosterOn, type Posting, type YearMonth } from "@/plans/year/months/roster";
import { planOf, usePlan } from "../../plan/plan-context";
import { useTRPC, type Outputs } from "../../shell/api";

export interface ServiceMonth extends YearMonth {
  service: string;
  postings: Posting[];
  /** Names this roster on these dates. */
  key: string;
  /** Why the roster plainly cannot staff the month. Missing until it has been worked out, and without a pattern. */
  shortfalls?: string[];
}

/** By pattern, then by lead days and roster. An edit to a draft changes few rosters, and the rest are known. */
const judged = new WeakMap<Month, Map<string, string[]>>();

function knownFor(pattern: Month): Map<string, string[]> {
  if (!judged.has(pattern)) judged.set(pattern, new Map());
  return judged.get(pattern)!;
}

/** The months of each service that has a pattern, and of `also`, as these entries would staff them. */
export function useStaffing(
  year: YearProblem,
  entries: Entry[],
  also?: string,
): { staffing?: Outputs["years"]["staffing"]; months: ServiceMonth[] } {
  const { planId } = usePlan();
  const staffing = useQuery(useTRPC().years.staffing.queryOptions({ planId })).data;
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const leadDays = staffing?.leadDays ?? 0;

  const rosters = useMemo(
    () =>
      (entries.length ? (year.services ?? []) : []).flatMap(({ id: service }) => {
        const pattern = staffing?.patterns.find((each) => each.service === service)?.month;
        if (!pattern && service !== also) return [];
        return monthsOf(year).map((dates) => {
          const postings = rosterOn(year, entries, { ...dates, service, leadDays });
          return { ...dates, service, postings, pattern, key: dates.from + rosterKey(postings) };
        });
      }),
    [year, entries, staffing, leadDays, also],
  );

  // One month at a time, so that the grid stays quick while they are counted.
  useEffect(() => {
    let timer = setTimeout(judgeNext, 200);
    function judgeNext(): void {
      const next = rosters.find(({ pattern, key }) => pattern && !knownFor(pattern).has(leadDays + key));
      const plan = next?.pattern && planOf(next.pattern);
      if (!next?.pattern || !plan || !isMonth(plan)) return redraw();
      knownFor(next.pattern).set(leadDays + next.key, shortfalls(monthFor(plan, next, next.postings, leadDays)));
      timer = setTimeout(judgeNext, 10);
    }
    return () => clearTimeout(timer);
  }, [rosters, leadDays]);

  const months = rosters.map(({ pattern, ...month }) => ({
    ...month,
    shortfalls: pattern && knownFor(pattern).get(leadDays + month.key),
  }));
  return { staffing, months };
}
