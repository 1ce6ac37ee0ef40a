"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { OfferedShift } from "@/plans/published/records";
import { postKey } from "@/plans/published/schedule";
import { shiftSays } from "@/plans/swaps/words";
import { uncapital } from "@/plans/shared/words";
import { Badge, Button, Card, Field, Loaded, Notice, Segmented, Select, toast } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC } from "../shell/api";
import { PickList, shiftId } from "../swaps/shift-line";
import { Repair } from "./repair";

const WAYS = [
  { value: "cover", label: "Who can cover" },
  { value: "repair", label: "Smallest repair" },
] as const;

export function SickCall(): ReactNode {
  const { planId } = usePlan();
  const query = useQuery(useTRPC().publishing.remaining.queryOptions({ planId }));
  const [person, setPerson] = useState("");
  return (
    <Card title="Sick call" description="Find cover and publish it at once. Past shifts stay as they were.">
      <Loaded query={query}>
        {(people) => {
          if (!people.length) return <p className="text-muted">Every shift of this month is over.</p>;
          const sick = people.find(({ id }) => id === person);
          return (
            <>
              <Field label="Who is out">
                <Select value={sick?.id ?? ""} onChange={(event) => setPerson(event.target.value)}>
                  <option value="">Choose a resident</option>
                  {people.map(({ id, name }) => (
                    <option key={id} value={id}>
                      {name}
                    </option>
                  ))}
                </Select>
              </Field>
              {sick && <Absence key={sick.id} person={sick.id} shifts={sick.shifts} />}
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}

function Absence({ person, shifts }: { person: string; shifts: OfferedShift[] }): ReactNode {
  const [way, setWay] = useState<"cover" | "repair">("cover");
  const [ends, setEnds] = useState({ first: "", last: "" });
  const indexOf = (key: string): number => shifts.findIndex((shift) => postKey(shift) === key);
  const first = Math.max(0, indexOf(ends.first));
  const last = Math.max(first, indexOf(ends.last));
  const missed = shifts.slice(first, last + 1);
  const picker = (label: string, end: "first" | "last", value: number, least: number): ReactNode => (
    <Field label={label}>
      <Select
        value={value}
        onChange={(event) => setEnds({ ...ends, [end]: postKey(shifts[Number(event.target.value)]!) })}
      >
        {shifts.map(
          (shift, index) =>
            index >= least && (
              <option key={index} value={index}>
                {shiftSays(shift)}
              </option>
            ),
        )}
      </Select>
    </Field>
  );
  return (
    <>
      <Segmented label="How to mend it" value={way} options={WAYS} onChange={(chosen) => setWay(chosen)} />
      {picker(way === "cover" ? "The shift they miss" : "The first shift they miss", "first", first, 0)}
      {way === "repair" && picker("The last shift they miss", "last", last, first)}
      {way === "cover" ? (
        <Covers key={postKey(missed[0]!)} person={person} shift={missed[0]!} />
      ) : (
        <Repair key={missed.map(postKey).join()} person={person} missed={missed.map(shiftId)} />
      )}
    </>
  );
}

function Covers({ person, shift }: { person: string; shift: OfferedShift }): ReactNode {
  const trpc = useTRPC();
  const call = { planId: usePlan().planId, person, shift: shiftId(shift) };
  const query = useQuery(trpc.publishing.covers.queryOptions(call));
  const [picked, setPicked] = useState<string>();
  const chosen = query.data?.find((cover) => cover.person === picked);
  const cover = useMutation(
    trpc.publishing.cover.mutationOptions({
      onSuccess: ({ version }) => toast(`Covered, and published as version ${version}.`),
    }),
  );
  return (
    <Loaded query={query}>
      {(covers) =>
        covers.length ? (
          <>
            <PickList
              legend="Who can cover, fairest first"
              options={covers}
              keyOf={(one) => one.person}
              chosen={picked}
              onChoose={(one) => setPicked(one.person)}
            >
              {(one) => (
                <span className="min-w-0">
                  <span className="mr-2 font-medium">{one.name}</span>
                  {one === covers[0] && <Badge mood="good">Fairest</Badge>}
                  <span className="block text-xs text-muted">
                    Has{" "}
                    {one.load
                      .map(({ name, has, share }) => `${has} ${uncapital(name)} (fair share ${share.toFixed(1)})`)
                      .join(", ")}
                  </span>
                  {one.cautions.map((caution) => (
                    <span key={caution} className="block text-xs text-warn">
                      {caution}
                    </span>
                  ))}
                </span>
              )}
            </PickList>
            <Button
              variant="primary"
              disabled={!chosen}
              busy={cover.isPending}
              onClick={() => chosen && cover.mutate({ ...call, by: chosen.person })}
            >
              {chosen ? `Give it to ${chosen.name} and publish` : "Choose who covers"}
            </Button>
          </>
        ) : (
          <Notice mood="warn" title="Nobody can simply take it">
            Each would break a rule. Try the smallest repair, which moves other shifts to make room.
          </Notice>
        )
      }
    </Loaded>
  );
}
