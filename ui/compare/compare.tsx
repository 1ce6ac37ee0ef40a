"use client";
import { ArrowLeft, X } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { Judged } from "@/plans/review/compare";
import { Card, EmptyState, IconButton, LinkButton, Page, Select, Spinner } from "../kit";
import { useRoom } from "../meeting/room";
import { usePlan } from "../plan/plan-context";
import { setQuery, useQueryValue } from "../plan/use-address";
import { draftTitle, useDrafts, useJudged } from "../plan/use-drafts";
import { DraftBadges } from "../workbench/draft-badges";
import { Differences } from "./differences";
import { DraftsChart } from "./drafts-chart";
import { MetricTable } from "./metric-table";
import { PeopleTable } from "./people-table";
import { SideBySide } from "./side-by-side";
import { Summary } from "./summary";

const MOST = 4;

/** Two to four drafts, each measured against the first. The address holds their numbers. */
export function Compare(): ReactNode {
  const { href } = usePlan();
  const all = useDrafts() ?? [];
  const asked = new Set(useQueryValue("drafts")?.split(",").map(Number));
  const chosen = [...asked].flatMap((number) => all.find((draft) => draft.number === number) ?? []).slice(0, MOST);
  const numbers = chosen.map(({ number }) => number);
  const loaded = useJudged(chosen);
  const drafts = loaded.filter((draft): draft is Judged => !!draft);
  useRoom({ compare: numbers });
  const choose = (next: number[]): void => setQuery({ drafts: next.slice(-MOST).join() });
  const toggle = (number: number): void =>
    choose(numbers.includes(number) ? numbers.filter((other) => other !== number) : [...numbers, number]);

  return (
    <Page width="wide">
      <div className="flex flex-wrap items-center gap-2">
        <LinkButton variant="quiet" icon={ArrowLeft} href={href}>
          Back to the grid
        </LinkButton>
        {chosen.map((draft) => (
          <span key={draft.id} className="flex max-w-full items-center gap-1.5 rounded-md border bg-surface pl-2.5">
            <Link
              href={`${href}?draft=${draft.number}`}
              prefetch={false}
              className="max-w-64 truncate font-medium hover:underline"
              title={draftTitle(draft)}
            >
              {draftTitle(draft)}
            </Link>
            <DraftBadges draft={draft} />
            <IconButton label={`Leave out draft ${draft.number}`} icon={X} onClick={() => toggle(draft.number)} />
          </span>
        ))}
        {chosen.length < Math.min(MOST, all.length) && (
          <Select
            aria-label="Add a draft"
            value=""
            onChange={({ target }) => toggle(Number(target.value))}
            className="w-36"
          >
            <option value="">Add a draft…</option>
            {all
              .filter((draft) => !chosen.includes(draft))
              .map((draft) => (
                <option key={draft.id} value={draft.number}>
                  {draftTitle(draft)}
                </option>
              ))}
          </Select>
        )}
      </div>
      {drafts.length < chosen.length ? (
        <Spinner />
      ) : drafts.length < 2 ? (
        <Card>
          <EmptyState
            title="Choose two to four drafts"
            description={
              all.length < 2
                ? "Solve again to make a second draft, or draw a trade-off curve below and open one from it."
                : "Add them above, or pick them on the chart."
            }
          />
        </Card>
      ) : (
        <>
          <Summary drafts={drafts} />
          <div className="grid items-start gap-5 lg:grid-cols-2">
            <div className="flex min-w-0 flex-col gap-5">
              <MetricTable drafts={drafts} />
              <Differences drafts={drafts} />
            </div>
            <PeopleTable drafts={drafts} />
          </div>
          <SideBySide drafts={drafts} />
        </>
      )}
      <DraftsChart
        drafts={all.filter((draft) => draft.origin !== "what-if" || chosen.includes(draft))}
        chosen={numbers}
        onPick={toggle}
      />
    </Page>
  );
}
