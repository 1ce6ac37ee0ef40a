"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { describeAnchor } from "@/plans/review/anchors";
import { sameValue } from "@/plans/shared/equal";
import { capital } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, Field, Options, Select } from "../kit";
import { draftTitle } from "../plan/use-drafts";
import { useTRPC } from "../shell/api";
import { useBench } from "../workbench/bench";
import type { Comment } from "./use-threads";

interface Props {
  comment: Comment;
  onClose(): void;
}

export function MoveDialog({ comment, onClose }: Props): ReactNode {
  const { plan, drafts, selection } = useBench();
  const { grid, words } = plan;
  const move = useMutation(useTRPC().comments.move.mutationOptions({ meta: { inline: true }, onSuccess: onClose }));
  const from = { person: comment.person ?? "", period: comment.period ?? "", draft: String(comment.draft ?? "") };
  const [to, setTo] = useState(from);
  const anchor = {
    draft: Number(to.draft) || undefined,
    person: to.person || undefined,
    period: (to.person && to.period) || undefined,
  };
  const picker = (
    field: keyof typeof to,
    label: string,
    none: string,
    items: { id: string; name: string }[],
  ): ReactNode => (
    <Field label={capital(label)}>
      <Select value={to[field]} onChange={({ target }) => setTo({ ...to, [field]: target.value })}>
        <option value="">{none}</option>
        {to[field] && !items.some(({ id }) => id === to[field]) && <option value={to[field]}>Not in this draft</option>}
        <Options items={items} />
      </Select>
    </Field>
  );
  const footer = (
    <Button
      variant="primary"
      busy={move.isPending}
      disabled={sameValue(from, to)}
      onClick={() => move.mutate({ planId: comment.planId, commentId: comment.id, ...anchor })}
    >
      Move it
    </Button>
  );
  return (
    <Dialog
      title="Move the thread"
      description="Its replies go with it, and it shows where it was."
      onClose={onClose}
      footer={footer}
    >
      {selection && (
        <Button className="self-start" onClick={() => setTo({ ...to, ...selection.focus })}>
          Use {describeAnchor(plan, selection.focus)}
        </Button>
      )}
      {picker("person", words.person.one, "Nobody in particular", grid.people)}
      {to.person && picker("period", words.period.one, `No ${words.period.one} in particular`, grid.periods)}
      {picker(
        "draft",
        "draft",
        "Every draft",
        drafts.map((draft) => ({ id: String(draft.number), name: draftTitle(draft) })),
      )}
      <ErrorNote error={move.error} />
    </Dialog>
  );
}

export function DeleteDialog({ comment, onClose }: Props): ReactNode {
  const remove = useMutation(useTRPC().comments.delete.mutationOptions({ meta: { inline: true }, onSuccess: onClose }));
  const footer = (
    <Button
      variant="danger"
      busy={remove.isPending}
      onClick={() => remove.mutate({ planId: comment.planId, commentId: comment.id })}
    >
      Delete it
    </Button>
  );
  return (
    <Dialog
      title="Delete your comment?"
      description="The thread will say that you deleted one. Replies stay, and so does any notice or meeting record that quotes it."
      onClose={onClose}
      footer={footer}
    >
      <blockquote className="border-l-2 pl-3 wrap-break-word whitespace-pre-wrap">{comment.body}</blockquote>
      <ErrorNote error={remove.error} />
    </Dialog>
  );
}
