"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { ArrowLeft, FlaskConical, Square } from "lucide-react";
import type { ReactNode } from "react";
import { describeBrief } from "@/plans/brief-words";
import type { RoomsProblem } from "@/plans/rooms";
import { weightsOf, type Weights } from "@/plans/rooms/goals";
import { Button, Card, EmptyState, LinkButton, Loaded, Page, Select, Spinner } from "../../../kit";
import { usePlan } from "../../../plan/plan-context";
import { setQuery, useQueryValue } from "../../../plan/use-address";
import { useRun } from "../../../plan/use-runs";
import { useTRPC } from "../../../shell/api";
import { isAwaited, useAnswers, type WhatIf } from "./answers";
import { CasesTable } from "./cases-table";
import { Comparison } from "./comparison";
import { Finding, rankedByScore } from "./finding";
import { TradeOff } from "./trade-off";

/** The answer to one what-if, filling in as its solves end. The address holds which, and the case on show. */
export function WhatIfPage(): ReactNode {
  const { planId, href } = usePlan();
  const query = useQuery(useTRPC().rooms.whatIfs.queryOptions({ planId }));
  const asked = useQueryValue("id");
  const all = query.data ?? [];
  const whatIf = asked ? all.find(({ id }) => id === asked) : all[0];
  const none = query.isFetching ? (
    <Spinner />
  ) : (
    <EmptyState
      icon={FlaskConical}
      title="No such what-if"
      description="Ask one from the What if menu above a rooms plan's grid."
    />
  );
  return (
    <Page width="wide">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <LinkButton variant="quiet" icon={ArrowLeft} href={href}>
          Back to the grid
        </LinkButton>
        {all.length > 1 && (
          <Select
            aria-label="What-if"
            className="w-80"
            value={whatIf?.id}
            onChange={({ target }) => setQuery({ id: target.value, case: undefined })}
          >
            {all.map(({ id, title, cases }) => (
              <option key={id} value={id}>
                {title}
                {cases.some(({ adopted }) => adopted) && " (adopted)"}
              </option>
            ))}
          </Select>
        )}
      </div>
      <Loaded query={query}>{() => (whatIf ? <AsAsked key={whatIf.id} whatIf={whatIf} /> : none)}</Loaded>
    </Page>
  );
}

/** Every case is scored by the weights that the plan had when the question was asked. */
function AsAsked({ whatIf }: { whatIf: WhatIf }): ReactNode {
  const { planId, revision } = whatIf;
  const query = useQuery(useTRPC().plans.revision.queryOptions({ planId, revision }, { staleTime: "static" }));
  return (
    <Loaded query={query}>
      {(problem) => <Answers whatIf={whatIf} weights={weightsOf(problem as RoomsProblem)} />}
    </Loaded>
  );
}

function Answers({ whatIf, weights }: { whatIf: WhatIf; weights: Weights }): ReactNode {
  const { id: whatIfId, planId, kind, title } = whatIf;
  const stop = useMutation(useTRPC().rooms.stop.mutationOptions());
  const answers = useAnswers(whatIf);
  const [asIs, ...others] = answers;
  const cases = kind === "bottleneck" ? rankedByScore(others) : others;
  const picked = useQueryValue("case");
  const chosen = cases.find(({ runId }) => runId === picked) ?? cases[0]!;
  const pick = (runId: string): void => setQuery({ case: runId });
  const { plan } = usePlan();
  const brief = useRun(asIs.runId)?.brief;
  const kept = brief && describeBrief(plan, brief);
  const waiting = answers.filter(isAwaited).length;
  const progress = waiting > 0 && (
    <>
      <Spinner label={`${answers.length - waiting} of ${answers.length} solved`} />
      <Button icon={Square} busy={stop.isPending} onClick={() => stop.mutate({ planId, whatIfId })}>
        Stop
      </Button>
    </>
  );
  return (
    <>
      <Card title={title} description={kept && `${kept}.`} actions={progress}>
        {!waiting && <Finding {...{ kind, asIs, cases }} />}
        {kind === "weights" && <TradeOff {...{ asIs, cases, chosen, pick }} />}
        <CasesTable {...{ asIs, cases, chosen, pick, weights }} />
      </Card>
      <Comparison {...{ whatIf, asIs, chosen }} />
    </>
  );
}
