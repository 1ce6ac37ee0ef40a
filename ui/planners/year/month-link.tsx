"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { firstFew } from "@/plans/changes";
import { counted, listed } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, Field, Notice, Select } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { useTRPC, type Outputs } from "../../shell/api";
import { useProgram } from "../../shell/program";

/* These two go on a month's screens. */

type Status = Outputs["years"]["roster"];

function useRosterStatus(): Status | undefined {
  const { planId } = usePlan();
  return useQuery(useTRPC().years.roster.queryOptions({ planId })).data;
}

/** Says who moved since the month took its roster from the year. */
export function WhoMoved(): ReactNode {
  const { planId } = usePlan();
  const source = useRosterStatus()?.source;
  const take = useMutation(useTRPC().years.takeRoster.mutationOptions());
  if (!source?.moved.length) return null;
  const { yearId, service, moved } = source;
  const update = (
    <Button size="sm" busy={take.isPending} onClick={() => take.mutate({ planId, yearId, service })}>
      Update the roster
    </Button>
  );
  return (
    <Notice mood="warn" title="The year has changed since this month took its roster" actions={update}>
      <ul className="list-disc pl-5">
        {firstFew(moved, 12).map((says) => (
          <li key={says}>{says}</li>
        ))}
      </ul>
    </Notice>
  );
}

/** Offers the roster of a service in the published year, or says which one the month has. */
export function RosterFromYear(): ReactNode {
  const { planId } = usePlan();
  const { href } = useProgram();
  const { source, offers = [] } = useRosterStatus() ?? {};
  const release = useMutation(useTRPC().years.releaseRoster.mutationOptions());
  const [choosing, setChoosing] = useState(false);
  if (!source && !offers.length) return null;
  const action = source ? (
    <Button size="sm" busy={release.isPending} onClick={() => release.mutate({ planId })}>
      Stop following
    </Button>
  ) : (
    <Button size="sm" onClick={() => setChoosing(true)}>
      Take the roster from the year
    </Button>
  );
  return (
    <>
      <Notice mood={source ? "neutral" : "info"} actions={action}>
        {source ? (
          <p>
            The roster follows{" "}
            <Link className="link" href={`${href}/plans/${source.yearId}`}>
              {source.says}
            </Link>
            .
          </p>
        ) : (
          "A published year says who is on each service during this month."
        )}
      </Notice>
      {choosing && <ChooseService offers={offers} onClose={() => setChoosing(false)} />}
    </>
  );
}

function ChooseService({ offers, onClose }: { offers: Status["offers"]; onClose(): void }): ReactNode {
  const { planId } = usePlan();
  const [index, setIndex] = useState(0);
  const take = useMutation(useTRPC().years.takeRoster.mutationOptions({ meta: { inline: true }, onSuccess: onClose }));
  const { yearId, service, people } = offers[index] ?? offers[0]!;
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" busy={take.isPending} onClick={() => take.mutate({ planId, yearId, service })}>
        Take {counted(people.length, "resident")}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Take the roster from the year"
      description="They come with their dates and levels. Anyone whom the year has on another service leaves this month, with their requests. Visitors from outside the year stay."
      {...{ footer, onClose }}
    >
      <Field label="Service">
        <Select value={index} onChange={({ target }) => setIndex(Number(target.value))}>
          {offers.map(({ says }, at) => (
            <option key={at} value={at}>
              {says}
            </option>
          ))}
        </Select>
      </Field>
      <p>{listed(people, "and", 60)}</p>
      <ErrorNote error={take.error} />
    </Dialog>
  );
}
