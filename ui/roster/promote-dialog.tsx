"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { DAY } from "@/plans/shared/dates";
import { groupBy } from "@/plans/shared/lists";
import { counted, listed } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, Notice, Select, timeOf, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { levelName, type Person } from "./person";

type Fate = "moves" | "graduates" | "stays";

/** Most residencies last three years. One lasts longer if a later year has a whole class, not just a chief or two. */
function usualFate({ level, track }: Person, everyone: Person[]): Fate {
  const size = (year: number): number =>
    everyone.filter((other) => other.track === track && other.level === year).length;
  const year = level ?? 0;
  return year >= 3 && size(year + 1) * 2 <= size(year) ? "graduates" : "moves";
}

export function PromoteDialog(props: { people: Person[]; promotedAt: string | null; onClose(): void }): ReactNode {
  const { promotedAt, onClose } = props;
  const { programId } = useProgram();
  // As they were when this opened: the server refuses if someone else has promoted them since.
  const [{ people, now }] = useState(() => ({ people: props.people, now: Date.now() }));
  const [fates, setFates] = useState<Record<string, Fate>>({});
  const fateOf = (person: Person): Fate => fates[person.id] ?? usualFate(person, people);
  const [levelled, others] = [people.filter(({ level }) => level), people.filter(({ level }) => !level)];
  const moving = levelled
    .filter((person) => fateOf(person) === "moves")
    .map(({ id, level }) => ({ id, level: level! }));
  const graduating = levelled.filter((person) => fateOf(person) === "graduates").map(({ id }) => id);
  const promote = useMutation(
    useTRPC().roster.promote.mutationOptions({
      meta: { inline: true },
      onSuccess() {
        toast(`Promoted ${counted(moving.length, "resident")}`);
        onClose();
      },
    }),
  );
  return (
    <Dialog
      title="Promote for July"
      description="Everyone goes up a level, and graduates retire. Plans from July on take the new levels, and every earlier month and audit stays as it is."
      size="md"
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="primary"
            disabled={!moving.length && !graduating.length}
            busy={promote.isPending}
            onClick={() => promote.mutate({ programId, moving, graduating })}
          >
            Promote {moving.length} and retire {graduating.length}
          </Button>
        </>
      }
    >
      <ErrorNote error={promote.error} />
      {promotedAt && now - Date.parse(promotedAt) < 300 * DAY && (
        <Notice mood="warn">
          This was last done less than a year ago ({timeOf(promotedAt)}). Doing it again moves everyone up a second
          time.
        </Notice>
      )}
      {[...groupBy(levelled, ({ level }) => level!)]
        .sort(([a], [b]) => b - a)
        .map(([level, own]) => (
          <section key={level}>
            <h3 className="mb-1 font-semibold">{levelName(level)}</h3>
            <ul className="grid gap-x-8 gap-y-1 sm:grid-cols-2">
              {own.map((person) => (
                <li key={person.id} className="flex items-center justify-between gap-2">
                  <span className="truncate">{person.name}</span>
                  <Select
                    aria-label={person.name}
                    className="w-36 shrink-0"
                    value={fateOf(person)}
                    onChange={({ target }) => setFates({ ...fates, [person.id]: target.value as Fate })}
                  >
                    <option value="moves">To {levelName(level + 1)}</option>
                    <option value="graduates">Graduates</option>
                    <option value="stays">Stays {levelName(level)}</option>
                  </Select>
                </li>
              ))}
            </ul>
          </section>
        ))}
      {others.length > 0 && (
        <p className="text-muted">With no level, and so unchanged: {listed(others.map(({ name }) => name))}.</p>
      )}
    </Dialog>
  );
}
