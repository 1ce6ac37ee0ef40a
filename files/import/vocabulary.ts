import type { Plan } from "@/plans/planner";
import { Lookup } from "./lookup";
import { PeriodAxis } from "./period-axis";
import type { ImportRun } from "./run";
import type { Importer } from "./types";

/** What a schedule's cells can name. */
export interface Vocabulary {
  periods: PeriodAxis;
  people: Lookup;
  choices: Lookup;
}

const NO_CHOICE =
  /^(off|day off|x|o|0|free|vac|vacation|pto|leave|away|holiday|conf|conference|clinic|cc|post ?call|pc|req|request(ed)?( off)?)$/;
const NOBODY = /^(open|vacant|unfilled|uncovered|unassigned|empty|nobody|no one|closed|off|x)$/;

export function vocabulary(plan: Plan, importer: Importer, run: ImportRun): Vocabulary {
  const { grid, words } = plan;
  const choices = grid.choices.map(({ id, name, label }) => ({
    id,
    name,
    aliases: [label, `on ${name}`, ...(importer.aliases?.(plan, id) ?? [])],
  }));
  return {
    periods: new PeriodAxis(grid.periods),
    people: new Lookup(plan.problem.people ?? [], words.person.one, run, {
      people: true,
      nothing: NOBODY,
      list: "anyone",
    }),
    // Where there is only one thing to work, an X more likely means that than a day off.
    choices: new Lookup(choices, words.choice.one, run, { nothing: choices.length > 1 ? NO_CHOICE : /^off$/ }),
  };
}

/** Whether a cell names anything that the lookup knows, amounts aside. */
export const mentions = (text: string, lookup: Lookup): boolean =>
  text !== "" &&
  (lookup.has(text) ||
    [text, text.replace(/( ?×| x) ?\d+/g, "")].some((each) => lookup.split(each).some((piece) => lookup.has(piece))));

/** A line that has both a choice and its people, either way round: "Night: Varga", "Tess Varga (Day)". */
export function pairIn(text: string, { people, choices }: Vocabulary): { who: string; what: string } {
  const cuts = [...text.slice(0, 300).matchAll(/\s*[:|=–—(,/-]\s*|\s+/g)].flatMap(({ index, 0: mark }) => {
    const [left, right] = [
      text.slice(0, index),
      text.slice(index + mark.length).replace(mark.includes("(") ? /\)$/ : "", ""),
    ];
    const marked = /[:|=–—(]| - /.test(mark);
    return [
      { who: right, what: left, marked },
      { who: left, what: right, marked },
    ];
  });
  const isChoice = ({ what }: { what: string }): boolean => choices.exactly(what).length > 0 || choices.isNothing(what);
  const cut =
    cuts.find((each) => isChoice(each) && mentions(each.who, people)) ??
    (people.has(text)
      ? undefined
      : (cuts.find((each) => each.marked && isChoice(each)) ??
        cuts.find((each) => each.marked && people.has(each.who))));
  return cut ?? (choices.exactly(text).length ? { who: "", what: text } : { who: text, what: "" });
}
