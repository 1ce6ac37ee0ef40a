import { WEEKDAYS, type Weekday } from "@/plans/shared/dates";
import { weekdayFrom } from "./date-words";
import { wordsOf } from "./fold";
import type { Field } from "./header";
import type { Row } from "./row";

export const PROGRAM: Field = {
  id: "program",
  name: "Program",
  synonyms: [
    ...["programme", "residency program", "home program", "training program", "residency", "prog"],
    ...["specialty", "speciality", "department", "dept", "track", "home service", "service"],
  ],
  help: "A short name, such as PEDS or EM",
};

export const LEVEL: Field = {
  id: "level",
  name: "Level",
  synonyms: [
    ...["pgy", "pgy level", "pgy year", "training level", "level of training", "training year", "year of training"],
    ...["postgraduate year", "residency year", "resident level", "year", "yr", "lvl", "class", "grade"],
  ],
  help: "The year of training: 1, PGY-1 or R1",
};

/** As a tag. */
export const programOf = (row: Row): string =>
  row
    .text("program")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^!+|[.,;]+$/g, "")
    .replaceAll("\n", " ");

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];
const NUMERALS = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

/** The year of training, from "PGY-1", "R1", "1", "1st year" or "intern". */
export function levelOf(row: Row, field = "level"): number | undefined {
  const text = row.text(field);
  const bare = wordsOf(text.replace(/[.,]0+$|\s*\(.*\)$/, ""))
    .join("")
    .replace(/^(pgy|pg|pl|year|yr|level|r|y)|(year|yr)$/g, "");
  const figure = Number(/^(\d\d?)(st|nd|rd|th)?$/.exec(bare)?.[1] ?? 0);
  const level = bare === "intern" ? 1 : figure || ORDINALS.indexOf(bare) + 1 || NUMERALS.indexOf(bare) + 1;
  if (level >= 1 && level <= 10) return level;
  return text ? row.fault(field, `"${text}" is not a level of training, such as 1, PGY-1 or R1`) : undefined;
}

export const levelTags = (level: number): string[] => [`pgy${level}`, level === 1 ? "intern" : "senior"];

const NOT_A_DAY = /^(and|every|on|am|pm|a|p|mornings?|afternoons?|clinic|no|na)$/;

/** The weekdays in "Tues", "Mon/Thu" or "Wednesday PM". */
export function weekdaysOf(row: Row, field: string): Weekday[] {
  const text = row.text(field);
  const words = wordsOf(text.replace(/\b([ap])\.m\b/gi, "$1m")).filter((word) => !NOT_A_DAY.test(word));
  const days = words.map(weekdayFrom);
  const isRange = /\p{L}{2}\.? ?[-–] ?(mo|tu|we|th|fr|sa|su)/iu.test(text);
  if (/\b([ap]\.?m|mornings?|afternoons?)\b/i.test(text))
    row.note(field, `read "${text}" as the whole day; a rule can keep only its hours free`);
  if (!days.includes(undefined) && !isRange) return WEEKDAYS.filter((_, index) => days.includes(index));
  const why = /^[ts]\.?$/i.test(text)
    ? "could be two weekdays; write more of it"
    : "is not a weekday, such as Tuesday or Tue";
  return row.fault(field, `"${text}" ${why}`) ?? [];
}

/** A cell's text as a tag. */
export const tagOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/^!+|\n/g, "")
    .trim();
