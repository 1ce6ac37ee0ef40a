"use client";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { Loaded, Page, Segmented } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useParam } from "../resident/stepper";
import { useTRPC, type Outputs } from "../shell/api";
import { AllRequests } from "./all-requests";
import { Collect } from "./collect";
import { Decide } from "./decide";

const STEPS = [
  { value: "collect", label: "Collect" },
  { value: "decide", label: "Decide" },
  { value: "all", label: "All requests" },
];

export function RequestsTab(): ReactNode {
  const { planId } = usePlan();
  const query = useQuery(useTRPC().timeOff.collecting.queryOptions({ planId }));
  return (
    <Page width="wide">
      <Loaded query={query}>{(collecting) => <Steps collecting={collecting} />}</Loaded>
    </Page>
  );
}

function Steps({ collecting }: { collecting: Outputs["timeOff"]["collecting"] }): ReactNode {
  const { plan } = usePlan();
  const [first] = useState(collecting.window.state === "open" || !plan.requests.length ? "collect" : "decide");
  const [step = first, setStep] = useParam("step", (value) => STEPS.some((candidate) => candidate.value === value));
  return (
    <>
      <Segmented label="Step" value={step} options={STEPS} onChange={setStep} className="sm:self-start" />
      {step === "collect" && <Collect {...collecting} />}
      {step === "decide" && <Decide stillOpen={collecting.window.state === "open"} />}
      {step === "all" && <AllRequests />}
    </>
  );
}
