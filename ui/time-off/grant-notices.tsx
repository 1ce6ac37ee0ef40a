"use client";
import type { ReactNode } from "react";
import { counted, listed } from "@/plans/shared/words";
import { Button, LinkButton, Notice } from "../kit";
import { usePlan } from "../plan/plan-context";
import type { Board, Deciding } from "./use-deciding";

/** Grants that cannot all hold, and those that the published schedule does not keep. */
export function GrantNotices({ board, deciding }: { board: Board; deciding: Deciding }): ReactNode {
  const { href } = usePlan();
  const { find, decide, pending } = deciding;
  const unkept = find(board.unmet).filter(({ status }) => status === "granted");
  return (
    <>
      {board.overGranted.slice(0, 1).map(({ requests, says }) => (
        <Notice
          key={requests.join()}
          mood="danger"
          title={`${counted(requests.length, "granted request")} cannot hold. Take one back.`}
        >
          {says}
          <div className="mt-2 flex flex-wrap gap-2">
            {find(requests).map(({ id, says: request }) => (
              <Button key={id} size="sm" disabled={pending.size > 0} onClick={() => decide([id], "open")}>
                Take back: {request}
              </Button>
            ))}
          </div>
        </Notice>
      ))}
      {unkept.length > 0 && (
        <Notice
          mood="warn"
          title={`The published schedule does not keep ${counted(unkept.length, "granted request")}`}
          actions={<LinkButton href={href}>Open the schedule</LinkButton>}
        >
          {listed(unkept.map(({ says }) => says))}. Solve and publish again, or take the grant back.
        </Notice>
      )}
    </>
  );
}
