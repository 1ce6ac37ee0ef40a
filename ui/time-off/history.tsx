"use client";
import { useMutation } from "@tanstack/react-query";
import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { groupBy } from "@/plans/shared/lists";
import { counted } from "@/plans/shared/words";
import { Button, Card, cx, timeOf } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC } from "../shell/api";
import type { Board, Deciding } from "./use-deciding";

const VERBS = { open: "Reopened", granted: "Granted", denied: "Denied" };
const CAUSES = { edit: "Changed", withdrawal: "Withdrawn", removal: "Removed" };

type Changes = Board["history"][number]["changes"];

/** One gesture can do several things, as an import does. */
function entrySays(changes: Changes, { requests }: Deciding): string {
  const verbOf = ({ cause, status }: Changes[number]): string => {
    if (cause === "decision") return VERBS[status];
    if (cause === "leave") return status === "denied" ? "Denied for a leave:" : "Given back by a leave:";
    return `${CAUSES[cause]}${status === "open" ? "" : ` after being ${status}`}:`;
  };
  const parts = [...groupBy(changes, verbOf)].map(([verb, own]) => {
    const each = own.map(({ request, says }) => says ?? requests.get(request)?.says ?? "a request that was withdrawn");
    return `${verb} ${own.length > 3 ? counted(own.length, "request") : each.join("; ")}`;
  });
  return parts.join(". ");
}

export function History({ board: { history }, deciding }: { board: Board; deciding: Deciding }): ReactNode {
  const { planId } = usePlan();
  const undo = useMutation(useTRPC().timeOff.undo.mutationOptions());
  if (!history.length) return null;
  return (
    <Card title="Decisions" flush>
      <ul aria-label="Decisions" className="divide-y">
        {history.map(({ batch, author, at, undone, canUndo, changes }) => {
          const says = entrySays(changes, deciding);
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
