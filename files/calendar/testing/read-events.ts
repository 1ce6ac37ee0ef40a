import ICAL from "ical.js";

/** A feed's events as ical.js reads them: a parser that shares no code with the writer. */
export function readEvents(text) {
  return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent").map((component) => {
    const { uid, sequence, summary, description, startDate, endDate } = new ICAL.Event(component);
    return { uid, sequence, summary, description, start: startDate.toString(), end: endDate.toString() };
  });
}
