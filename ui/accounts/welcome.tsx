"use client";
import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button, Card, LinkButton, Page } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";

/** What a new program sees first. */
export function Welcome(): ReactNode {
  const { programId, name, href } = useProgram();
  const router = useRouter();
  const create = useMutation(
    useTRPC().plans.fromExample.mutationOptions({ onSuccess: ({ planId }) => router.push(`${href}/plans/${planId}`) }),
  );
  return (
    <Page width="narrow" title={`${name} is ready`}>
      <Card
        title="Try it on an example"
        description="A month in a pediatric emergency department, with invented residents. Solve it, pin a bound on nights, and solve again."
      >
        <Button
          variant="primary"
          className="self-start"
          busy={create.isPending || create.isSuccess}
          onClick={() => create.mutate({ programId, kind: "month" })}
        >
          Open the example month
        </Button>
      </Card>
      <Card
        title="Or begin with your own"
        description="Start a month from a template, a spreadsheet or a file, and bring in your chiefs."
      >
        <div className="flex flex-wrap gap-2">
          <LinkButton href={`${href}/plans`}>Go to plans</LinkButton>
          <LinkButton href={`${href}/members`}>Invite people</LinkButton>
        </div>
      </Card>
    </Page>
  );
}
