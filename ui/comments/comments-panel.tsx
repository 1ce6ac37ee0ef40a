"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { openingOf } from "@/plans/review/anchors";
import { entriesAt } from "@/plans/review/edit";
import { groupBy } from "@/plans/shared/lists";
import { RuleDialog } from "../edit/rule-dialog";
import { EmptyState } from "../kit";
import { useTRPC } from "../shell/api";
import { useBench } from "../workbench/bench";
import { DeleteDialog, MoveDialog } from "./comment-dialogs";
import { NewComment } from "./new-comment";
import { ThreadCard, type Asked } from "./thread-card";
import { useThreads, type Thread } from "./use-threads";
import { editKey, replyKey, useUnsent, type Shelf } from "./use-unsent";

export function CommentsPanel(): ReactNode {
  const { all, elsewhere } = useThreads(useBench().draft?.number);
  const texts = useUnsent();
  const [asked, ask] = useState<Asked>();
  // A thread that someone is writing in stays where it is, whatever happens to it or to the draft meanwhile.
  const heldOn = (thread: Thread): Shelf | undefined =>
    [replyKey(thread.id), ...[thread, ...thread.replies].map(({ id }) => editKey(id))]
      .map((key) => texts.get(key)?.shelf)
      .find(Boolean);
  const shelves = groupBy(
    all.toReversed(),
    (thread): Shelf =>
      heldOn(thread) ?? (elsewhere.includes(thread) ? "elsewhere" : thread.resolvedAt ? "resolved" : "open"),
  );
  const cards = (shelf: Shelf): ReactNode =>
    shelves.get(shelf)?.map((thread) => <ThreadCard key={thread.id} thread={thread} shelf={shelf} ask={ask} />);
  const folded = (shelf: Shelf, title: string): ReactNode => {
    const threads = shelves.get(shelf);
    return (
      threads && (
        <Fold title={`${title} (${threads.length})`} startsOpen={threads.some(heldOn)}>
          {cards(shelf)}
        </Fold>
      )
    );
  };
  const close = (): void => ask(undefined);
  return (
    <>
      <NewComment />
      {cards("open") ?? <EmptyState title="Nothing open" description="Select a cell or a name to comment on it." />}
      {folded("resolved", "Resolved")}
      {folded("elsewhere", "On other drafts")}
      {asked && "rule" in asked && <RuleFromThread thread={asked.rule} onClose={close} />}
      {asked && "move" in asked && <MoveDialog comment={asked.move} onClose={close} />}
      {asked && "remove" in asked && <DeleteDialog comment={asked.remove} onClose={close} />}
    </>
  );
}

function Fold({ title, startsOpen, children }: { title: string; startsOpen: boolean; children: ReactNode }): ReactNode {
  const [open] = useState(startsOpen);
  return (
    <details open={open} className="border-t">
      <summary className="px-3 py-2 text-xs font-medium text-muted">{title}</summary>
      {children}
    </details>
  );
}

function RuleFromThread({ thread, onClose }: { thread: Thread; onClose(): void }): ReactNode {
  const { entries } = useBench();
  const resolve = useMutation(useTRPC().comments.resolve.mutationOptions());
  const { id, planId, person, period } = thread;
  return (
    <RuleDialog
      about={(person && period && entriesAt(entries, { person, period })[0]) || thread}
      quote={openingOf(thread)}
      onAdded={() => resolve.mutate({ planId, threadId: id, resolved: true })}
      onClose={onClose}
    />
  );
}
