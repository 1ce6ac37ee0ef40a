"use client";
import { useMutation } from "@tanstack/react-query";
import { BookmarkPlus, Check, RotateCcw } from "lucide-react";
import { useState, type ReactNode } from "react";
import { describeAnchor } from "@/plans/review/anchors";
import { entriesAt } from "@/plans/review/edit";
import { RuleDialog } from "../edit/rule-dialog";
import { selectedCells } from "../grid/use-grid-input";
import { EmptyState, IconButton, Select, timeOf } from "../kit";
import { useTRPC } from "../shell/api";
import { useBench } from "../workbench/bench";
import { Composer } from "./composer";
import { useThreads, type Thread } from "./use-threads";

export function CommentsPanel(): ReactNode {
  const { plan, draft, selection } = useBench();
  const { shown, elsewhere } = useThreads(draft?.number);
  const [picked, pick] = useState<string>();
  const cells = selectedCells(plan.grid, selection);
  const [cell] = cells;
  const on = { draft: draft?.number };
  const anchors = [
    ...(cell && cells.length === 1 ? [{ ...on, ...cell }] : []),
    ...(cell && cells.every(({ person }) => person === cell.person) ? [{ ...on, person: cell.person }] : []),
    ...(draft ? [on] : []),
    {},
  ].map((anchor) => ({ anchor, says: describeAnchor(plan, anchor) }));
  const chosen = anchors.find(({ says }) => `${anchors[0]!.says} ${says}` === picked) ?? anchors[0]!;
  const open = shown.filter(({ resolvedAt }) => !resolvedAt);
  const folded = [
    { title: "Resolved", threads: shown.filter(({ resolvedAt }) => resolvedAt) },
    { title: "On other drafts", threads: elsewhere },
  ];
  return (
    <>
      <div className="border-b p-3">
        <Composer id="new-comment" label="New comment" to={chosen.anchor}>
          <Select aria-label="About" value={chosen.says} onChange={({ target }) => pick(`${anchors[0]!.says} ${target.value}`)} className="min-w-0 flex-1">
            {anchors.map(({ says }) => (
              <option key={says}>{says}</option>
            ))}
          </Select>
        </Composer>
      </div>
      {!open.length && <EmptyState title="Nothing open" description="Select a cell or a name to comment on it." />}
      {open.toReversed().map((thread) => (
        <ThreadCard key={thread.id} thread={thread} />
      ))}
      {folded.map(({ title, threads }) => threads.length > 0 && (
        <details key={title} className="border-t">
          <summary className="px-3 py-2 text-xs font-medium text-muted">
            {title} ({threads.length})
          </summary>
          {threads.toReversed().map((thread) => (
            <ThreadCard key={thread.id} thread={thread} />
          ))}
        </details>
      ))}
    </>
  );
}

function ThreadCard({ thread }: { thread: Thread }): ReactNode {
  const { plan, draft, entries, light } = useBench();
  const resolve = useMutation(useTRPC().comments.resolve.mutationOptions());
  const [ruling, setRuling] = useState(false);
  const { id, planId, person, period, resolvedAt } = thread;
  const setResolved = (resolved: boolean): void => resolve.mutate({ planId, threadId: id, resolved });
  const about = describeAnchor(plan, thread);
  return (
    <article aria-label={about} className="flex flex-col gap-1.5 border-b px-3 py-2 last:border-b-0" onPointerEnter={() => light(person ? [{ person, period: period ?? undefined }] : [])} onPointerLeave={() => light([])}>
      <div className="-mr-1.5 flex items-center">
        <h3 className="min-w-0 flex-1 text-xs font-semibold text-accent">
          {about}
          {person && thread.draft && thread.draft !== draft?.number && <span className="font-normal text-muted"> · from draft {thread.draft}</span>}
        </h3>
        {!resolvedAt && <IconButton size="sm" label="Make it a rule" icon={BookmarkPlus} onClick={() => setRuling(true)} />}
        <IconButton size="sm" label={resolvedAt ? "Reopen" : "Resolve"} icon={resolvedAt ? RotateCcw : Check} busy={resolve.isPending} onClick={() => setResolved(!resolvedAt)} />
      </div>
      {[thread, ...thread.replies].map((comment) => (
        <div key={comment.id}>
          <p className="text-xs text-muted">
            <span className="font-medium text-ink">{comment.author}</span> {timeOf(comment.createdAt)}
          </p>
          <p className="wrap-break-word whitespace-pre-wrap">{comment.body}</p>
        </div>
      ))}
      {!resolvedAt && <Composer label="Reply" to={{ threadId: id }} />}
      {ruling && (
        <RuleDialog about={(person && period && entriesAt(entries, { person, period })[0]) || thread} quote={thread.body} onAdded={() => setResolved(true)} onClose={() => setRuling(false)} />
      )}
    </article>
  );
}
