"use client";
import { useMutation } from "@tanstack/react-query";
import { ArrowLeft, BellRing, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { byId, groupBy } from "@/plans/shared/lists";
import { capital, counted } from "@/plans/shared/words";
import { clinicOf } from "@/plans/time-off/offers";
import { Badge, Button, Card, Field, Input, Scroller, toast } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC, type Outputs } from "../shell/api";
import { windowSays } from "./badges";
import { clinicWords } from "./clinic-card";
import { RequestSheet } from "./sheet";

type Collecting = Outputs["timeOff"]["collecting"];

export function Collect({ window, answers }: Collecting): ReactNode {
  const { planId, plan } = usePlan();
  const [person, setPerson] = useState<string>();
  const chosen = plan.grid.people.find(({ id }) => id === person);
  if (chosen) {
    return (
      <div className="flex max-w-xl flex-col gap-4">
        <div className="flex items-center gap-3">
          <Button icon={ArrowLeft} autoFocus onClick={() => setPerson(undefined)}>
            Everyone
          </Button>
          <h2 className="text-base font-semibold">Requests of {chosen.name}</h2>
        </div>
        <RequestSheet whose={{ planId, person }} />
      </div>
    );
  }
  return (
    <div className="flex max-w-4xl flex-col gap-5">
      <WindowCard key={window.closesOn} window={window} />
      <Answers window={window} answers={answers} onEnter={setPerson} />
    </div>
  );
}

function WindowCard({ window }: Pick<Collecting, "window">): ReactNode {
  const { planId, plan } = usePlan();
  const open = window.state === "open";
  const saved = (open && window.closesOn) || "";
  const [closesOn, setClosesOn] = useState(saved);
  const set = useMutation(useTRPC().timeOff.setWindow.mutationOptions());
  const { many } = plan.words.person;
  const description = open
    ? `${capital(many)} can add and withdraw their own, under Requests in the menu.`
    : `Opening them tells the ${many} in this ${plan.words.plan.one}. You can enter requests for them at any time.`;
  return (
    <Card title={windowSays(window)} description={description}>
      <div className="flex flex-wrap items-end gap-2">
        <Field label="Last day (optional)">
          <Input type="date" value={closesOn} onChange={(event) => setClosesOn(event.target.value)} />
        </Field>
        {(!open || closesOn !== saved) && (
          <Button
            variant="primary"
            disabled={set.isPending}
            onClick={() => set.mutate({ planId, open: true, closesOn: closesOn || undefined })}
          >
            {open ? "Save the last day" : "Open requests"}
          </Button>
        )}
        {open && (
          <Button disabled={set.isPending} onClick={() => set.mutate({ planId, open: false })}>
            Close requests
          </Button>
        )}
      </div>
    </Card>
  );
}

function Answers({ window, answers, onEnter }: Collecting & { onEnter(person: string): void }): ReactNode {
  const { planId, plan } = usePlan();
  const onSuccess = (count: number): void => toast(`Reminded ${counted(count, plan.words.person)}`);
  const remind = useMutation(useTRPC().timeOff.remind.mutationOptions({ onSuccess }));
  const people = byId(plan.grid.people);
  const requests = groupBy(plan.requests, ({ person }) => person);
  const silent = answers.filter(({ answered }) => !answered);
  const clinics = answers.some(({ clinicConfirmed }) => clinicConfirmed !== null);
  const reminder = window.state === "open" && silent.length > 0 && (
    <Button icon={BellRing} busy={remind.isPending} onClick={() => remind.mutate({ planId })}>
      Remind {counted(silent.length, plan.words.person)}
    </Button>
  );
  return (
    <Card
      title={`${answers.length - silent.length} of ${counted(answers.length, plan.words.person)} answered`}
      actions={reminder}
      flush
    >
      <Scroller label="Answers">
        <table className="data-table">
          <thead>
            <tr>
              <th scope="col">{capital(plan.words.person.one)}</th>
              <th scope="col">Answer</th>
              {clinics && <th scope="col">Clinic day</th>}
              <td />
            </tr>
          </thead>
          <tbody>
            {[...silent, ...answers.filter(({ answered }) => answered)].map(
              ({ person, answered, clinicConfirmed, hasAccount }) => (
                <tr key={person}>
                  <th scope="row">
                    {people.get(person)?.name}{" "}
                    {!hasAccount && (
                      <span className="text-xs font-normal whitespace-nowrap text-muted">(no account)</span>
                    )}
                  </th>
                  <td className="whitespace-nowrap">
                    {answered ? (
                      counted(requests.get(person)?.length ?? 0, "request")
                    ) : (
                      <Badge mood="warn">Not answered</Badge>
                    )}
                  </td>
                  {clinics && (
                    <td>
                      {clinicWords(clinicOf(plan, person) ?? [])}{" "}
                      {clinicConfirmed && <Badge mood="good">Confirmed</Badge>}
                    </td>
                  )}
                  <td className="py-1 text-right">
                    <Button
                      size="sm"
                      icon={Plus}
                      aria-label={`Enter for ${people.get(person)?.name}`}
                      onClick={() => onEnter(person)}
                    >
                      Enter
                    </Button>
                  </td>
                </tr>
              ),
            )}
          </tbody>
        </table>
      </Scroller>
    </Card>
  );
}
