"use client";
import { useMutation } from "@tanstack/react-query";
import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "@/plans/shared/words";
import { Button, Card, cx, timeOf } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC } from "../shell/api";
import type { Board, Deciding } from "./use-deciding";

const VERBS = { open: "Reopened", granted: "Granted", denied: "Denied" };

export function History({ board: { history }, deciding }: { board: Board; deciding: Deciding }): ReactNode {
  const { planId } = usePlan();
  const undo = useMutation(useTRPC().timeOff.undo.mutationOptions());
  if (!history.length) return null;
  return (
    <Card title="Decisions" flush>
      <ul aria-label="Decisions" className="divide-y">
        {history.map(({ batch, author, at, undone, canUndo, changes }) => {
          const requests = deciding.find(changes.map(({ request }) => request)).map(({ says }) => says);
          const what =
            requests.length > 3
              ? counted(changes.length, "request")
              : requests.join("; ") || "a request that was withdrawn";
          const says = `${VERBS[changes[0]!.status]} ${what}`;
          return (
            <li key={batch} className="flex items-start gap-2 px-4 py-2.5">
              <div className="min-w-0 flex-1">
                <p className={cx("wrap-break-word", undone && "text-muted line-through")}>{says}</p>
                <p className="text-xs text-muted">
                  {[author, timeOf(at), undone && "undone"].filter(Boolean).join(" · ")}
                </p>
              </div>
              {canUndo && (
                <Button
                  size="sm"
                  icon={Undo2}
                  aria-label={`Undo: ${says}`}
                  disabled={undo.isPending}
                  onClick={() => undo.mutate({ planId, batch })}
                >
                  Undo
                </Button>
              )}
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
