"use client";
import { useMutation } from "@tanstack/react-query";
import { BookmarkPlus, Check, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { describeAnchor, openingOf } from "@/plans/review/anchors";
import { Badge, IconButton } from "../kit";
import { useTRPC, useTRPCClient } from "../shell/api";
import { useBench } from "../workbench/bench";
import { OneComment } from "./comment";
import { Composer } from "./composer";
import type { Comment, Thread } from "./use-threads";
import { replyKey, useUnsent, type Shelf } from "./use-unsent";

/** A dialog to open. The panel holds it, so that it outlasts its thread's card. */
export type Asked = { rule: Thread } | { move: Comment } | { remove: Comment };

export function ThreadCard({
  thread,
  shelf,
  ask,
}: {
  thread: Thread;
  shelf: Shelf;
  ask(asked: Asked): void;
}): ReactNode {
  const { plan, draft, light } = useBench();
  const client = useTRPCClient();
  const resolve = useMutation(useTRPC().comments.resolve.mutationOptions());
  const { id, planId, person, period } = thread;
  const resolved = !!thread.resolvedAt;
  const replying = !!useUnsent().get(replyKey(id));
  const about = describeAnchor(plan, thread);
  return (
    <article
      aria-label={about}
      className="flex flex-col gap-1.5 border-b px-3 py-2 last:border-b-0"
      onPointerEnter={() => light(person ? [{ person, period: period ?? undefined }] : [])}
      onPointerLeave={() => light([])}
    >
      <div className="-mr-1.5 flex items-center">
        <h3 className="min-w-0 flex-1 text-xs font-semibold wrap-break-word text-accent">
          {about}
          {person && thread.draft && thread.draft !== draft?.number && (
            <span className="font-normal text-muted"> · from draft {thread.draft}</span>
          )}
        </h3>
        {resolved && shelf !== "resolved" && <Badge>Resolved</Badge>}
        {!resolved && (
          <IconButton size="sm" label="Make it a rule" icon={BookmarkPlus} onClick={() => ask({ rule: thread })} />
        )}
        {(!resolved || openingOf(thread)) && (
          <IconButton
            size="sm"
            label={resolved ? "Reopen" : "Resolve"}
            icon={resolved ? RotateCcw : Check}
            busy={resolve.isPending}
            onClick={() => resolve.mutate({ planId, threadId: id, resolved: !resolved })}
          />
        )}
      </div>
      {[thread, ...thread.replies].map((comment) => (
        <OneComment
          key={comment.id}
          comment={comment}
          shelf={shelf}
          onMove={() => ask({ move: comment })}
          onDelete={() => ask({ remove: comment })}
        />
      ))}
      {(!resolved || replying) && (
        <Composer
          name={replyKey(id)}
          label="Reply"
          placeholder="Reply"
          rows={1}
          context={{ shelf }}
          action={resolved ? "Reply and reopen" : "Reply"}
          send={(body) => client.comments.post.mutate({ planId, threadId: id, body, reopen: true })}
        />
      )}
    </article>
  );
}
