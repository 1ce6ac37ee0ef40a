"use client";
import { useState, type ReactNode } from "react";
import type { RequestStatus } from "@/plans/problem";
import { Button, Dialog, Field, Notice, Segmented, Spinner, Textarea } from "../kit";
import { statusName } from "./badges";
import { useStudy, type Board, type Deciding, type Listed } from "./use-deciding";

export const STATUSES = (["open", "granted", "denied"] as const).map((value) => ({ value, label: statusName(value) }));

interface DecideDialogProps {
  request: Listed;
  board: Board;
  deciding: Deciding;
  onClose(): void;
}

export function DecideDialog({ request, board, deciding, onClose }: DecideDialogProps): ReactNode {
  useStudy(board);
  const saved = Object.hasOwn(board.notes, request.id) ? board.notes[request.id]! : "";
  const [seen, setSeen] = useState({ status: request.status, says: request.says });
  const [status, setStatus] = useState<RequestStatus>(request.status);
  const [typed, setTyped] = useState<string>();
  // A saved note belongs to the decision that it came with.
  const note = typed ?? (status === request.status ? saved : "");
  const overtaken = !deciding.pending.size && (seen.status !== request.status || seen.says !== request.says);
  const verb = request.status === "open" ? "reopened" : request.status;
  const granting = status === "granted" && request.status !== "granted";
  const checking = granting && (board.stale || Boolean(board.run?.listing));
  const unchanged = status === request.status && note === saved;
  const footer = (
    <>
      {checking && (
        <span className="mr-auto self-center">
          <Spinner label="Checking that it can be granted" />
        </span>
      )}
      <Button
        variant="primary"
        busy={deciding.pending.size > 0}
        disabled={unchanged || overtaken || checking}
        onClick={() => deciding.decide([request.id], status, { note, previous: seen.status, onSuccess: onClose })}
      >
        Save and tell them
      </Button>
    </>
  );
  return (
    <Dialog title={request.says} description={request.reason} onClose={onClose} footer={footer}>
      {overtaken && (
        <Notice
          mood="warn"
          title={`Someone else has just ${seen.says === request.says ? verb : "changed"} this request`}
          actions={
            <Button
              size="sm"
              onClick={() => {
                if (status === seen.status) setStatus(request.status);
                setSeen({ status: request.status, says: request.says });
              }}
            >
              Go on from there
            </Button>
          }
        />
      )}
      <Segmented label="Decision" value={status} options={STATUSES} onChange={setStatus} />
      {status === "granted" && board.unmet.includes(request.id) && (
        <Notice mood="warn">
          The published schedule does not keep it, and {request.name} will be told so. Solve and publish again to keep
          it.
        </Notice>
      )}
      <Field
        label={`Note for ${request.name}`}
        hint="Optional. They will read it, so leave out their colleagues' reasons."
      >
        <Textarea value={note} maxLength={500} onChange={(event) => setTyped(event.target.value)} />
      </Field>
    </Dialog>
  );
}
