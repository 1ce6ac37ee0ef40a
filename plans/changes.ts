import type { Plan } from "./planner";
import type { Pin, Request, Rule } from "./problem";
import { sameValue } from "./shared/equal";
import { byId } from "./shared/lists";
import { uncapital } from "./shared/words";

interface Wording<T> {
  added(item: T): string;
  removed(item: T): string;
  changed(item: T, was: T): string;
}

function compareLists<T extends { id: string }>(before: T[] = [], after: T[] = [], wording: Wording<T>): string[] {
  const [old, now] = [byId(before), byId(after)];
  return [
    ...after.flatMap((item) => {
      const was = old.get(item.id);
      return !was ? [wording.added(item)] : sameValue(was, item) ? [] : [wording.changed(item, was)];
    }),
    ...before.filter((item) => !now.has(item.id)).map(wording.removed),
  ];
}

const FIELD_NAMES: Record<string, string> = {
  from: "first date",
  to: "last date",
  days: "named days",
  history: "shifts carried over from last month",
};
const TOLD_APART = ["pins", "rules", "requests", "people", "metrics", "assignments"];

/** What differs between two revisions, in sentences. None gives the reason for a request. */
export function describeChanges(before: Plan, after: Plan): string[] {
  const [old, now] = [before.problem, after.problem];
  const switched = (what: string, item: Pin | Rule, was: Pin | Rule): string | false =>
    !item.disabled !== !was.disabled && `Switched ${item.disabled ? "off" : "on"} the ${what} “${after.says(item.id)}”`;
  const exceptions = (rule: Rule): unknown => Reflect.get(rule, "except");
  const decided = ({ id, status = "open" }: Request): string =>
    `${{ open: "Reopened", granted: "Granted", denied: "Denied" }[status]} the request: ${after.says(id)}`;
  const nameOf = (item: { id: string; name?: string }): string => item.name || item.id;

  const fields = [...new Set([...Object.keys(old), ...Object.keys(now)])]
    .filter((field) => !TOLD_APART.includes(field) && !sameValue(Reflect.get(old, field), Reflect.get(now, field)))
    .map(
      (field) => `Changed the ${FIELD_NAMES[field] ?? field.replace(/[A-Z]/g, (upper) => ` ${upper.toLowerCase()}`)}`,
    );
  return [
    ...compareLists(old.pins, now.pins, {
      added: ({ id }) => `Pinned ${uncapital(after.says(id))}`,
      removed: ({ id }) => `Removed the pin “${before.says(id)}”`,
      changed: (pin, was) => switched("pin", pin, was) || `Pinned ${uncapital(after.says(pin.id))}`,
    }),
    ...compareLists(old.rules, now.rules, {
      added: ({ id, weight }) => `Added the ${weight ? "preference" : "rule"} “${after.says(id)}”`,
      removed: ({ id, weight }) => `Removed the ${weight ? "preference" : "rule"} “${before.says(id)}”`,
      changed: (rule, was) =>
        switched("rule", rule, was) ||
        `Changed the ${sameValue(exceptions(rule), exceptions(was)) ? "" : "exceptions to the "}rule “${after.says(rule.id)}”`,
    }),
    ...compareLists(old.requests, now.requests, {
      added: ({ id }) => `Added the request: ${after.says(id)}`,
      removed: ({ id }) => `Removed the request: ${before.says(id)}`,
      changed: (request, was) =>
        (request.status ?? "open") === (was.status ?? "open")
          ? `Changed the request: ${after.says(request.id)}`
          : decided(request),
    }),
    ...compareLists(old.people, now.people, {
      added: (person) => `Added ${nameOf(person)}`,
      removed: (person) => `Removed ${nameOf(person)}`,
      changed: (person) => `Changed the details of ${nameOf(person)}`,
    }),
    ...compareLists(old.metrics, now.metrics, {
      added: (metric) => `Added the metric “${nameOf(metric)}”`,
      removed: (metric) => `Removed the metric “${nameOf(metric)}”`,
      changed: (metric) => `Changed the metric “${nameOf(metric)}”`,
    }),
    ...fields,
  ];
}

/** At most `most` sentences, the last counting the rest. */
export function firstFew(changes: readonly string[], most = 8): string[] {
  return changes.length <= most
    ? [...changes]
    : [...changes.slice(0, most - 1), `${changes.length - most + 1} more changes`];
}
