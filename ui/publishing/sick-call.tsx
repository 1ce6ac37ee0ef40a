"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { overlap } from "@/plans/month/calendar";
import { shiftSays } from "@/plans/month/swaps/words";
import { postKey } from "@/plans/published/schedule";
import { spanOf } from "@/plans/published/times";
import { dateRange, isDate, longDate } from "@/plans/shared/dates";
import { counted } from "@/plans/shared/words";
import type { Out, Remaining } from "@/server/swaps/sick-call";
import { Button, Card, Field, Input, Loaded, Notice, Options, Segmented, Select } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { shiftId } from "../swaps/shift-line";
import { Covers } from "./covers";
import { LeaveOpen } from "./leave-open";
import { Repair } from "./repair";

const WAYS = [
  { value: "cover", label: "Who can cover" },
  { value: "repair", label: "Smallest repair" },
] as const;

type Shifts = Remaining["shifts"];
const keyOf = (shift: Shifts[number]): string => `${shift.planId}\n${postKey(shift)}`;

/** The shifts that someone still has while they are out. */
const toCover = (shifts: Shifts, out: readonly Out[]): Shifts =>
  shifts.filter(({ when }) => out.some((time) => overlap(spanOf(when, "UTC"), time)));

export function SickCall(): ReactNode {
  const trpc = useTRPC();
  const { planId, plan, roster } = usePlan();
  const query = useQuery(trpc.publishing.remaining.queryOptions({ planId, shared: true }));
  const everyoneOut = useQuery(trpc.publishing.out.queryOptions({ programId: useProgram().programId })).data ?? [];
  const here = new Set([...Object.values(roster), ...(query.data ?? []).map(({ id }) => id)]);
  // Someone in a month that shares these dates could be cover here, were they not out.
  const during = (time: Out): boolean => plan.grid.periods.some(({ from }) => time.from <= from && from <= time.to);
  const out = everyoneOut.filter((time) => here.has(time.person) || during(time));
  const [person, setPerson] = useState("");
  return (
    <>
      <Card title="Sick call" description="Find cover and publish it at once. Past shifts stay as they were.">
        <Loaded query={query}>
          {(people) => {
            if (!people.length) return <p className="text-muted">Every shift of this month is over.</p>;
            const sick = people.find(({ id }) => id === person);
            const theirs = out.filter((time) => time.person === person);
            return (
              <>
                <Field label="Who is out">
                  <Select value={sick?.id ?? ""} onChange={(event) => setPerson(event.target.value)}>
                    <option value="">Choose a resident</option>
                    <Options items={people} />
                  </Select>
                </Field>
                {sick && (
                  <Absence
                    key={sick.id}
                    sick={sick}
                    waiting={toCover(sick.shifts, theirs)}
                    onDone={() => setPerson((now) => (now === sick.id ? "" : now))}
                  />
                )}
              </>
            );
          }}
        </Loaded>
      </Card>
      {out.length > 0 && (
        <Card flush title="Out sick" description="No cover, swap or solve gives them a shift in that time.">
          <ul className="divide-y">
            {out.map((time) => {
              const shifts = query.data?.find(({ id }) => id === time.person)?.shifts ?? [];
              return (
                <OutLine
                  key={time.id}
                  time={time}
                  waiting={toCover(shifts, [time]).length}
                  onCover={() => setPerson(time.person)}
                  onBack={() => setPerson((now) => (now === time.person ? "" : now))}
                />
              );
            })}
          </ul>
        </Card>
      )}
    </>
  );
}

interface OutLineProps {
  time: Out;
  waiting: number;
  onCover(): void;
  onBack(): void;
}

function OutLine({ time, waiting, onCover, onBack }: OutLineProps): ReactNode {
  const { programId } = useProgram();
  const back = useMutation(useTRPC().publishing.back.mutationOptions({ onSuccess: onBack }));
  return (
    <li className="flex flex-wrap items-center gap-2 px-4 py-3">
      <span className="min-w-32 flex-1">
        <span className="block font-medium">{time.name}</span>
        <span className="block text-xs text-muted">{dateRange(time.from, time.to)}</span>
      </span>
      <span className="flex gap-2">
        {waiting > 0 && (
          <Button size="sm" variant="primary" onClick={onCover}>
            {counted(waiting, "shift")} to cover
          </Button>
        )}
        <Button size="sm" busy={back.isPending} onClick={() => back.mutate({ programId, absenceId: time.id })}>
          Back at work
        </Button>
      </span>
    </li>
  );
}

function Absence({
  sick: { id: person, shifts },
  waiting,
  onDone,
}: {
  sick: Remaining;
  waiting: Shifts;
  onDone(): void;
}): ReactNode {
  const [way, setWay] = useState<"cover" | "repair">("cover");
  const [chosen, setChosen] = useState(waiting[0] ?? shifts[0]);
  const [typed, setTyped] = useState<string>();
  const still = chosen && shifts.find((shift) => keyOf(shift) === keyOf(chosen));
  // Once that shift has gone, only another that they are out for may take its place unasked.
  const first = still ?? waiting[0];
  if (!first) {
    return (
      <Notice
        mood="good"
        actions={
          <Button size="sm" onClick={onDone}>
            Close
          </Button>
        }
      >
        {chosen && shiftSays(chosen)} is no longer theirs, and they have nothing else to cover.
      </Notice>
    );
  }
  const wanted = typed ?? waiting.at(-1)?.date ?? first.date;
  const until = isDate(wanted) && wanted > first.date ? wanted : first.date;
  const missed = shifts.slice(shifts.indexOf(first)).filter(({ date }) => date <= until);
  const here = missed.filter(({ planId }) => planId === first.planId);
  const call = { planId: first.planId, person, until };
  // The form stays while they have shifts to cover, and otherwise must not offer to cover their next one.
  const after = (covered: number) => (): void => void (missed.length > covered || onDone());
  const leaveOpen = (
    <LeaveOpen call={call} shift={first} more={here.length > 1} onDone={after(1)} onCover={() => setWay("cover")} />
  );
  return (
    <>
      <div className="grid gap-3 sm:grid-cols-[3fr_2fr]">
        <Field label="The first shift they miss">
          <Select
            value={shifts.indexOf(first)}
            onChange={(event) => {
              setChosen(shifts[Number(event.target.value)]);
              setTyped(undefined);
            }}
          >
            {shifts.map((shift, index) => (
              <option key={index} value={index}>
                {longDate(shift.date)}: {shift.name}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="Out through">
          <Input
            type="date"
            min={first.date}
            value={typed ?? until}
            onChange={(event) => setTyped(event.target.value)}
          />
        </Field>
      </div>
      <Segmented label="How to mend it" value={way} options={WAYS} onChange={(picked) => setWay(picked)} />
      {missed.length > 1 && (
        <p className="text-muted">
          They miss {counted(missed.length, "shift")}.{" "}
          {way === "cover"
            ? "Cover the first, and the next comes up."
            : here.length < missed.length && `This repairs the ${here.length} in one month, and then the rest come up.`}
        </p>
      )}
      {way === "cover" ? (
        <Covers
          key={keyOf(first)}
          call={{ ...call, shift: shiftId(first) }}
          onDone={after(1)}
          onRepair={() => setWay("repair")}
        />
      ) : (
        <Repair
          key={here.map(keyOf).join()}
          call={{ ...call, missed: here.map(shiftId) }}
          onDone={after(here.length)}
          lastResort={leaveOpen}
        />
      )}
    </>
  );
}
