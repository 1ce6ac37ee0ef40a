"use client";
import { Inbox } from "lucide-react";
import { useState, type ReactNode } from "react";
import { leaveRequests } from "@/plans/time-off/wishes";
import { Button, EmptyState, Loaded, Notice, Segmented } from "../kit";
import { usePlan } from "../plan/plan-context";
import { GrantNotices } from "./grant-notices";
import { History } from "./history";
import { ImportanceFirst } from "./importance-first";
import { Finish, Suggestion } from "./next-step";
import { Summary } from "./summary";
import { TangleCard, type View } from "./tangle-card";
import { useBoard, useDeciding, useStudy, type Board, type Deciding } from "./use-deciding";

const VIEWS = [
  { value: "conflicts", label: "Conflicts" },
  { value: "options", label: "Options" },
] as const;
const HINTS = {
  conflicts: "Each column is a set of requests that cannot all be granted. Deny one from each.",
  options:
    "Each column is one way to settle it, with no denial to spare. Grant what matters, and choose among the rest.",
};

export function Decide({ stillOpen }: { stillOpen: boolean }): ReactNode {
  const { plan } = usePlan();
  const query = useBoard();
  if (!plan.requests.length) {
    return (
      <EmptyState
        icon={Inbox}
        title="No requests yet"
        description="Open requests under Collect, or enter them there yourself."
      />
    );
  }
  return <Loaded query={query}>{(board) => <DecidingBoard board={board} stillOpen={stillOpen} />}</Loaded>;
}

function DecidingBoard({ board, stillOpen }: { board: Board; stillOpen: boolean }): ReactNode {
  useStudy(board);
  const deciding = useDeciding();
  const [view, setView] = useState<View>("conflicts");
  const { tangles } = board;
  const { plan } = usePlan();
  const tangled = new Set(tangles.flatMap(({ requests }) => requests));
  const hasLeave = leaveRequests(plan).some(({ id }) => tangled.has(id));
  return (
    <div className="grid items-start gap-5 lg:grid-cols-[minmax(0,1fr)_21rem]">
      <div className="flex min-w-0 flex-col gap-4">
        <Summary board={board} stillOpen={stillOpen} />
        <GrantNotices board={board} deciding={deciding} />
        <NeedlessDenials board={board} deciding={deciding} />
        <Finish board={board} />
        {hasLeave && (
          <Notice mood="info" title="Decide leave first">
            Until it is granted, leave is weighed as plain time off. Granting it lowers what its author owes, which can
            end a clash, so the month is then checked again.
          </Notice>
        )}
        {tangles.length > 0 && (
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <Segmented label="View" value={view} options={VIEWS} onChange={setView} />
            <p className="text-muted">{HINTS[view]}</p>
          </div>
        )}
        {tangles.map((tangle) => (
          <TangleCard key={tangle.requests.toSorted()[0]} {...{ tangle, view, deciding }} earlier={board.earlier} />
        ))}
      </div>
      <div className="flex min-w-0 flex-col gap-4">
        <Suggestion board={board} deciding={deciding} />
        <ImportanceFirst />
        <History board={board} deciding={deciding} />
      </div>
    </div>
  );
}

function NeedlessDenials({
  board,
  deciding: { find, decide, pending },
}: {
  board: Board;
  deciding: Deciding;
}): ReactNode {
  const busy = pending.size > 0;
  return (
    <>
      {find(board.needless).map(({ id, says, reason }) => (
        <Notice
          key={id}
          mood="good"
          title={`No need to deny ${says}`}
          actions={
            <Button disabled={busy} aria-label={`Give back: ${says}`} onClick={() => decide([id], "open")}>
              Give it back
            </Button>
          }
        >
          {reason && `“${reason}”. `}It settles nothing that the other decisions leave open.
        </Notice>
      ))}
    </>
  );
}
