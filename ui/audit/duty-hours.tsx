"use client";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import type { AuditReport } from "@/plans/month/audit/report";
import { counted, listed } from "@/plans/shared/words";
import { Badge, Button, Card, Notice } from "../kit";
import { useProgram } from "../shell/program";

const AT_A_TIME = 100;
const ROW = "grid break-inside-avoid gap-x-6 gap-y-1 border-t px-4 py-2.5 first:border-t-0 sm:grid-cols-[15rem_1fr]";

function PlanLink({ planId, plan }: { planId: string; plan: string }): ReactNode {
  return (
    <Link className="link block py-1 text-xs" href={`${useProgram().href}/plans/${planId}/published`}>
      {plan}
    </Link>
  );
}

function Breaches({ report, printed }: { report: AuditReport; printed?: boolean }): ReactNode {
  const { breaches, months, dutyRules } = report;
  const [shown, setShown] = useState(printed ? Infinity : AT_A_TIME);
  const unchecked = months.filter(({ hasRuleSet }) => !hasRuleSet).map(({ name }) => name);
  return (
    <Card
      title="Duty-hour breaches"
      description="Each published month is checked again, with the months before it. Clinics count as work wherever a rule says so."
      flush
    >
      <div className="flex flex-col gap-2 p-4">
        {!breaches.length && dutyRules.length > 0 && (
          <Notice mood="good">No breach in {counted(months.length, "month")}.</Notice>
        )}
        {unchecked.length > 0 && (
          <Notice mood="warn">
            No duty-hour rule set was switched on in{" "}
            {unchecked.length === months.length ? "any of these months" : listed(unchecked, "and", 4)}, so only the
            program&apos;s own limits were checked there.
          </Notice>
        )}
        <details open={printed}>
          <summary className="py-0.5 text-muted">Checked against {counted(dutyRules.length, "rule")}</summary>
          <ul className="mt-1 list-disc pl-8">
            {dutyRules.map((rule) => (
              <li key={rule}>{rule}</li>
            ))}
          </ul>
        </details>
      </div>
      {breaches.length > 0 && (
        <ul aria-label="Breaches" className="border-t">
          {breaches.slice(0, shown).map(({ name, rule, says: [first, ...more], excepted, ...where }, index) => (
            <li key={index} className={ROW}>
              <div>
                <span className="font-medium">{name}</span> {excepted && <Badge mood="warn">Has an exception</Badge>}
                <PlanLink {...where} />
              </div>
              <div>
                <p>{first}</p>
                {more.length > 0 && (
                  <details open={printed}>
                    <summary className="py-0.5 text-muted">{more.length} more like it</summary>
                    {more.map((says, at) => (
                      <p key={at}>{says}</p>
                    ))}
                  </details>
                )}
                <p className="mt-0.5 text-xs text-muted">{rule}</p>
              </div>
            </li>
          ))}
        </ul>
      )}
      {breaches.length > shown && (
        <div className="border-t p-3 text-center">
          <Button onClick={() => setShown(shown + AT_A_TIME)}>Show more of the {breaches.length}</Button>
        </div>
      )}
    </Card>
  );
}

export function DutyHours({ report, printed }: { report: AuditReport; printed?: boolean }): ReactNode {
  const { timeZone } = useProgram();
  return (
    <>
      <Breaches report={report} printed={printed} />
      <Card
        title="Exceptions"
        description="Each rule that was waived, and each breach that a month was published with."
        flush
      >
        {!report.exceptions.length && <p className="p-4 text-muted">There were none.</p>}
        <ul aria-label="Exceptions">
          {report.exceptions.map(({ rule, says, allowedBy, why, at, ...where }, index) => (
            <li key={index} className={ROW}>
              <div>
                <span className="font-medium">Allowed by {allowedBy}</span>
                <span className="block text-xs text-muted">
                  {new Date(at).toLocaleDateString("en-US", { dateStyle: "medium", timeZone })}
                </span>
                <PlanLink {...where} />
              </div>
              <div>
                <p>{says}</p>
                <p className={why ? "font-medium" : "text-warn"}>{why ? `“${why}”` : "No reason was recorded."}</p>
                <p className="mt-0.5 text-xs text-muted">{rule}</p>
              </div>
            </li>
          ))}
        </ul>
      </Card>
    </>
  );
}
