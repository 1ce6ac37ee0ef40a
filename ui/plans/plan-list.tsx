"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { CalendarRange, Plus } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { planners } from "@/plans";
import { dateRangeWithYear } from "@/plans/shared/dates";
import { capital, counted } from "@/plans/shared/words";
import { Badge, Button, Card, Checkbox, EmptyState, Loaded, Page } from "../kit";
import { useTRPC, type Outputs } from "../shell/api";
import { useProgram } from "../shell/program";
import { NewPlanDialog } from "./new-plan-dialog";

export function PlanList(): ReactNode {
  const { programId, href } = useProgram();
  const [trpc, router] = [useTRPC(), useRouter()];
  const query = useQuery(trpc.plans.list.queryOptions({ programId }));
  const [creating, setCreating] = useState(false);
  const [archived, showArchived] = useState(false);
  const example = useMutation(
    trpc.plans.fromExample.mutationOptions({ onSuccess: ({ planId }) => router.push(`${href}/plans/${planId}`) }),
  );
  const actions = (
    <>
      {query.data?.some(({ archivedAt }) => archivedAt) && (
        <Checkbox
          label="Show archived"
          checked={archived}
          onChange={({ target }) => showArchived(target.checked)}
          className="mr-2"
        />
      )}
      <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
        New plan
      </Button>
    </>
  );
  return (
    <Page title="Plans" actions={actions}>
      <Loaded query={query}>
        {(plans) =>
          plans.length ? (
            planners.map(({ kind, words }) => (
              <Plans
                key={kind}
                title={capital(words.plan.many)}
                plans={plans.filter((plan) => plan.kind === kind && (archived || !plan.archivedAt))}
              />
            ))
          ) : (
            <Card>
              <EmptyState
                icon={CalendarRange}
                title="Start with a month"
                description="Try the example, a pediatric emergency department with invented names, or set up your own from a template and your spreadsheet."
              >
                <Button
                  variant="primary"
                  busy={example.isPending || example.isSuccess}
                  onClick={() => example.mutate({ programId, kind: "month" })}
                >
                  Open the example month
                </Button>
                <Button onClick={() => setCreating(true)}>Set up my own</Button>
              </EmptyState>
            </Card>
          )
        }
      </Loaded>
      {creating && <NewPlanDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}

function Plans({ title, plans }: { title: string; plans: Outputs["plans"]["list"] }): ReactNode {
  const { href } = useProgram();
  if (!plans.length) return null;
  return (
    <Card title={title} flush className="overflow-hidden">
      <ul className="divide-y">
        {plans.map(({ id, name, from, to, drafts, published, archivedAt }) => (
          <li key={id}>
            <Link
              href={`${href}/plans/${id}`}
              prefetch={false}
              className="flex items-center gap-x-4 px-4 py-2.5 -outline-offset-2 hover:bg-sunken"
            >
              <span className="flex min-w-0 flex-1 flex-wrap items-baseline gap-x-4">
                <span className="flex-1 basis-60 font-medium wrap-anywhere">{name}</span>
                <span className="text-muted tabular-nums">{dateRangeWithYear(from, to)}</span>
              </span>
              <span className="flex w-20 justify-end sm:w-28">
                {archivedAt ? (
                  <Badge>Archived</Badge>
                ) : published ? (
                  <Badge mood="good">Published</Badge>
                ) : (
                  <Badge mood="info">{drafts ? counted(drafts, "draft") : "New"}</Badge>
                )}
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}
