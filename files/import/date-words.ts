import { MONTH_NAMES, WEEKDAY_NAMES } from "@/plans/shared/dates";

/** In English, German, French and Spanish, in lower case and without accents. */
const MONTHS = [
  MONTH_NAMES.map((name) => name.toLowerCase()),
  "januar februar marz april mai juni juli august september oktober november dezember".split(" "),
  "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre".split(" "),
  "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre".split(" "),
];
const WEEKDAYS = [
  WEEKDAY_NAMES.map((name) => `${name.toLowerCase()}s`),
  "montag dienstag mittwoch donnerstag freitag samstag sonntag".split(" "),
  "lundi mardi mercredi jeudi vendredi samedi dimanche".split(" "),
  "lunes martes miercoles jueves viernes sabado domingo".split(" "),
];

/** Each name and its beginnings, with its index. A beginning that two names share goes to the earlier language. */
function beginnings(languages: string[][], shortest: number, more: Record<string, number>): Map<string, number> {
  const pairs = languages.flatMap((names) =>
    names.flatMap((name, index) =>
      [...name].map((_, at): [string, number] => [name.slice(0, at + 1), index]).slice(shortest - 1),
    ),
  );
  return new Map([...pairs.reverse(), ...Object.entries(more)]);
}

const MONTH_WORDS = beginnings(MONTHS, 3, { janner: 0, maerz: 2, mrz: 2, setiembre: 8 });
// Juin or juillet.
MONTH_WORDS.delete("jui");
const WEEKDAY_WORDS = beginnings(WEEKDAYS, 2, { m: 0, w: 2, weds: 2, r: 3, f: 4, sonnabend: 5 });

/** January is 1. */
export function monthOf(word: string): number | undefined {
  const index = MONTH_WORDS.get(word);
  return index === undefined ? undefined : index + 1;
}

/** "Tues", "tu" and "tuesdays" give 1. "t" and "s" could be two days, and give nothing. */
export const weekdayFrom = (word: string): number | undefined => WEEKDAY_WORDS.get(word);

/** Tuesday in German and Sunday in French, and Thursday in German and Sunday in Spanish. */
export const isTwoWeekdays = (word: string): boolean => word === "di" || word === "do";
