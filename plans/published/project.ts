import { cellKey, type Entry, type GridPerson } from "../grid";
import type { Plan } from "../planner";
import { groupBy } from "../shared/lists";
import { capital } from "../shared/words";
import { placesOf, postKey, type Member, type Post, type Schedule, type ScheduleTally } from "./schedule";
import { spanOf } from "./times";

/**
 * What may be shown of a draft, copied field by field so that nothing new in a problem reaches residents unasked.
 * `rosterId` says who each of the plan's people is; `previous` is the version that this one replaces.
 */
export function projectSchedule(
  plan: Plan,
  entries: readonly Entry[],
  rosterId: (idInPlan: string) => string,
  previous?: Schedule,
): Schedule {
  const { grid, words, kind } = plan;
  const leave = plan.leaves?.()[0]?.choice;
  const daysOfLeave = plan.daysOfLeave?.(entries);
  return {
    ...{ kind, words, name: plan.problem.name || capital(words.plan.one) },
    from: grid.periods[0]!.from,
    to: grid.periods.at(-1)!.to,
    people: grid.people.map((person) => ({
      ...memberOf(plan, person, rosterId(person.id)),
      ...(daysOfLeave?.has(person.id) && { daysOfLeave: daysOfLeave.get(person.id) }),
    })),
    // A chief can call a set of days anything, a colleague's leave included.
    periods: grid.periods.map((period) => ({
      ...period,
      notes: period.notes.filter((note) => /^holidays?$/i.test(note)),
    })),
    choices: grid.choices.map(({ id, name, label, detail, tone, site, standby }) => ({
      id,
      name,
      label,
      detail,
      tone,
      ...(site && { site }),
      ...(standby && { standby }),
      ...(id === leave && { leave: true }),
    })),
    posts: postsOf(plan, entries, rosterId, previous),
    tallies: talliesOf(plan, entries, rosterId),
  };
}

/** To a resident a request is denied whether a chief said no or the schedule did. That tally goes last. */
function talliesOf(plan: Plan, entries: readonly Entry[], rosterId: (id: string) => string): ScheduleTally[] {
  const { metrics } = plan.check(entries);
  const refused = groupBy(
    plan.requests.filter(({ status }) => status === "denied"),
    ({ person }) => person,
  );
  return [...plan.metrics.slice(1), plan.metrics[0]!].flatMap(({ id, name, better }) => {
    const extra = (person: string): number => (id === "denied" ? (refused.get(person)?.length ?? 0) : 0);
    const each = Object.entries(metrics[id]?.each ?? {}).map(
      ([person, value]) => [rosterId(person), value + extra(person)] as const,
    );
    return each.length ? [{ id, name, better, each: Object.fromEntries(each) }] : [];
  });
}

function memberOf({ grid }: Plan, person: GridPerson, id: string): Member {
  const duties = grid.periods.flatMap((period) => {
    const marks = grid.marks({ person: person.id, period: period.id });
    const says = marks.filter((mark) => mark.kind === "duty" && !mark.personal).map((mark) => mark.says);
    return says.length ? [[period.id, says.join("; ")] as const] : [];
  });
  const { name, group, share, site } = person;
  return {
    id,
    idInPlan: person.id,
    name,
    group,
    ...(share && { share }),
    ...(site && { site }),
    duties: Object.fromEntries(duties),
  };
}

function postsOf(plan: Plan, entries: readonly Entry[], rosterId: (id: string) => string, previous?: Schedule): Post[] {
  const slotted = withSlots(
    entries.map((entry) => ({ ...entry, person: rosterId(entry.person) })),
    previous,
  );
  const anyone = plan.grid.people[0]?.id ?? "";
  const posts = new Map<string, Post>();
  const postAt = ({ period, choice }: Pick<Entry, "period" | "choice">): Post => {
    const key = postKey({ period, choice });
    if (!posts.has(key))
      posts.set(key, { period, choice, when: plan.when({ person: anyone, period, choice }), staff: [] });
    return posts.get(key)!;
  };
  for (const { person, amount, slot, ...post } of slotted) {
    postAt(post).staff.push({ person, slot, ...(amount === undefined ? {} : { amount }) });
  }
  for (const { others, ...post } of plan.grid.coverage(entries)) if (others?.length) postAt(post).others = others;
  const order = new Map(plan.grid.choices.map((choice, index) => [choice.id, index]));
  const start = (post: Post): number => spanOf(post.when, "UTC").start;
  return [...posts.values()].sort((a, b) => start(a) - start(b) || order.get(a.choice)! - order.get(b.choice)!);
}

/** An entry that was there before keeps its slot. A new one takes the lowest free slot, so 7a turned into 9a is one event. */
function withSlots(entries: Entry[], previous?: Schedule): (Entry & { slot: number })[] {
  const before = groupBy(previous ? placesOf(previous) : [], cellKey);
  return [...groupBy(entries, cellKey)].flatMap(([key, cell]) => {
    const kept = cell.map((entry) => before.get(key)?.find((place) => place.choice === entry.choice)?.slot);
    const taken = new Set<number>();
    const free = (): number => {
      let slot = 0;
      while (taken.has(slot) || kept.includes(slot)) slot++;
      return slot;
    };
    return cell.map((entry, index) => {
      const wanted = kept[index];
      const slot = wanted === undefined || taken.has(wanted) ? free() : wanted;
      taken.add(slot);
      return { ...entry, slot };
    });
  });
}
