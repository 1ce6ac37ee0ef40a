"use client";
import { Ellipsis, MoveRight, Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { CommentChange } from "@/plans/meeting";
import { capital, listed } from "@/plans/shared/words";
import { IconButton, Menu, MenuItem, timeOf } from "../kit";
import { useTRPCClient } from "../shell/api";
import { useProgram } from "../shell/program";
import { Composer } from "./composer";
import type { Comment } from "./use-threads";
import { editKey, useUnsent, type Shelf } from "./use-unsent";

interface CommentProps {
  comment: Comment;
  shelf: Shelf;
  onMove(): void;
  onDelete(): void;
}

export function OneComment({ comment, shelf, onMove, onDelete }: CommentProps): ReactNode {
  const { id, planId, body, deletedAt } = comment;
  const client = useTRPCClient();
  const texts = useUnsent();
  const own = useProgram().user.id === comment.authorId && !deletedAt;
  const editing = !!texts.get(editKey(id));
  const edit = (): void => {
    texts.set(editKey(id), { body, shelf });
  };
  return (
    <div>
      <div className="-mr-1.5 flex items-center">
        <p className="min-w-0 flex-1 text-xs wrap-break-word text-muted">
          <span className="font-medium text-ink">{comment.author}</span> {timeOf(comment.createdAt)}
        </p>
        {own && !editing && (
          <Menu trigger={<IconButton size="sm" label="Change your comment" icon={Ellipsis} />}>
            <MenuItem icon={Pencil} onSelect={edit}>
              Edit
            </MenuItem>
            {!comment.threadId && (
              <MenuItem icon={MoveRight} onSelect={onMove}>
                Move
              </MenuItem>
            )}
            <MenuItem icon={Trash2} onSelect={onDelete}>
              Delete
            </MenuItem>
          </Menu>
        )}
      </div>
      {deletedAt && <p className="text-muted italic">Deleted by its author, {timeOf(deletedAt)}</p>}
      {editing ? (
        <Composer
          lasting
          autoFocus
          name={editKey(id)}
          label="Your comment"
          context={{ shelf }}
          action="Save"
          send={(text) => client.comments.edit.mutate({ planId, commentId: id, body: text })}
        />
      ) : (
        <p className="wrap-break-word whitespace-pre-wrap">{body}</p>
      )}
      <Trace changes={comment.changes} />
    </div>
  );
}

function Trace({ changes }: { changes: CommentChange[] }): ReactNode {
  if (!changes.length) return null;
  const done = new Set(changes.map((change) => ("said" in change ? "edited" : "moved")));
  return (
    <details className="text-xs text-muted">
      <summary className="py-1">{capital(listed([...done]))}</summary>
      <ol className="flex flex-col gap-1 border-l pl-2 wrap-break-word whitespace-pre-wrap">
        {changes.map((change, index) => (
          <li key={index}>
            Until {timeOf(change.at)} it {"said" in change ? `said “${change.said}”` : `was about: ${change.movedFrom}`}
          </li>
        ))}
      </ol>
    </details>
  );
}
