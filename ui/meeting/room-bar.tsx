"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { Archive, Download, Ellipsis, Flag, NotebookText, UsersRound } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import type { MeetingRecord, View } from "@/plans/meeting";
import { describeAnchor } from "@/plans/review/anchors";
import { listed } from "@/plans/shared/words";
import { Button, IconButton, Menu, MenuItem, MenuSeparator, Popover, timeOf } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { PresentingButtons } from "./presenting";
import { RecordDialog } from "./record-dialog";
import { useRoom } from "./room";
import { linkTo } from "./use-following";

/** At the right of a plan's header: who is here, presenting, the meeting and the plan's own menu. */
export function RoomBar(): ReactNode {
  const { planId, plan, archived } = usePlan();
  const trpc = useTRPC();
  const [record, showRecord] = useState<MeetingRecord>();
  const meetings = useQuery(trpc.meetings.list.queryOptions({ planId })).data ?? [];
  const start = useMutation(trpc.meetings.start.mutationOptions());
  const finish = useMutation(trpc.meetings.finish.mutationOptions({ onSuccess: showRecord }));
  const archive = useMutation(trpc.plans.archive.mutationOptions());
  const mayArchive = useProgram().can("publish");
  return (
    <>
      <WhoIsHere />
      <PresentingButtons />
      {meetings.some(({ endedAt }) => !endedAt) ? (
        <Button size="sm" icon={Flag} busy={finish.isPending} onClick={() => finish.mutate({ planId })}>
          Finish meeting
        </Button>
      ) : (
        <Button
          size="sm"
          variant="quiet"
          icon={UsersRound}
          busy={start.isPending}
          onClick={() => start.mutate({ planId })}
        >
          <span className="max-sm:sr-only">Start meeting</span>
        </Button>
      )}
      <Menu trigger={<IconButton size="sm" label={`More for this ${plan.words.plan.one}`} icon={Ellipsis} />}>
        <MenuItem icon={Download} href={`/api/plans/${planId}/file`} hint="Its people, rules, pins and requests">
          Download as a file
        </MenuItem>
        {mayArchive && (
          <MenuItem icon={Archive} onSelect={() => archive.mutate({ planId, archived: !archived })}>
            {archived ? "Bring back from the archive" : "Archive"}
          </MenuItem>
        )}
        {meetings.some((meeting) => meeting.record) && <MenuSeparator />}
        {meetings.map(
          ({ id, createdAt, record: kept }) =>
            kept && (
              <MenuItem key={id} icon={NotebookText} onSelect={() => showRecord(kept)}>
                Meeting of {timeOf(createdAt)}
              </MenuItem>
            ),
        )}
      </Menu>
      {record && <RecordDialog record={record} onClose={() => showRecord(undefined)} />}
    </>
  );
}

function WhoIsHere(): ReactNode {
  const { plan, href } = usePlan();
  const me = useProgram().user.id;
  const others = [
    ...new Map(
      useRoom()
        .others.filter(({ userId }) => userId !== me)
        .map((tab) => [tab.userId, tab]),
    ).values(),
  ];
  if (!others.length) return null;
  const doing = ({ draft, compare, cell }: View): string =>
    compare
      ? `Comparing drafts ${listed(compare.map(String))}`
      : draft
        ? `Draft ${draft}${cell ? `, at ${describeAnchor(plan, cell)}` : ""}`
        : "Elsewhere in this plan";
  const trigger = (
    <button
      type="button"
      aria-label={`Also here: ${listed(others.map(({ name }) => name))}`}
      className="flex -space-x-1 rounded-full"
    >
      {others.slice(0, 6).map(({ userId, name }) => (
        <span
          key={userId}
          aria-hidden
          className="grid size-7 place-items-center rounded-full border-2 border-surface bg-accent text-2xs font-semibold text-on-accent"
        >
          {name
            .split(/\s+/)
            .slice(0, 2)
            .map((part) => [...part][0])
            .join("")}
        </span>
      ))}
    </button>
  );
  return (
    <Popover label="Who is here" trigger={trigger}>
      <ul className="flex flex-col gap-2">
        {others.map(({ userId, name, view }) => (
          <li key={userId}>
            <p className="font-medium">{name}</p>
            <Link href={linkTo(href, view)} prefetch={false} className="link text-xs">
              {doing(view)}
            </Link>
          </li>
        ))}
      </ul>
    </Popover>
  );
}
