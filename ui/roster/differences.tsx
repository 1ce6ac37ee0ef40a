"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button, Notice } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";

const MOST_SHOWN = 5;

/** Asks a keeper of the roster about each name or email that a plan gave differently. `among` narrows it by roster id. */
export function Differences({ among }: { among?: string[] }): ReactNode {
  const { programId, can } = useProgram();
  const { roster } = useTRPC();
  const people = useQuery(roster.list.queryOptions({ programId })).data?.people ?? [];
  const settle = useMutation(roster.settle.mutationOptions());
  const open = people
    .filter(({ id }) => !among || among.includes(id))
    .flatMap((person) => person.differences.map((difference) => ({ ...difference, person })));
  if (!can("invite") || !open.length) return null;
  return (
    <Notice mood="warn" title="Which is right? Until you say, every plan uses the roster's">
      <ul className="mt-1 flex flex-col gap-2">
        {open.slice(0, MOST_SHOWN).map(({ person, field, value, plan }) => {
          const answer = (take: boolean): void => settle.mutate({ programId, id: person.id, field, value, take });
          return (
            <li key={`${person.id} ${field} ${value}`} className="flex flex-wrap items-center gap-2">
              <span className="min-w-0 flex-1 basis-64 wrap-anywhere">
                “{plan}” gave {person.name} the {field} <b className="font-semibold">{value}</b>.
                {field === "email" && ` The roster has ${person.email ?? "none"}.`}
              </span>
              <Button size="sm" disabled={settle.isPending} onClick={() => answer(true)}>
                Use this {field}
              </Button>
              <Button size="sm" disabled={settle.isPending} onClick={() => answer(false)}>
                Keep the roster's
              </Button>
            </li>
          );
        })}
        {open.length > MOST_SHOWN && <li>And {open.length - MOST_SHOWN} more.</li>}
      </ul>
    </Notice>
  );
}
