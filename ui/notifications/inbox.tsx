"use client";
import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import {
  ArrowLeftRight,
  AtSign,
  BellOff,
  CalendarCheck,
  CalendarOff,
  CalendarSync,
  UserRound,
  type LucideIcon,
} from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import type { NoticeKind } from "@/plans/published/records";
import { Button, Card, cx, EmptyState, Loaded, Page, timeOf } from "../kit";
import { useTRPC, type Outputs } from "../shell/api";
import { useProgram } from "../shell/program";

const ICONS: Record<NoticeKind, LucideIcon> = {
  published: CalendarCheck,
  changed: CalendarSync,
  request: CalendarOff,
  swap: ArrowLeftRight,
  mention: AtSign,
  account: UserRound,
};
const [STEP, MOST, LINES] = [50, 1000, 4];

export function Inbox(): ReactNode {
  const { programId } = useProgram();
  const trpc = useTRPC();
  const [limit, setLimit] = useState(STEP);
  const query = useQuery(
    trpc.notifications.list.queryOptions({ programId, limit }, { placeholderData: keepPreviousData }),
  );
  const unread = useQuery(trpc.notifications.unread.queryOptions({ programId })).data;
  const markRead = useMutation(trpc.notifications.markRead.mutationOptions());
  const actions = Boolean(unread) && <Button onClick={() => markRead.mutate({ programId })}>Mark all as read</Button>;
  return (
    <Page title="Notifications" width="narrow" actions={actions}>
      <Loaded query={query}>
        {(notices) => (
          <Card flush className="overflow-hidden">
            {!notices.length && (
              <EmptyState
                icon={BellOff}
                title="Nothing yet"
                description="You will hear here of new schedules, changes to yours, swaps, decisions on your requests and mentions."
              />
            )}
            <ul className="divide-y">
              {notices.map((notice) => (
                <Item
                  key={notice.id}
                  notice={notice}
                  onOpen={() => notice.readAt || markRead.mutate({ programId, ids: [notice.id] })}
                />
              ))}
            </ul>
            {notices.length === limit && limit < MOST && (
              <Button variant="quiet" className="w-full rounded-none border-t" onClick={() => setLimit(limit + STEP)}>
                Show earlier
              </Button>
            )}
          </Card>
        )}
      </Loaded>
    </Page>
  );
}

function Item({ notice, onOpen }: { notice: Outputs["notifications"]["list"][number]; onOpen(): void }): ReactNode {
  const { timeZone } = useProgram();
  const { kind, title, lines, path, readAt, createdAt } = notice;
  const Icon = ICONS[kind];
  return (
    <li>
      <Link href={path} prefetch={false} onClick={onOpen} className="flex gap-3 p-4 -outline-offset-2 hover:bg-page">
        <Icon
          aria-hidden
          className={cx(
            "size-8 shrink-0 rounded-full p-2",
            readAt ? "bg-sunken text-muted" : "bg-accent text-on-accent",
          )}
        />
        <span className="flex min-w-0 flex-col gap-0.5 wrap-break-word">
          <span className={readAt ? "font-medium" : "font-semibold"}>
            {!readAt && <span className="sr-only">Unread: </span>}
            {title}
          </span>
          {lines.slice(0, lines.length > LINES ? LINES - 1 : LINES).map((line, index) => (
            <span key={index} className="text-muted">
              {line}
            </span>
          ))}
          {lines.length > LINES && <span className="text-muted">and {lines.length - LINES + 1} more</span>}
          <span className="mt-0.5 text-xs text-muted">{timeOf(createdAt, timeZone)}</span>
        </span>
      </Link>
    </li>
  );
}
