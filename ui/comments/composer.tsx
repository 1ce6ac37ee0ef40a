"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useRef, type ReactNode } from "react";
import { Button, ErrorNote, Textarea, useStored } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC, type Inputs } from "../shell/api";
import { useProgram } from "../shell/program";

interface ComposerProps {
  to: Omit<Inputs["comments"]["post"], "planId" | "body">;
  label: string;
  id?: string;
  /** Beside the button. */
  children?: ReactNode;
}

/** What is typed stays through a lost connection or a reload, until it is sent. */
export function Composer({ to, label, id, children }: ComposerProps): ReactNode {
  const { planId } = usePlan();
  const { programId, user } = useProgram();
  const trpc = useTRPC();
  const field = useRef<HTMLTextAreaElement>(null);
  const [typed, setTyped] = useStored<string>(`comment ${planId} ${to.threadId ?? ""}`);
  const body = typed ?? "";
  const post = useMutation(trpc.comments.post.mutationOptions({ meta: { inline: true }, onSuccess: () => setTyped(null) }));
  const reviewers = useQuery(trpc.comments.reviewers.queryOptions({ programId })).data ?? [];
  const partial = /@([^@\n]*)$/.exec(body)?.[1]?.toLowerCase();
  const matches = partial === undefined ? [] : reviewers.filter((other) => other.id !== user.id && ` ${other.name.toLowerCase()}`.includes(` ${partial}`));
  const send = (): void => void (body.trim() && !post.isPending && post.mutate({ ...to, planId, body }));
  const mention = (name: string): void => {
    setTyped(`${body.slice(0, body.lastIndexOf("@"))}@${name} `);
    field.current?.focus();
  };
  return (
    <div className="flex flex-col gap-1.5">
      <Textarea
        ref={field}
        id={id}
        aria-label={label}
        placeholder={to.threadId ? "Reply" : "Write a comment. @ mentions someone."}
        rows={to.threadId && !body ? 1 : 2}
        readOnly={post.isPending}
        value={body}
        onChange={({ target }) => setTyped(target.value)}
        onKeyDown={(event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && send()}
      />
      <div className="flex flex-wrap gap-1 empty:hidden">
        {matches.slice(0, 6).map(({ id: userId, name }) => (
          <Button key={userId} size="sm" onClick={() => mention(name)}>
            @{name}
          </Button>
        ))}
      </div>
      <ErrorNote error={post.error} />
      {(body || !to.threadId) && (
        <div className="flex justify-end gap-2">
          {children}
          <Button variant="primary" busy={post.isPending} disabled={!body.trim()} onClick={send}>
            {to.threadId ? "Reply" : "Post"}
          </Button>
        </div>
      )}
    </div>
  );
}
