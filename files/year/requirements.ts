import { openProblem } from "@/plans";
import type { Selector } from "@/plans/problem";
import type { YearProblem, YearRule } from "@/plans/year";
import { firstOf, isBefore } from "@/plans/year/rules/before";
import { isCount } from "@/plans/year/rules/count";
import { declareTags } from "@/plans/year/setup/names";
import { isPlain, plainRule, prerequisiteIn, withPrerequisite, type Subject } from "@/plans/year/setup/plain-rules";
import { boundHeadings, wholeNumber } from "../import/counts";
import type { Field } from "../import/header";
import { Lookup, type Findable } from "../import/lookup";
import { LEVEL } from "../import/person-values";
import type { Row } from "../import/row";
import type { ImportRun } from "../import/run";
import { tableKind } from "../import/table";
import { alternatives, readBounds, SERVICE, serviceLookup } from "./cells";

const FIELDS: Field[] = [
  { ...SERVICE, help: "A service, several, or a group such as hard" },
  {
    ...{ id: "who", name: "Level", help: "PGY-1, seniors or a resident's name. Empty means everyone" },
    synonyms: [...LEVEL.synonyms!, "levels", "who", "for", "applies to"],
  },
  {
    ...{ id: "min", name: "Min blocks", required: ["max", "exactly", "after"], help: "For each resident" },
    synonyms: [...boundHeadings("min", ["blocks"]), "min", "minimum", "at least"],
  },
  {
    ...{ id: "max", name: "Max blocks", help: "For each resident. Empty is no limit" },
    synonyms: [...boundHeadings("max", ["blocks"]), "max", "maximum", "at most"],
  },
  { id: "exactly", name: "Blocks", synonyms: ["exactly", "number of blocks"] },
  {
    ...{ id: "window", name: "In any", help: "For spacing: so many blocks in a row. Empty means the whole year" },
    synonyms: ["window", "within", "in a row", "consecutive blocks"],
  },
  {
    id: "after",
    name: "Prerequisite",
    synonyms: ["prereq", "after", "only after"],
    help: 'A service that comes first, or "Wards or ICU"',
  },
  {
    id: "afterBlocks",
    name: "Prerequisite blocks",
    synonyms: ["prereq blocks"],
    help: "How many come first. Empty is 1",
  },
  {
    id: "overall",
    name: "Counts earlier years",
    synonyms: ["overall", "whole residency", "by graduation"],
    help: "Yes if the numbers are for their whole residency",
  },
];

const EVERYONE = /^(all|any|every(one|body)?)( (residents?|levels?))?$/i;

const groupsIn = (items: readonly Findable[], more: string[] = []): string[] => [
  ...new Set([...items.flatMap(({ tags }) => tags ?? []), ...more]),
];

/** The services with their groups, and the residents with their levels and programs. */
function choices(year: YearProblem): { services: Findable[]; people: Findable[] } {
  const { services = [], people = [] } = year;
  const levels = [1, 2, 3, 4, 5, 6, 7].map((level) => `pgy${level}`);
  const group = (tag: string): Findable => {
    const level = /^pgy(\d+)$/.exec(tag)?.[1];
    const aliases = level
      ? ["", "r", "level ", "year ", "pl"].map((word) => word + level)
      : [`${tag}s`, `${tag} services`];
    return { id: tag, name: level ? `PGY-${level}` : tag, aliases: level ? [...aliases, `${level}.0`] : aliases };
  };
  const withGroups = (items: Findable[], more: string[]): Findable[] => [
    ...items,
    ...groupsIn(items, more).flatMap((tag) => (items.some(({ id }) => id === tag) ? [] : group(tag))),
  ];
  return { services: withGroups(services, ["hard"]), people: withGroups(people, [...levels, "intern", "senior"]) };
}

/** The rules that this sheet can state. It replaces those, and leaves the rest alone. */
function isRequirement(rule: YearRule): boolean {
  const plainNames = (selector: Selector = []): boolean => selector.every((name) => !name.startsWith("!"));
  if (!plainNames(rule.who) || rule.disabled) return false;
  const named = (selector: Selector = []): boolean => selector.length > 0 && plainNames(selector);
  return isBefore(rule) ? named(firstOf(rule)) : isCount(rule) && isPlain(rule) && named(rule.services);
}

function read(rows: Row[], before: YearProblem, run: ImportRun): YearProblem {
  const found = choices(before);
  const selectable = new Lookup(found.services, "service or group", run);
  const people = new Lookup(found.people, "level or resident", run);
  const services = serviceLookup(before, run);
  const stated = new Map<string, Row>();
  let year = before;
  for (const row of rows) {
    const who = EVERYONE.test(row.text("who")) ? [] : row.many("who", people);
    const subject: Subject = {
      kind: "count",
      services: row.many("service", selectable),
      who,
      window: wholeNumber(row, "window") || undefined,
      overall: row.yes("overall"),
    };
    if (subject.window && subject.overall) row.fault("overall", "a spacing rule cannot count earlier years");
    if (!row.text("service")) row.fault("service", "the service is missing");
    if (!subject.services.length || (!who.length && row.text("who") && !EVERYONE.test(row.text("who")))) continue;

    const earlier = plainRule(year, subject);
    if (["min", "max", "exactly"].some((field) => row.text(field))) {
      year = readBounds(year, row, subject, row.text("exactly") ? ["exactly", "exactly"] : ["min", "max"]);
      const rule = plainRule(year, subject);
      const twice = rule && stated.get(rule.id);
      if (twice && (earlier?.min !== rule.min || earlier?.max !== rule.max))
        row.fault(undefined, `duplicate: this requirement is also in ${twice.where().place}, with other numbers`);
      if (rule) stated.set(rule.id, row);
    }
    const either = alternatives(row, "after", selectable);
    const min = wholeNumber(row, "afterBlocks");
    const isService = (name: string): boolean => before.services?.some(({ id }) => id === name) ?? false;
    for (const first of either
      ? [either]
      : row.many("after", selectable).map((name) => (isService(name) ? name : [name]))) {
      for (const then of row.many("service", services)) {
        year = withPrerequisite(year, first, then, who, min);
        stated.set(prerequisiteIn(year, { first, then, who, min })!.id, row);
      }
    }
  }
  return declareTags(withoutUnstated(year, stated, rows, run));
}

/** Removes what the sheet no longer has, among the kinds of rule for which it has a column. */
function withoutUnstated(year: YearProblem, stated: Map<string, Row>, rows: Row[], run: ImportRun): YearProblem {
  const has = (field: string): boolean => rows.some((row) => row.has(field));
  const couldState = (rule: YearRule): boolean =>
    isCount(rule)
      ? (rule.window ? has("window") : ["min", "max", "exactly"].some(has)) && (!rule.overall || has("overall"))
      : has("after") && (!isBefore(rule) || (rule.min ?? 1) === 1 || has("afterBlocks"));
  const opened = openProblem(declareTags({ ...year, requests: [] }));
  const says = (id: string): string => (opened.ok ? opened.value.says(id) : id);
  const goes = (rule: YearRule): boolean =>
    isRequirement(rule) && couldState(rule) && !stated.has(rule.id) && run.removes("rules", rule.id, says(rule.id));
  return { ...year, rules: year.rules?.filter((rule) => !goes(rule)) };
}

export const requirementsSheet = tableKind<YearProblem>({
  id: "requirements",
  name: "Requirements",
  hint: /requirement|curriculum|education/i,
  fields: FIELDS,
  read,
  rows({ problem }) {
    const { services, people } = choices(problem);
    const names = (items: Findable[], selector: Selector = [], joiner = "; "): string =>
      selector.map((name) => items.find(({ id }) => id === name)?.name ?? name).join(joiner);
    return (problem.rules ?? []).filter(isRequirement).map((rule) => ({
      who: names(people, rule.who),
      ...(isBefore(rule) && {
        service: names(services, [rule.then]),
        after: names(services, firstOf(rule), " or "),
        afterBlocks: rule.min,
      }),
      ...(isCount(rule) && {
        service: names(services, rule.services),
        min: rule.min,
        max: rule.max,
        window: rule.window,
        overall: rule.overall ? "Yes" : undefined,
      }),
    }));
  },
});
