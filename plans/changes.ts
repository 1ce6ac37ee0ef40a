import { FieldChanges, missingFrom, spaced } from "./field-changes";
import type { Plan } from "./planner";
import type { Person, Pin, Request, Rule } from "./problem";
import { sameValue } from "./shared/equal";
import { byId, isItemList, type Item } from "./shared/lists";
import { preferenceName } from "./shared/strength";
import { bounds, listed, uncapital } from "./shared/words";

interface Wording<T> {
  added(item: T): string;
  removed(item: T): string;
  changed(item: T, was: T): string[];
}

interface Revisions {
  before: Plan;
  after: Plan;
  fields: FieldChanges;
}

/** What differs in one item of a list, or with no `id` in one field of the problem. */
export interface Change {
  field: string;
  id?: string;
  says: string[];
}

/** They follow from the rest as often as not, so they are told last. */
const LAST = ["pins", "rules", "requests"];
const UNTOLD = ["assignments", "$schema"];

/** What differs between two revisions, in sentences. None gives the reason for a request. */
export const describeChanges = (before: Plan, after: Plan): string[] =>
  listChanges(before, after).flatMap(({ says }) => says);

export function listChanges(before: Plan, after: Plan): Change[] {
  const revisions = { before, after, fields: new FieldChanges(before.problem, after.problem) };
  const keys = Object.keys({ people: [], ...before.problem, ...after.problem });
  return [...keys.filter((field) => ![...LAST, ...UNTOLD].includes(field)), ...LAST]
    .flatMap((field): Change[] => {
      const [was, now]: unknown[] = [Reflect.get(before.problem, field), Reflect.get(after.problem, field)];
      const [old, next] = [was ?? [], now ?? []];
      if (isItemList(old) && isItemList(next)) return compareLists(field, old, next, wordingOf(field, revisions));
      return [{ field, says: revisions.fields.between({ [field]: was }, { [field]: now }) }];
    })
    .filter(({ says }) => says.length);
}

function compareLists(field: string, before: Item[], after: Item[], wording: Wording<Item>): Change[] {
  const [old, now] = [byId(before), byId(after)];
  const staying = (items: Item[]): string[] => items.flatMap(({ id }) => (old.has(id) && now.has(id) ? id : []));
  const reordered = !LAST.includes(field) && !sameValue(staying(before), staying(after));
  return [
    ...before.filter(({ id }) => !now.has(id)).map((item) => ({ field, id: item.id, says: [wording.removed(item)] })),
    ...after.map((item) => {
      const was = old.get(item.id);
      const says = !was ? [wording.added(item)] : sameValue(was, item) ? [] : wording.changed(item, was);
      return { field, id: item.id, says };
    }),
    { field, says: reordered ? [`Reordered the ${spaced(field)}`] : [] },
  ];
}

function wordingOf(field: string, revisions: Revisions): Wording<Item> {
  if (field === "pins") return pinWording(revisions);
  if (field === "rules") return ruleWording(revisions);
  if (field === "requests") return requestWording(revisions);
  if (field === "people") return personWording(revisions);
  const { fields } = revisions;
  const noun = spaced(field).replace(/ies$/, "y").replace(/s$/, "");
  const title = (item: Item): string =>
    !item.name && "person" in item ? `the ${noun} of ${fields.words(item.person)}` : `the ${noun} “${nameOf(item)}”`;
  return {
    added: (item) => `Added ${title(item)}`,
    removed: (item) => `Removed ${title(item)}`,
    changed: (item, was) => [...renamed(title(was), item, was), ...fields.between(was, item, title(item), ["name"])],
  };
}

const nameOf = (item: Item): string => item.name || item.id;
const renamed = (title: string, item: Item, was: Item, to = `“${nameOf(item)}”`): string[] =>
  (item.name || "") === (was.name || "") ? [] : [`Renamed ${title} to ${to}`];
const switched = (title: string, item: Pin | Rule, was: Pin | Rule): string[] =>
  !item.disabled === !was.disabled ? [] : [`Switched ${item.disabled ? "off" : "on"} ${title}`];

function personWording({ before, after, fields }: Revisions): Wording<Person> {
  const scheduled = ({ grid }: Plan, id: string): boolean => grid.people.some((person) => person.id === id);
  return {
    added: (person) => `Added ${nameOf(person)}${scheduled(after, person.id) ? "" : ", who is not scheduled here"}`,
    removed: (person) => `Removed ${nameOf(person)}`,
    changed(person, was) {
      const [name, plan] = [nameOf(person), after.words.plan.one];
      const [had, has] = [scheduled(before, person.id), scheduled(after, person.id)];
      if (had && !has) return [`Took ${name} off this ${plan}`];
      return [
        ...renamed(nameOf(was), person, was, name),
        ...(has && !had ? [`Put ${name} on this ${plan}`] : []),
        ...fields.between(was, person, name, ["name", "scheduled"]),
      ];
    },
  };
}

function pinWording({ before, after, fields }: Revisions): Wording<Pin> {
  return {
    added: ({ id }) => `Pinned ${uncapital(after.says(id))}`,
    removed: ({ id }) => `Removed the pin “${before.says(id)}”`,
    changed(pin, was) {
      const [old, now] = [before.says(pin.id), after.says(pin.id)];
      const title = `the pin “${now}”`;
      const others = fields.between(was, pin, title, ["name", "disabled"]);
      if (pin.name || was.name || old === now)
        return [...switched(title, pin, was), ...renamed(`the pin “${old}”`, pin, was, `“${now}”`), ...others];
      const onlyBounds = sameValue({ ...was, min: pin.min, max: pin.max, disabled: pin.disabled }, pin);
      const earlier = onlyBounds ? bounds(was.min, was.max) : `“${old}”`;
      return [...switched(title, pin, was), `Pinned ${uncapital(now)}, in place of ${earlier}`];
    },
  };
}

function ruleWording({ before, after, fields }: Revisions): Wording<Rule> {
  const [old, now] = [byId(before.rules), byId(after.rules)];
  const titleIn = (plan: Plan, { id, weight }: Rule): string =>
    `the ${weight ? "preference" : "rule"} “${plan.says(id)}”`;
  const exceptions = (rule: Rule): unknown[] => ("except" in rule && Array.isArray(rule.except) ? rule.except : []);
  const some = (list: unknown[]): string =>
    `${list.length > 1 ? "exceptions" : "an exception"} ${listed(
      list.map((one) => fields.words(one)),
      "and",
      4,
    )}`;

  function weighed(rule: Rule, was: Rule): string[] {
    const [from, to, name] = [was.weight || 0, rule.weight || 0, `“${after.says(rule.id)}”`];
    if (from === to) return [];
    if (from && to) return [`Changed ${name} from a ${preferenceName(from)} to a ${preferenceName(to)}`];
    return [to ? `Made the rule ${name} a ${preferenceName(to)}` : `Made the preference ${name} a rule`];
  }

  return {
    added: (rule) => `Added ${titleIn(after, rule)}`,
    removed: (rule) => `Removed ${titleIn(before, rule)}`,
    changed(rule, was) {
      const [title, meant, means] = [titleIn(after, rule), old.get(rule.id)!.meaning, now.get(rule.id)!.meaning];
      const others = fields.between(was, rule, title, ["name", "disabled", "weight", "except"]);
      const reworded = rule.name ? `${title} from “${meant}”` : `the ${rule.weight ? "preference" : "rule"} “${meant}”`;
      // A sentence that cuts a long list short may hide the very thing that changed.
      const shows = others.length && meant !== means && !/ \d+ more\b/.test(meant + means);
      const added = missingFrom(exceptions(was), exceptions(rule));
      const removed = missingFrom(exceptions(rule), exceptions(was));
      return [
        ...switched(title, rule, was),
        ...renamed(titleIn(before, was), rule, was, `“${after.says(rule.id)}”`),
        ...weighed(rule, was),
        ...(shows ? [`Changed ${reworded} to “${means}”`] : others),
        ...(removed.length ? [`Removed ${some(removed)} from ${title}`] : []),
        ...(added.length ? [`Added ${some(added)} to ${title}`] : []),
      ];
    },
  };
}

function requestWording({ before, after, fields }: Revisions): Wording<Request> {
  const DECIDED = { open: "Reopened", granted: "Granted", denied: "Denied" };
  return {
    added: ({ id, status = "open" }) => `Added the ${status === "open" ? "" : `${status} `}request: ${after.says(id)}`,
    removed: ({ id }) => `Removed the request: ${before.says(id)}`,
    changed(request, was) {
      const { id, status = "open" } = request;
      const [old, now] = [before.says(id), after.says(id)];
      const about = (one: Request): object => ({ importance: one.importance ?? 2, reason: one.reason });
      const others = fields.between(was, request, `the request “${now}”`, ["status", "importance", "reason"]);
      return [
        ...(others.length && old !== now ? [`Changed the request “${old}” to “${now}”`] : others),
        ...(status === (was.status ?? "open") ? [] : [`${DECIDED[status]} the request: ${now}`]),
        ...fields.between(about(was), about(request), `the request “${now}”`),
      ];
    },
  };
}

/** At most `most` sentences, the last counting the rest. */
export function firstFew(changes: readonly string[], most = 8): string[] {
  return changes.length <= most
    ? [...changes]
    : [...changes.slice(0, most - 1), `${changes.length - most + 1} more changes`];
}
