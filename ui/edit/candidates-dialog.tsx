"use client";
import { useEffect, useState, type ReactNode } from "react";
import type { Entry } from "@/plans/grid";
import { candidatesFor, type Candidate, type Slot } from "@/plans/review/candidates";
import { byId } from "@/plans/shared/lists";
import { Button, Dialog, Spinner } from "../kit";
import { useBench } from "../workbench/bench";

const SLICE_MS = 30;

const firstOf = ([first = "", ...more]: string[]): string => first + (more.length ? ` (and ${more.length} more)` : "");

/** Tries everyone, a slice at a time, so that the page answers while two hundred people are checked. */
function useCandidates(slot: Slot): { tried: Candidate[]; done: boolean } {
  const { plan, entries } = useBench();
  const [state, setState] = useState({ tried: [] as Candidate[], done: false });
  useEffect(() => {
    const tryPerson = candidatesFor(plan, entries, slot);
    const people = plan.grid.people.filter(({ id }) => id !== slot.person);
    const tried: Candidate[] = [];
    const slice = (): void => {
      const until = performance.now() + SLICE_MS;
      while (tried.length < people.length && performance.now() < until) tried.push(tryPerson(people[tried.length]!.id));
      setState({ tried: [...tried], done: tried.length === people.length });
      if (tried.length < people.length) timer = setTimeout(slice);
    };
    let timer = setTimeout(slice);
    return () => clearTimeout(timer);
  }, [plan, entries, slot]);
  return state;
}

export function CandidatesDialog({
  slot,
  onWhyNot,
  onClose,
}: {
  slot: Slot;
  onWhyNot(wanted: Entry[]): void;
  onClose(): void;
}): ReactNode {
  const { plan, edits } = useBench();
  const { tried, done } = useCandidates(slot);
  const { grid } = plan;
  const people = byId(grid.people);
  const give = (entries: Entry[]): void => {
    edits.change(entries);
    onClose();
  };
  const groups = [
    {
      title: "Could take it",
      candidates: tried.filter(({ rules }) => !rules.length).toSorted((a, b) => a.softer.length - b.softer.length),
    },
    { title: "Cannot, as the draft stands", candidates: tried.filter(({ rules }) => rules.length) },
  ];
  const title = `Who could take ${byId(grid.choices).get(slot.choice)?.name} on ${byId(grid.periods).get(slot.period)?.name}?`;
  return (
    <Dialog
      size="md"
      title={title}
      description={slot.person ? `${people.get(slot.person)?.name} has it now.` : "It is open now."}
      onClose={onClose}
    >
      {groups.map(({ title, candidates }) => (
        <section key={title} aria-label={title}>
          <h3 className="border-b pb-1 text-xs font-medium text-muted">{title}</h3>
          {done && !candidates.length && <p className="py-2 text-muted">Nobody.</p>}
          <ul>
            {candidates.map(({ person, rules, softer, entries, wanted }) => (
              <li key={person} className="flex items-center gap-3 border-b py-1.5 last:border-b-0">
                <div className="min-w-0 flex-1">
                  <p className="font-medium">{people.get(person)?.name}</p>
                  <p className={`text-xs ${rules.length ? "text-muted" : "text-warn"}`}>
                    {firstOf(rules.length ? rules : softer)}
                  </p>
                </div>
                {entries && wanted && (
                  <Button size="sm" onClick={() => (rules.length ? onWhyNot(wanted) : give(entries))}>
                    {rules.length ? "Find a way" : grid.several ? "Give it" : "Trade"}
                  </Button>
                )}
              </li>
            ))}
          </ul>
        </section>
      ))}
      {!done && <Spinner label="Checking everyone" />}
    </Dialog>
  );
}
