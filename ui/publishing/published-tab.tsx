"use client";
import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { ChevronDown, Send } from "lucide-react";
import { useState, type ReactNode } from "react";
import { pages } from "@/plans/published/pages";
import { counted } from "@/plans/shared/words";
import { traitsOf } from "@/plans/traits";
import { Badge, Button, Card, cx, Dialog, EmptyState, LinkButton, Loaded, Page, timeOf } from "../kit";
import { usePlan } from "../plan/plan-context";
import { COLUMNS } from "../resident/home";
import { useTRPC, type Outputs } from "../shell/api";
import { useProgram } from "../shell/program";
import { AffectedList } from "./affected-list";
import { OpenShifts } from "./open-shifts";
import { SickCall } from "./sick-call";

export function PublishedTab(): ReactNode {
  const { planId, plan, href } = usePlan();
  const chief = useProgram().can("publish");
  const query = useQuery(useTRPC().publishing.versions.queryOptions({ planId }));
  return (
    <Page>
      <Loaded query={query}>
        {(versions) => {
          if (!versions.length) {
            return (
              <EmptyState
                icon={Send}
                title="Not published yet"
                description={`The ${plan.words.person.many} see nothing until a chief opens a draft and publishes it.`}
              >
                <LinkButton href={href}>Go to the drafts</LinkButton>
              </EmptyState>
            );
          }
          const inForce = versions.find(({ current }) => current);
          const sickCall = chief && inForce && traitsOf(plan.kind).swaps;
          return (
            <div className={cx(COLUMNS, !sickCall && "md:grid-cols-1!")}>
              {sickCall && (
                <div>
                  <OpenShifts version={inForce.version} draft={inForce.draft} />
                  <SickCall />
                </div>
              )}
              <div>
                <Card
                  flush
                  title="Versions"
                  actions={inForce ? chief && <Withdraw /> : <Badge mood="warn">Withdrawn</Badge>}
                >
                  <ul className="divide-y">
                    {versions.map((version) => (
                      <Version key={version.version} {...version} />
                    ))}
                  </ul>
                </Card>
              </div>
            </div>
          );
        }}
      </Loaded>
    </Page>
  );
}

function Version(row: Outputs["publishing"]["versions"][number]): ReactNode {
  const { version, draft, note } = row;
  const { planId, plan, href } = usePlan();
  const { programId, timeZone } = useProgram();
  const [open, setOpen] = useState(false);
  const query = useQuery(useTRPC().publishing.version.queryOptions(open ? { planId, version } : skipToken));
  return (
    <li>
      <details
        className="group"
        onToggle={(event) => event.target === event.currentTarget && setOpen(event.currentTarget.open)}
      >
        <summary className="flex list-none items-center gap-3 px-4 py-3 -outline-offset-2 [&::-webkit-details-marker]:hidden">
          <span className="min-w-0 flex-1">
            <span className="flex flex-wrap items-center gap-2 font-semibold">
              Version {version}
              {row.current && <Badge mood="good">Current</Badge>}
              {row.exceptions > 0 && <Badge mood="warn">{counted(row.exceptions, "exception")}</Badge>}
            </span>
            <span className="block">
              {row.cause === "publish" ? [`Draft ${draft}`, row.draftName].filter(Boolean).join(": ") : row.draftName}
            </span>
            <span className="block text-xs text-muted">
              {[row.author, timeOf(row.createdAt, timeZone), `${counted(row.affected, plan.words.person)} affected`]
                .filter(Boolean)
                .join(" · ")}
            </span>
          </span>
          <ChevronDown aria-hidden className="size-4 text-muted transition-transform group-open:rotate-180" />
        </summary>
        {open && (
          <div className="flex flex-col gap-3 px-4 pb-4">
            <div className="flex flex-wrap gap-2">
              <LinkButton href={pages(programId).version(planId, version)}>
                As {plan.words.person.many} see it
              </LinkButton>
              <LinkButton href={`${href}?draft=${draft}`}>Open draft {draft}</LinkButton>
            </div>
            {note && <p className="wrap-break-word">“{note}”</p>}
            <Loaded query={query}>
              {({ affected, exceptions }) => (
                <>
                  {exceptions.map(({ says, reason, by, since }, index) => (
                    <p key={index} className="rounded-lg bg-warn-soft px-3 py-2 wrap-break-word">
                      {says}.
                      <span className="block text-xs text-muted">
                        Allowed {by && `by ${by} `}in version {since}: {reason}
                      </span>
                    </p>
                  ))}
                  {version > 1 && <AffectedList affected={affected} />}
                </>
              )}
            </Loaded>
          </div>
        )}
      </details>
    </li>
  );
}

function Withdraw(): ReactNode {
  const { planId, name, plan } = usePlan();
  const [asking, setAsking] = useState(false);
  const withdraw = useMutation(useTRPC().publishing.withdraw.mutationOptions());
  return (
    <>
      <Button size="sm" variant="quiet" onClick={() => setAsking(true)}>
        Withdraw
      </Button>
      {asking && (
        <Dialog
          title={`Withdraw ${name}?`}
          description={`It leaves every page and calendar, and the audit. Its ${plan.words.person.many} are told, and its versions stay readable. To correct it, publish another draft instead.`}
          onClose={() => setAsking(false)}
          footer={
            <Button variant="danger" busy={withdraw.isPending} onClick={() => withdraw.mutate({ planId })}>
              Withdraw it
            </Button>
          }
        />
      )}
    </>
  );
}
