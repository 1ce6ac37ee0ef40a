"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { dayNumber, weekdayOf } from "@/plans/shared/dates";
import { counted } from "@/plans/shared/words";
import { asksForTimeOff } from "@/plans/time-off/asking";
import { traitsOf } from "@/plans/traits";
import { Button, Checkbox, Dialog, ErrorNote, Field, Notice, Options, Select, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { AboutFields, type About } from "./about-fields";
import { crowdOn, type Sheet, type SheetProps } from "./whose";
import { HoursFields, WISHES, WishFields, wishOf, type Wishing } from "./wish-fields";

type Period = Sheet["periods"][number];

/** The same half of the same weekday. */
const weekly = (a: Period, b: Period): boolean =>
  weekdayOf(dayNumber(a.from)) === weekdayOf(dayNumber(b.from)) &&
  a.id.slice(a.from.length) === b.id.slice(b.from.length);

export function AskDialog({
  sheet,
  whose,
  choice,
  first,
  onClose,
}: SheetProps & { choice?: string; first: string; onClose(): void }): ReactNode {
  const timeOff = asksForTimeOff(sheet);
  const offered = sheet.periods.filter(
    ({ away, choices }) => !away && (choice === undefined || choices.includes(choice)),
  );
  const later = offered.slice(
    Math.max(
      0,
      offered.findIndex(({ id }) => id === first),
    ),
  );
  const [last, setLast] = useState(first);
  const [everyWeek, setEveryWeek] = useState(false);
  const [wishing, setWishing] = useState<Wishing>({ kind: "off" });
  const [about, setAbout] = useState<About>({ reason: "", importance: 2 });
  const onSuccess = (): void => {
    toast("Request sent");
    onClose();
  };
  const send = useMutation(useTRPC().timeOff.ask.mutationOptions({ meta: { inline: true }, onSuccess }));
  const [start] = later;
  if (!start) return null;

  const chosen = everyWeek
    ? offered.filter((period) => weekly(period, start))
    : later.slice(0, later.findIndex(({ id }) => id === last) + 1);
  const periods = timeOff ? [first, last] : chosen.map(({ id }) => id);
  const ask = { periods, choice, ...wishOf(sheet, wishing), ...about };
  const what = timeOff ? WISHES[wishing.kind].title : sheet.choices.find(({ id }) => id === choice)?.name;
  const footer = (
    <Button
      variant="primary"
      size="lg"
      className="max-sm:w-full"
      busy={send.isPending}
      onClick={() => send.mutate({ ...whose, ask })}
    >
      Send request
    </Button>
  );
  return (
    <Dialog title={`${what}: ${start.name}`} onClose={onClose} footer={footer}>
      {timeOff && <WishFields sheet={sheet} value={wishing} onChange={setWishing} />}
      {traitsOf(sheet.kind).weeklyRequests ? (
        <Checkbox label="Every week" checked={everyWeek} onChange={(event) => setEveryWeek(event.target.checked)} />
      ) : (
        <Field label={`Last ${sheet.words.period.one}`}>
          <Select value={last} onChange={(event) => setLast(event.target.value)}>
            <Options items={later} />
          </Select>
        </Field>
      )}
      {timeOff && wishing.kind === "off" && (
        <HoursFields value={wishing} onChange={setWishing} oneDate={last === first} />
      )}
      {["off", "leave"].includes(wishing.kind) && <Crowded sheet={sheet} periods={chosen} choice={choice} />}
      <AboutFields about={about} onChange={setAbout} />
      <ErrorNote error={send.error} />
    </Dialog>
  );
}

function Crowded({ sheet, periods, choice }: { sheet: Sheet; periods: Period[]; choice?: string }): ReactNode {
  const [worst] = periods
    .flatMap(({ id, name }) => [crowdOn(sheet, id, choice) ?? []].flat().map((crowd) => ({ ...crowd, name })))
    .sort((a, b) => Number(b.level === "full") - Number(a.level === "full") || b.others - a.others);
  if (!worst) return null;
  return (
    <Notice mood="warn" title={`${worst.name} is already crowded`}>
      {counted(worst.others, "colleague")} asked for it.{" "}
      {worst.level === "full"
        ? "With yours, not all can be granted."
        : "You can still ask, but not all may be granted."}
    </Notice>
  );
}
