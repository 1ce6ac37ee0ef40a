import { plannerOf } from "@/plans";
import { operationsBetween } from "@/plans/difference";
import type { Operation } from "@/plans/operations";
import type { Identities, PersonRecord } from "@/plans/people/record";
import type { Problem } from "@/plans/problem";
import { sameValue } from "@/plans/shared/equal";
import type { Revision } from "./load";

interface Replacing {
  current: Revision;
  after: Problem;
  records: readonly PersonRecord[];
  /** Who people turn out to be. */
  identities: Identities;
  /** What the change's author said of that. */
  said?: Identities;
}

/**
 * Whoever takes another's place in a plan does not inherit their requests, with the private reasons, or their balance.
 * Where the change says outright that it is someone else, the rules and pins about the first go too.
 */
export function leavingWithReplaced({ current, after, records, identities, said = {} }: Replacing): Operation[] {
  const replaced = Object.keys(identities).filter((id) => {
    const was = records.find((record) => record.id === current.roster[id]);
    return was && !was.invented && identities[id] !== was.id;
  });
  if (!replaced.length) return [];
  const earlier = current.plan.problem.requests ?? [];
  const requests = after.requests?.filter(
    (request) => !replaced.includes(request.person) || !earlier.some((was) => sameValue(was, request)),
  );
  const people = after.people?.map((person) =>
    replaced.includes(person.id) ? { ...person, balance: undefined } : person,
  );
  const outright = replaced.filter((id) => said[id] === null);
  const { rules, pins } = outright.length ? plannerOf(current.plan.kind).withoutPeople(after, outright) : after;
  return operationsBetween(after, { ...after, people, requests, rules, pins });
}
