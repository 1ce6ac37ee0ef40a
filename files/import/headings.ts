import { wordsOf } from "./fold";

/** What a heading's words say, beyond the names that a field lists. */

const plain = (heading: string): string => wordsOf(heading).join(" ");

const STAMP =
  /\b(time ?stamp|submi(tted|ssion)|complet(ed|ion)|created|modified|updated|received|entered|filed|signed|todays|birth|dob)\b|^(date (requested|of request|approved|decided)|(request|approval|decision) date|(requested|approved|decided) on)$/;

/** Whether it heads the date on which a row was written, or the like, which is not a date that the row is about. */
export const isStamp = (heading: string): boolean => STAMP.test(plain(heading));

/** Whether it is a heading that a form adds to its answers. */
export const isFormStamp = (heading: string): boolean =>
  /^(time ?stamp|completion time)$|submi(tted|ssion)/.test(plain(heading));

/** Microsoft Forms heads the moment at which a form was opened "Start time". */
export const isFormStart = (heading: string, headings: readonly string[]): boolean =>
  plain(heading) === "start time" && headings.some((other) => plain(other) === "completion time");

const AWAY = "(off|away|out|leave|vacations?|pto|holidays?|absen(ce|t)|unavailable|request(s|ed|ing)?)";
const ENDING = "(end(s|ing)?|last|until|through|thru|finish|final)";

export const LIKE = {
  name: /\b(your|full|first and last) name\b|^(who are you|(select|choose|which) (your ?self|resident))/,
  email: /\byour (\w+ )?e ?mail\b/,
  reason: /^why\b|\breason\b/,
  firstDayOff: new RegExp(
    `^(?!.*\\b(${ENDING}|back|return\\w*|many|number|total|reason|why|type|status|id|by|choice)\\b)` +
      `((?=.*\\b${AWAY}\\b).*\\b(dates?|days?|weekends?|when|start(s|ing)?|begin(s|ning)?|from)\\b|${AWAY}$|(which|what) (dates?|days?)\\b)`,
  ),
  lastDayOff: new RegExp(`^(?=.*\\b(${AWAY}|dates?|day)\\b)(?!.*\\b(work\\w*|name|time$)\\b).*\\b(${ENDING}\\b|to$)`),
};

/** "Request 2" and "Second request" as "request". Nothing for a heading with no such number, or for ranked choices. */
export function unnumbered(heading: string): string | undefined {
  const words = plain(heading);
  const bare = words.replace(
    /\b([1-9](st|nd|rd|th)?|first(?! da)|second|third|fourth|fifth)\b|(?<=[a-z]{3})[1-9]$/,
    "",
  );
  return bare === words || /choice/.test(words) ? undefined : bare.trim().replace(/ +/g, " ") || undefined;
}

/** Whether a heading, title or tab's name says that its sheet is about time off. */
export const speaksOfRequests = (text: string): boolean =>
  /\b(reasons?|why|purpose|requests?|(time|days?|dates?)off|off(?! service)|away|vacations?|leave|pto|absences?)\b/.test(
    plain(text),
  );

/** Headings that any kind of sheet may have. */
export const isVague = (heading: string): boolean =>
  /^(notes?|comments?|remarks|details|description|status|state|type)$/.test(plain(heading));
