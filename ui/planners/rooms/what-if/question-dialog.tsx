"use client";
import { useId, type ReactNode } from "react";
import type { Question } from "@/plans/rooms/what-ifs";
import { Button, Dialog } from "../../../kit";
import { ChoiceBlank, NumberBlank, Sentence, TextField } from "../../../setup";
import { WhenBlanks, WhereBlank, WhoBlank } from "../blanks";
import { useRooms } from "../use-rooms";

interface QuestionProps {
  question: Question;
  onChange(question: Question): void;
}

export function QuestionDialog({
  busy,
  onAsk,
  onClose,
  ...props
}: QuestionProps & { busy: boolean; onAsk(): void; onClose(): void }): ReactNode {
  const form = useId();
  const { question } = props;
  const lacking = question.kind === "loseRooms" && !(Number.isInteger(question.rooms) && question.rooms > 0);
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" form={form} variant="primary" busy={busy} disabled={lacking}>
        Find out
      </Button>
    </>
  );
  return (
    <Dialog
      size="md"
      title="What if…"
      description="The plan is solved as it is and with this change. Nothing in it changes unless you adopt the answer."
      {...{ footer, onClose }}
    >
      <form
        id={form}
        className="flex flex-col gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          onAsk();
        }}
      >
        <Details {...props} />
      </form>
    </Dialog>
  );
}

function Details({ question, onChange }: QuestionProps): ReactNode {
  const { people } = useRooms().plan.grid;
  const change = (fields: object): void => onChange({ ...question, ...fields });
  switch (question.kind) {
    case "loseRooms":
      return (
        <Sentence>
          We lose{" "}
          <NumberBlank
            whole
            label="Rooms lost"
            value={question.rooms || undefined}
            onChange={(rooms = 0) => change({ rooms })}
          />
          {question.rooms === 1 ? "room" : "rooms"} of{" "}
          <WhereBlank value={question} change={change} everything="each room type" />
          <WhenBlanks value={question} change={change} />
        </Sentence>
      );
    case "switches":
      return (
        <Sentence>
          <WhoBlank value={question} change={change} everything="All surgeons" /> can go from any of their room types to
          any other at midday
        </Sentence>
      );
    case "hire":
      return (
        <>
          <Sentence>
            We hire someone with the expertise, room types and half-days of
            <ChoiceBlank
              label="A surgeon like"
              options={people.map(({ id, name }) => ({ value: id, label: name }))}
              value={question.like}
              onChange={(like) => change({ like })}
            />
          </Sentence>
          <TextField
            label="Name (optional)"
            placeholder="New surgeon"
            value={question.name}
            onChange={(name) => change({ name })}
          />
        </>
      );
    default:
      return null;
  }
}
