import { counted, figure, listed, noun, uncapital } from "../shared/words";
import { BREACHES, changedCells, figuresOf, lead, type Figure, type Judged } from "./compare";

const inWords = (items: string[]): string => listed(items, "and", Infinity);

function ofTheFirst(drafts: readonly Judged[], figures: Figure[]): string {
  const best = figures.filter((one) => drafts.every((_, column) => column === 0 || lead(one, 0, column) > 0));
  const names = inWords(best.map(({ name }) => uncapital(name)));
  const rival = drafts.length === 2 ? `draft ${drafts[1]!.number}` : "all the others";
  if (names) return `is ahead of ${rival} on ${names}.`;
  const beaten = figures.some((one) => drafts.some((_, column) => lead(one, column, 0) > 0));
  return beaten ? `is not ahead of ${rival} on any metric.` : "is as good as any of these on every metric.";
}

function againstTheFirst(drafts: readonly Judged[], figures: Figure[], column: number): string {
  const [first, draft] = [drafts[0]!, drafts[column]!];
  const moved = (sign: number): string =>
    inWords(
      figures
        .filter((one) => lead(one, column, 0) * sign > 0)
        .map(({ name, values }) => `${uncapital(name)} from ${figure(values[0]!)} to ${figure(values[column]!)}`),
    );
  const [better, worse] = [moved(1), moved(-1)];
  const apart = figures.filter(({ values }) => (values[0] === undefined) !== (values[column] === undefined));
  const caveat = apart.length ? ` They do not measure ${inWords(apart.map(({ name }) => uncapital(name)))} alike.` : "";
  if (better && worse) return `improves ${better}, but worsens ${worse}.${caveat}`;
  if (better) return `improves ${better}, and worsens no metric.${caveat}`;
  if (worse) return `worsens ${worse}, and improves no metric.${caveat}`;
  const cells = changedCells(first.entries, draft.entries).size;
  const same = cells
    ? `equals draft ${first.number} on every metric${caveat && " that they share"}, though it differs in ${counted(cells, "cell")}.`
    : `is the same schedule as draft ${first.number}.`;
  return same + caveat;
}

/** For each draft, a sentence that follows its title and says what differs. The others are measured against the first. */
export function verdicts(drafts: readonly Judged[]): string[] {
  const figures = figuresOf(drafts).filter(({ id }) => id !== BREACHES);
  return drafts.map(({ report: { broken } }, column) => {
    const says = column ? againstTheFirst(drafts, figures, column) : ofTheFirst(drafts, figures);
    if (drafts.every(({ report }) => !report.broken.length)) return says;
    return `has ${broken.length ? counted(broken.length, noun("breach", "breaches")) : "no breach"}. It ${says}`;
  });
}
