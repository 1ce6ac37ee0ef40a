"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { listed } from "@/plans/shared/words";
import type { Ask } from "@/plans/time-off/asking";
import { Button, Dialog, ErrorNote, Field, Input, Select, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { AboutFields, type About } from "./about-fields";
import type { SheetProps } from "./whose";

/** What can be asked of a year without tapping a block. */
export function AskInYear({ sheet, whose, choice }: SheetProps & { choice?: string }): ReactNode {
  const [asking, setAsking] = useState<"any time" | "leave">();
  const service = sheet.choices.find(({ id }) => id === choice);
  const onClose = (): void => setAsking(undefined);
  return (
    <div className="flex flex-wrap gap-2">
      {service && <Button onClick={() => setAsking("any time")}>Ask for it at any time</Button>}
      {sheet.leaveOn.length > 0 && <Button onClick={() => setAsking("leave")}>Ask for days of leave</Button>}
      {asking === "any time" && service && <AnyTime sheet={sheet} whose={whose} service={service} onClose={onClose} />}
      {asking === "leave" && <DaysOfLeave sheet={sheet} whose={whose} onClose={onClose} />}
    </div>
  );
}

type DialogProps = SheetProps & { onClose(): void };

function AnyTime({ service, ...props }: DialogProps & { service: { id: string; name: string } }): ReactNode {
  const { periods } = props.sheet;
  const [first, setFirst] = useState(0);
  const [last, setLast] = useState(periods.length - 1);
  const options = periods.map(({ id, name }, index) => (
    <option key={id} value={index}>
      {name}
    </option>
  ));
  const ask = { periods: [periods[first]!.id, periods[Math.max(first, last)]!.id], choice: service.id, anyOne: true };
  return (
    <Asking {...props} title={`${service.name}, at any time`} ask={ask}>
      <p className="text-muted">It is granted if you have it in any one of these blocks.</p>
      <Field label="Earliest block">
        <Select value={first} onChange={({ target }) => setFirst(Number(target.value))}>
          {options}
        </Select>
      </Field>
      <Field label="Latest block">
        <Select value={Math.max(first, last)} onChange={({ target }) => setLast(Number(target.value))}>
          {options.slice(first)}
        </Select>
      </Field>
    </Asking>
  );
}

function DaysOfLeave(props: DialogProps): ReactNode {
  const { periods, leaveOn } = props.sheet;
  const [from, setFrom] = useState("");
  const [to, setTo] = useState("");
  const [start, end] = [periods[0]!, periods.at(-1)!];
  const ask = from ? { periods: [start.id], dates: { from, to: to || from } } : undefined;
  return (
    <Asking {...props} title="Days of leave" ask={ask}>
      <p className="text-muted">To grant it, the year must have you on {listed(leaveOn, "or")} then.</p>
      <div className="grid grid-cols-2 gap-3">
        <Field label="First date">
          <Input
            type="date"
            min={start.from}
            max={end.to}
            value={from}
            onChange={({ target }) => setFrom(target.value)}
          />
        </Field>
        <Field label="Last date" hint="Leave empty for one day.">
          <Input
            type="date"
            min={from || start.from}
            max={end.to}
            value={to}
            onChange={({ target }) => setTo(target.value)}
          />
        </Field>
      </div>
    </Asking>
  );
}

interface AskingProps extends DialogProps {
  title: string;
  /** Missing until the form is filled in. */
  ask?: Pick<Ask, "periods" | "choice" | "anyOne" | "dates">;
  children: ReactNode;
}

function Asking({ whose, title, ask, onClose, children }: AskingProps): ReactNode {
  const [about, setAbout] = useState<About>({ reason: "", importance: 2 });
  const onSuccess = (): void => {
    toast("Request sent");
    onClose();
  };
  const send = useMutation(useTRPC().timeOff.ask.mutationOptions({ meta: { inline: true }, onSuccess }));
  const submit = (): void => ask && send.mutate({ ...whose, ask: { ...ask, ...about } });
  const footer = (
    <Button
      variant="primary"
      size="lg"
      className="max-sm:w-full"
      disabled={!ask}
      busy={send.isPending}
      onClick={submit}
    >
      Send request
    </Button>
  );
  return (
    <Dialog title={title} onClose={onClose} footer={footer}>
      {children}
      <AboutFields about={about} onChange={setAbout} />
      <ErrorNote error={send.error} />
    </Dialog>
  );
}
