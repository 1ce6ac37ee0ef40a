import { addSums, canLeave, Logic } from "@/engine/model/builder";
import type { Sequence, Shape } from "@/engine/model/sequences";
import { apportion, imbalanceRows } from "@/engine/model/shares";
import { BUILT_IN, type Metric, type Model, type Row, type Spread } from "@/engine/model/types";
import type { Entry } from "../grid";
import type { Compiled } from "../planner";
import { groupBy } from "./lists";
import type { AddRow, MetricPart, Variables, Whole } from "./parts";
import { pinMin, spreadGroup } from "./pins";

/** The compiler: every part's rows, labelled with where they came from. */
export function compileParts<S, V extends Variables>(
  { parts, open, granted, pins }: Whole<S, V>,
  happened: readonly Entry[],
): Compiled {
  const { grid } = parts;
  const { cells, picks, entriesOf, variables: makeVariables } = parts.decisions(happened);
  const logic = new Logic(picks);
  const variables = makeVariables(logic);
  const personIndex = new Map(grid.people.map((person, index) => [person.id, index]));
  const periodIndex = new Map(grid.periods.map((period, index) => [period.id, index]));

  const rows: Row[] = [];
  const sequences = new Map<Shape, Sequence>();
  const adder =
    (id: string, weight?: number): AddRow =>
    (sum, min = -Infinity, max = Infinity, about, shape) => {
      if (!canLeave(sum, min, max)) return;
      const row: Row = { sum, min, max, label: { id, ...about }, weight: weight || undefined };
      rows.push(row);
      if (shape && !sequences.has(shape)) sequences.set(shape, { id, weight: row.weight, shape, rows: [] });
      if (shape) sequences.get(shape)!.rows.push(row);
    };

  parts.builtIn.rows(variables, adder(BUILT_IN));
  for (const { rule, part } of parts.rules) if (!rule.disabled) part.rows(variables, adder(rule.id, rule.weight));
  for (const { id, person, spots, literal } of granted) {
    const about = { person: personIndex.get(person), period: periodIndex.get(spots[0]?.period ?? "") };
    adder(id)(logic.sum([literal(variables)]), 1, undefined, about);
  }

  const groups = [...new Set(grid.people.map(spreadGroup))];
  const compileMetric = ({ id, better, people, sum, share, quota, carried }: MetricPart<S, V>): Metric => {
    const members = (people ?? []).map((person) => ({
      person,
      sum: sum(variables, person),
      group: groups.indexOf(spreadGroup(grid.people[person]!)),
      share: share?.(person) ?? 1,
      quota: quota?.(person),
      carried: carried?.(person) ?? 0,
    }));
    return { id, better, members, total: people ? addSums(members.map((member) => member.sum)) : sum(variables, -1) };
  };
  const metrics = parts.metrics.map(compileMetric);
  const metricById = new Map(metrics.map((metric) => [metric.id, metric]));

  const spreads: Spread[] = [];
  for (const info of pins) {
    const { id, pin, metric, people } = info;
    if (pin.disabled) continue;
    const { total, members: all } = metricById.get(metric.id)!;
    const selected = new Set(people);
    const members = all.filter(({ person }) => selected.has(grid.people[person]!.id));
    if (pin.of === "each")
      for (const { sum, person } of members) adder(id)(sum, pinMin(info, grid.people[person]!.id), pin.max, { person });
    else if (pin.of === "total")
      adder(id)(metric.people ? addSums(members.map((m) => m.sum)) : total, pinMin(info), pin.max, {});
    else if (pin.max === undefined) continue;
    else if (pin.of === "imbalance") {
      const sharers = apportion(all).filter(({ person }) => selected.has(grid.people[person]!.id));
      rows.push(...imbalanceRows({ total, members: sharers, max: pin.max, label: { id } }));
    } else {
      for (const group of groupBy(members, (member) => member.group).values()) {
        if (group.length > 1) spreads.push({ members: group, max: pin.max, label: { id } });
      }
    }
  }

  const { byImportance, requests = [] } = parts.problem;
  const importances = new Map(byImportance ? requests.map(({ id, importance = 2 }) => [id, importance]) : []);
  const wishes = open.map(({ id, person, literal }) => ({
    id,
    person: personIndex.get(person)!,
    met: literal(variables),
    importance: importances.get(id),
  }));
  const weights = parts.weights && Object.entries(parts.weights);
  const score =
    weights &&
    addSums(
      weights.map(([id]) => metricById.get(id)!.total),
      weights.map(([, weight]) => weight),
    );
  const size = { people: grid.people.length, periods: grid.periods.length };
  const model: Model = { ...size, cells, picks, gates: logic.gates, rows, spreads, wishes, metrics, score };
  model.sequences = [...sequences.values()];
  return { model, entriesOf };
}
