"use client";
import { useQuery } from "@tanstack/react-query";
import { CalendarCheck, CalendarClock } from "lucide-react";
import type { ReactNode } from "react";
import { pages } from "@/plans/published/pages";
import { clockAt, spanOf } from "@/plans/published/times";
import type { Home as HomeData } from "@/server/resident/own";
import { Card, EmptyState, LinkButton, Loaded } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { DutyList } from "./duty-list";
import { LeaveNotice } from "./leave-notice";
import { NextShift } from "./next-shift";
import { OwnDuties } from "./own-duty";
import { Tallies } from "./tallies";

export const COLUMNS = "grid items-start gap-4 md:grid-cols-2 *:flex *:min-w-0 *:flex-col *:gap-4";

export function Home(): ReactNode {
  const { programId } = useProgram();
  // The clock moves this page on, with no event to say so.
  const query = useQuery(useTRPC().resident.home.queryOptions({ programId }, { refetchInterval: 60_000 }));
  return <Loaded query={query}>{(home) => <Overview home={home} />}</Loaded>;
}

function Overview({ home }: { home: HomeData }): ReactNode {
  const { coming, blocks, onNow, now, me } = home;
  const expected = coming.filter(({ outSick }) => !outSick);
  // Work comes before the backup that it falls in.
  const [first] = expected;
  const until = first?.standby ? spanOf(first.when, home.timeZone).end : 0;
  const next = expected.find((duty) => !duty.standby && spanOf(duty.when, home.timeZone).start < until) ?? first;
  const later = coming.filter((duty) => duty !== next);
  const { programId } = useProgram();
  if (!home.anyPublished) {
    return (
      <Card>
        <EmptyState
          icon={CalendarClock}
          title="Nothing is published yet"
          description="You will be told as soon as a chief publishes a schedule with you in it."
        />
      </Card>
    );
  }
  return (
    <div className={COLUMNS}>
      <div>
        <LeaveNotice duties={coming} />
        {next && <NextShift duty={next} home={home} />}
        {!first && !later.length && <NothingAhead onRoster={me !== null} />}
        {later.length > 0 && (
          <Card flush title={next === coming[0] ? "After that" : next ? "Also ahead" : "Waiting for cover"}>
            <OwnDuties duties={later} now={now} />
          </Card>
        )}
        {blocks.length > 0 && (
          <Card
            flush
            title="Your year"
            actions={
              <LinkButton size="sm" href={pages(programId).version(blocks[0]!.planId)}>
                All blocks
              </LinkButton>
            }
          >
            <OwnDuties duties={blocks} now={now} />
          </Card>
        )}
      </div>
      <div>
        <Card
          flush
          title="On now"
          actions={<span className="text-muted tabular-nums">{clockAt(now, home.timeZone)}</span>}
        >
          {onNow.length ? (
            <DutyList duties={onNow} me={me} />
          ) : (
            <p className="p-4 text-muted">Nobody is scheduled at this hour.</p>
          )}
        </Card>
        {home.tallies.map((tallies) => (
          <Tallies key={tallies.planId} {...tallies} />
        ))}
      </div>
    </div>
  );
}

export function NothingAhead({ onRoster }: { onRoster: boolean }): ReactNode {
  const { programId, user } = useProgram();
  return (
    <Card>
      <EmptyState
        icon={CalendarCheck}
        title={onRoster ? "No shifts ahead" : "You are not on the roster"}
        description={
          onRoster
            ? "Nothing that is published has a shift for you from now on."
            : `If you should have shifts, ask a chief to put ${user.email} beside your name on the roster.`
        }
      >
        <LinkButton href={pages(programId).everyone}>See everyone's schedule</LinkButton>
      </EmptyState>
    </Card>
  );
}
