"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { readMentions } from "@/plans/review/mentions";
import { listed } from "@/plans/shared/words";
import { Button } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";

/** Under a comment that is being written: whom it mentions, and each @ that would tell nobody. */
export function Mentions({ body, onChange }: { body: string; onChange(body: string): void }): ReactNode {
  const { programId, user } = useProgram();
  const reviewers = useQuery(useTRPC().comments.reviewers.queryOptions({ programId })).data;
  if (!reviewers) return null;
  const { told, unclear } = readMentions(body, reviewers);
  const isOther = ({ id }: { id: string }): boolean => id !== user.id;
  const names = told.filter(isOther).map(({ name }) => name);
  return (
    <div role="status" className="flex flex-col gap-1 text-xs wrap-break-word empty:hidden">
      {names.length > 0 && <p className="text-muted">Mentions {listed(names)}.</p>}
      {unclear.slice(0, 3).map(({ at, typed, candidates }) => {
        const others = candidates.filter(isOther).slice(0, 6);
        const complete = (name: string): void =>
          onChange(`${body.slice(0, at)}@${name}${body.slice(at + 1 + typed.length) || " "}`);
        return (
          <div key={at} className="flex flex-wrap items-center gap-1">
            {typed && (
              <p className="w-full text-warn">
                @{typed} tells nobody
                {others.length ? " yet. Choose one:" : ". Only colleagues who schedule can be mentioned."}
              </p>
            )}
            {others.map(({ id, name }) => (
              <Button key={id} size="sm" className="max-w-full" onClick={() => complete(name)}>
                <span className="truncate">@{name}</span>
              </Button>
            ))}
          </div>
        );
      })}
    </div>
  );
}
