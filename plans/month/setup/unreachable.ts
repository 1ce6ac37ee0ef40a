import { BUILT_IN, type Row } from "@/engine/model/types";
import type { Plan } from "../../planner";
import type { Selector } from "../../problem";
import { shortDate } from "../../shared/dates";
import { groupBy } from "../../shared/lists";
import { splitSelector } from "../../shared/names";
import { listed } from "../../shared/words";
import type { Outlook, Warning } from "./supply";

export const onDates = (dates: string[]): string => listed([...new Set(dates)].map(shortDate), "and", 5);

/** ", because of “Conference”", or nothing. */
export function becauseOf(plan: Plan, ids: readonly string[]): string {
  const named = ids.map((id) => {
    if (id === BUILT_IN) return "the shifts carried over from last month";
    return `${plan.requests.some((request) => request.id === id) ? "the granted request " : ""}“${plan.says(id)}”`;
  });
  return named.length ? `, because of ${listed(named, "and", 3)}` : "";
}

/** A warning for each rule or pin that asks for more than is open to it, with what is missing or in the way. */
export function unreachable(outlook: Outlook): Warning[] {
  const { plan, short, closers } = outlook;
  const { people, periods, choices } = plan.grid;
  const inTheWay = (rows: Row[]): string[] => closers(rows.flatMap(({ sum }) => sum.vars));
  // Dates with nobody on rotation are told apart from those that a rule blocks.
  const groups = groupBy(
    short.map(({ row }) => row),
    (row) => `${row.label.id}\n${inTheWay([row]).length > 0}`,
  );
  return [...groups.values()].map((rows) => {
    const { id } = rows[0]!.label;
    const spots = rows.map(({ label: { person = -1, period = -1, choice = -1 } }) => ({
      person: people[person]?.id,
      period: periods[period]?.id,
      choice: choices[choice]?.id,
    }));
    const names = listed(
      [...new Set(rows.flatMap(({ label: { person = -1 } }) => people[person]?.name ?? []))],
      "and",
      4,
    );
    const dates = onDates(spots.flatMap(({ period }) => period ?? []));
    const blocking = inTheWay(rows);
    const missing = nothingMatches(outlook, id);
    const shifts = listed(
      [...new Set(rows.flatMap(({ label: { choice = -1 } }) => choices[choice]?.name ?? []))],
      "and",
      4,
    );
    const about = names || (blocking.length ? shifts : "");
    const where = missing ? "" : `${about && ` for ${about}`}${dates && ` on ${dates}`}`;
    const says = `“${plan.says(id)}” cannot hold${where}: ${missing ?? tooFew(outlook, id, blocking)}.`;
    return { says, certain: true, ids: [...new Set([id, ...blocking])].filter((each) => each !== BUILT_IN), spots };
  });
}

/** A rule's own selectors, or those of the metric that a pin is on. */
function selectorsOf({ problem }: Outlook["plan"], id: string): { who?: Selector; shifts?: Selector } {
  const pin = problem.pins?.find((each) => each.id === id);
  const item = pin
    ? problem.metrics?.find((each) => each.id === pin.metric)
    : problem.rules?.find((each) => each.id === id);
  return {
    who: item && "who" in item ? item.who : undefined,
    shifts: item && "shifts" in item ? item.shifts : undefined,
  };
}

const quoted = (tags: string[]): string =>
  listed(
    tags.map((tag) => `“${tag}”`),
    "or",
  );

/** Why a rule is about no resident, or no shift, at all. */
function nothingMatches({ plan, context }: Outlook, id: string): string | undefined {
  const { who, shifts } = selectorsOf(plan, id);
  const { people } = context.names;
  if (!context.who(who).length) {
    const { plain } = splitSelector(who);
    if (!plain.length || context.who(plain).length) return "it leaves out every resident";
    const [tags, named] = [plain.filter(people.isTag), plain.filter((name) => !people.isTag(name))];
    return listed([
      ...(tags.length ? [`no resident in this month has the tag ${quoted(tags)}`] : []),
      ...(named.length
        ? [`${listed(named.map(people.nameOf))} ${named.length > 1 ? "are" : "is"} not scheduled in it`]
        : []),
    ]);
  }
  const { plain } = splitSelector(shifts);
  return plain.length && !context.which(plain).size ? `no shift has the tag ${quoted(plain)}` : undefined;
}

function tooFew({ plan, context }: Outlook, id: string, blocking: string[]): string {
  const because = becauseOf(plan, blocking);
  if (!plan.rules.some((rule) => rule.id === id && rule.loosening.staffs))
    return because ? `too few shifts are open to them${because}` : "too few such shifts fall within their dates";
  const { plain } = splitSelector(selectorsOf(plan, id).who);
  const tagged = plain.length && plain.every(context.names.people.isTag) ? ` with the tag ${quoted(plain)}` : "";
  return `too few residents${tagged} are ${because ? `free to work${because}` : "on rotation then"}`;
}
