import { openMonth, type Month, type MonthPerson, type MonthRequest } from "../../month";
import { findPerson } from "../../month/setup/history";
import { datesIn, rangeName, type Dates } from "../../month/setup/month-dates";
import { movedMonth } from "../../month/setup/next-month";
import { withLeadIn } from "../../month/setup/lead-in";
import { keepingTags, withoutNames } from "../../month/setup/references";
import { supplyOf } from "../../month/setup/supply";
import { trainingOf, withTraining } from "../../month/setup/training";
import type { Plan } from "../../planner";
import type { Person } from "../../problem";
import { addDays } from "../../shared/dates";
import type { Posting } from "./roster";

/** A new month with a pattern's shifts and standing rules, and a roster from the year. */
export function monthFor(pattern: Plan<Month>, { from, to }: Dates, postings: Posting[], leadDays: number): Month {
  const moved = movedMonth(pattern, { from: addDays(from, -leadDays), to });
  // A set of the pattern's last few days stands for the time after its interns have left.
  const isTail = (names: string[]): boolean => {
    const range = names.length === 1 ? datesIn(names[0]!) : undefined;
    return range?.to === pattern.problem.to && range.from < range.to && range.from >= addDays(range.to, -7);
  };
  const tail = leadDays ? [rangeName({ from: addDays(to, 1 - leadDays), to })] : [];
  const tails = Object.entries(pattern.problem.days ?? {}).flatMap(([name, set]) =>
    isTail(set) ? [[name, tail]] : [],
  );
  const days = tails.length ? { ...moved.days, ...Object.fromEntries(tails) } : moved.days;
  const known = postings.map((posting) => ({
    ...posting,
    clinic: posting.clinic ?? clinicIn(pattern.problem, posting),
  }));
  return withLeadIn(withRoster({ ...moved, days }, known, []), from);
}

const clinicIn = ({ people = [] }: Month, person: Person): string[] | undefined =>
  findPerson(people, person)?.days?.clinic;

/** The month with these postings in it and without those `gone`. Everyone else, such as a visitor, stays as they are. */
export function withRoster(before: Month, postings: Posting[], gone: Person[]): Month {
  const from = postings.reduce((first, { dates }) => (dates[0]!.from < first ? dates[0]!.from : first), before.from);
  const leaving = gone.flatMap((person) => findPerson(before.people ?? [], person) ?? []);
  const hasHistory = ({ id }: MonthPerson): boolean => before.history?.some(({ person }) => person === id) ?? false;
  const month = withoutNames(
    { ...before, from },
    { people: leaving.filter((each) => !hasHistory(each)).map(({ id }) => id) },
  );
  const people = (month.people ?? []).map((person) =>
    leaving.some(({ id }) => id === person.id) ? { ...person, scheduled: false } : person,
  );
  let requests = month.requests?.filter(({ person }) => !leaving.some(({ id }) => id === person));
  const taken = new Set([...(month.tags ?? []), ...people.flatMap(({ id, tags = [] }) => [id, ...tags])]);
  const placed = new Set<MonthPerson>();

  for (const posting of postings) {
    const known = findPerson(
      people.filter((person) => !placed.has(person)),
      posting,
    );
    let id = known?.id ?? posting.id;
    for (let count = 2; !known && taken.has(id); count++) id = `${posting.id}-${count}`;
    taken.add(id);
    const person = resident(month, posting, { ...known, id });
    placed.add(person);
    if (known) people[people.indexOf(known)] = person;
    else people.push(person);
    const others = requests?.filter((request) => request.person !== id || !isFromYear(request));
    const away = [...timeElsewhere(id, posting), ...daysOfLeave(id, posting)];
    requests = away.length ? [...(others ?? []), ...away] : others;
  }
  return keepingTags(before, { ...month, people, requests });
}

function resident(month: Month, { name, email, tags, clinic, dates }: Posting, known: MonthPerson): MonthPerson {
  const { scheduled: _scheduled, ...kept } = known;
  const settled = month.history?.filter(({ person }) => person === known.id).map(({ date }) => addDays(date, 1)) ?? [];
  const from = [dates[0]!.from, ...settled].sort().at(-1)!;
  const to = [dates.at(-1)!.to, from].sort()[1]!;
  const days = clinic ? { ...known.days, clinic } : known.days;
  const [theirs, ours] = [trainingOf({ id: known.id, tags }), trainingOf(known)];
  const training = {
    program: theirs.program ?? ours.program,
    level: theirs.level,
    groups: [...theirs.groups, ...ours.groups],
  };
  return withTraining({ ...kept, name, email: email ?? known.email, from, to, days }, training, month);
}

const ELSEWHERE = "On another service";
const YEAR_LEAVE = "year-leave";

const isFromYear = ({ id, reason }: MonthRequest): boolean => reason === ELSEWHERE || id.startsWith(`${YEAR_LEAVE}-`);

const daysOfLeave = (person: string, { leave = [] }: Posting): MonthRequest[] =>
  leave.map(({ from, to }, index) => ({
    id: `${YEAR_LEAVE}-${person}-${index + 1}`,
    person,
    status: "granted",
    leave: true,
    from,
    to,
  }));

/** A month gives a person one run of dates, so a gap in it becomes granted time off. */
const timeElsewhere = (person: string, { dates }: Posting): MonthRequest[] =>
  dates.slice(1).map(({ from }, index) => ({
    ...{ id: `elsewhere-${person}-${index + 1}`, person, status: "granted", reason: ELSEWHERE },
    ...{ from: addDays(dates[index]!.to, 1), to: addDays(from, -1) },
  }));

/** Why a month's roster plainly cannot staff it. It counts, and does not search. */
export function shortfalls(month: Month): string[] {
  if (!month.people?.length) return ["Nobody is on the service."];
  return supplyOf(openMonth(month)).warnings.flatMap(({ certain, says }) => (certain ? says : []));
}
