"use client";
import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { levelIn } from "@/plans/month/setup/training";
import { counted, listed } from "@/plans/shared/words";
import type { Possibility } from "@/solving/possible";
import { Badge, Button, LinkButton, type Mood } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { useTRPC } from "../../shell/api";
import { useProgram } from "../../shell/program";
import type { ServiceMonth } from "./use-staffing";

interface MonthRowProps {
  month: ServiceMonth;
  /** The solver's answer for this very roster. */
  tried?: Possibility;
  made?: { planId: string };
  canMake: boolean;
}

function verdictOf({ month: { shortfalls }, tried }: MonthRowProps): { mood: Mood; says: string } | undefined {
  if (tried?.status === "impossible" || shortfalls?.length) return { mood: "warn", says: "Could not be staffed" };
  if (tried)
    return tried.status === "solved"
      ? { mood: "good", says: "Can be staffed" }
      : { mood: "neutral", says: "No answer in time" };
  return shortfalls && { mood: "neutral", says: "No plain shortage" };
}

export function MonthRow(props: MonthRowProps): ReactNode {
  const { month, tried, made, canMake } = props;
  const { name, postings, service, from, shortfalls = [] } = month;
  const { planId } = usePlan();
  const [{ href }, router] = [useProgram(), useRouter()];
  const make = useMutation(
    useTRPC().years.makeMonth.mutationOptions({
      onSuccess: (created) => router.push(`${href}/plans/${created.planId}/setup`),
    }),
  );
  const interns = postings.filter(({ tags }) => levelIn(tags) === 1).length;
  const verdict = verdictOf(props);
  const why = shortfalls.length ? shortfalls.slice(0, 3) : tried?.says ? [tried.says] : [];
  return (
    <li aria-label={name} className="flex flex-wrap items-start gap-x-4 gap-y-1 px-3 py-2">
      <div className="w-44 shrink-0">
        <p className="font-medium">{name}</p>
        <p className="text-xs text-muted">
          {counted(postings.length - interns, "senior")}, {counted(interns, "intern")}
        </p>
      </div>
      <div className="min-w-48 flex-1 text-xs">
        <p className="text-muted">
          {listed(
            postings.map((each) => each.name || each.id),
            "and",
            40,
          )}
        </p>
        {why.map((says) => (
          <p key={says} className="text-warn">
            {says}
          </p>
        ))}
      </div>
      {verdict && <Badge mood={verdict.mood}>{verdict.says}</Badge>}
      {made ? (
        <LinkButton size="sm" href={`${href}/plans/${made.planId}`}>
          Open month
        </LinkButton>
      ) : (
        canMake && (
          <Button
            size="sm"
            busy={make.isPending || make.isSuccess}
            onClick={() => make.mutate({ planId, service, from })}
          >
            Make month
          </Button>
        )
      )}
    </li>
  );
}
