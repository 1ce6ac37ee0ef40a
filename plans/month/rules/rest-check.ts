import { HOUR } from "../../shared/dates";
import { span } from "../../shared/lists";
import type { Finding } from "../../shared/parts";
import { counted, figure, uncapital } from "../../shared/words";
import type { Context } from "../context";
import { dutyPeriods, isSlot, workOf, type DutyPeriod, type Work } from "../duty-periods";
import type { Resident } from "../residents";
import type { Schedule } from "../schedule";
import { daysName, slotBriefly } from "../sentences";
import type { RestTerms } from "./rest-terms";

export function checkRest(context: Context, terms: RestTerms, schedule: Schedule, resident: Resident): Finding[] {
  const { rule, after, restedAt } = terms;
  const slots = schedule.withHistory(resident);
  const added = new Set<Work>(schedule.of(resident));
  const inRuns = new Set(slots.flatMap(({ day, shift }) => (after.has(shift) ? day : [])));
  const endsRun = ({ day }: Work): boolean =>
    !rule.afterRun ||
    (!inRuns.has(day + 1) && span(day - rule.afterRun + 1, day - 1).every((each) => inRuns.has(each)));
  const periods = rule.duties ? dutyPeriods(workOf(context, resident, slots, terms.named)) : [];
  const periodOf = new Map(periods.flatMap((period) => period.work.map((work) => [work, period] as const)));
  const findings: Finding[] = [];

  // Two shifts need their rest even inside one duty period: counting duties never allows what would be barred without.
  const tooSoon = terms.tooSoon(resident);
  slots.forEach((a, at) => {
    for (let next = at + 1; next < slots.length && slots[next]!.start < restedAt(a); next++) {
      const b = slots[next]!;
      const judged = (added.has(a) || added.has(b)) && periodOf.get(a) === periodOf.get(b);
      if (judged && tooSoon(a, b) && endsRun(a))
        findings.push(finding(context, terms, resident, ...dutyPeriodsOf(a, b), !!rule.duties));
    }
  });

  const [awaits, waived] = [terms.awaits(resident), terms.waivers.of(resident)];
  periods.forEach((a, at) => {
    if (a.hours <= (rule.longerThan ?? -1) || !a.work.some((work) => terms.earns(work) && endsRun(work))) return;
    for (let next = at + 1; next < periods.length && periods[next]!.start < restedAt(a); next++) {
      const b = periods[next]!;
      const both = [...a.work, ...b.work];
      if (!b.work.some(awaits) || !both.some((work) => added.has(work))) continue;
      if (
        !waived(
          both.map(({ day }) => day),
          both.filter(isSlot).map(({ shift }) => shift),
        )
      )
        findings.push(finding(context, terms, resident, a, b));
    }
  });
  return findings;
}

const dutyPeriodsOf = (a: Work, b: Work): [DutyPeriod, DutyPeriod] => [dutyPeriods([a])[0]!, dutyPeriods([b])[0]!];

function finding(
  context: Context,
  { restedAt }: RestTerms,
  resident: Resident,
  a: DutyPeriod,
  b: DutyPeriod,
  joined = false,
): Finding {
  const [last, first] = [a.work.find(({ end }) => end === a.end)!, b.work[0]!];
  const [one, other] = [last, first].map((work) => (isSlot(work) ? slotBriefly(context, work) : uncapital(work.name)));
  const gap = b.start > a.end && !joined ? counted((b.start - a.end) / HOUR, "hour") : "no time";
  const onEnd = a.work.length > 1 ? ` after ${counted(a.hours, "hour")} on end` : "";
  const needs = `needs ${figure((restedAt(a) - a.end) / HOUR)}${onEnd}`;
  return {
    says: `${resident.name} would have ${gap} off between ${one} and ${other} (${daysName(context, last.day, first.day)}), and ${needs}`,
    spots: context.spots(resident, [...a.work, ...b.work].filter(isSlot)),
  };
}
