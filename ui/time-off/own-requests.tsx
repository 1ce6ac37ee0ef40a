"use client";
import { useQuery } from "@tanstack/react-query";
import { CalendarOff } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState, Field, Loaded, Page, Select } from "../kit";
import { useParam } from "../resident/stepper";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { RequestSheet } from "./sheet";

/** A member's own requests, made for a phone. */
export function OwnRequests(): ReactNode {
  const { programId, can } = useProgram();
  const query = useQuery(useTRPC().timeOff.sheets.queryOptions({ programId }));
  const [named, choose] = useParam("plan", (id) => query.data?.some(({ planId }) => planId === id) ?? false);
  const elsewhere = can("schedule") ? " Other people's requests are under each plan." : "";
  return (
    <Page title="My requests" width="narrow">
      <Loaded query={query}>
        {(sheets) => {
          const planId = named ?? sheets[0]?.planId;
          if (!planId) {
            const description = `You will be told when a chief opens requests for a plan that you are in.${elsewhere}`;
            return <EmptyState icon={CalendarOff} title="Nothing to ask for yet" description={description} />;
          }
          return (
            <>
              <Field label="For">
                <Select value={planId} onChange={(event) => choose(event.target.value)}>
                  {sheets.map((sheet) => (
                    <option key={sheet.planId} value={sheet.planId}>
                      {sheet.name + (sheet.window.state === "open" ? " (open)" : "")}
                    </option>
                  ))}
                </Select>
              </Field>
              <RequestSheet key={planId} whose={{ planId }} />
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
