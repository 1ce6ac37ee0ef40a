import type { Problem, Request, RequestStatus } from "@/plans/problem";
import { groupBy } from "@/plans/shared/lists";
import type { Field } from "./header";
import { isVague, LIKE } from "./headings";
import type { Lookup } from "./lookup";
import { writtenName } from "./people";
import type { Row } from "./row";
import type { ImportRun } from "./run";
import { SKIP } from "./types";

export const REASON: Field = {
  id: "reason",
  name: "Reason",
  synonyms: [
    ...["reason for request", "request reason", "reason for leave", "why", "purpose", "description", "details"],
    ...["type", "request type", "leave type", "event", "comment", "comments", "note", "notes", "remarks"],
  ],
  like: LIKE.reason,
  help: "Optional. Only those who schedule can see it",
};

export const STATUS: Field = {
  id: "status",
  name: "Status",
  synonyms: ["request status", "approval status", "decision", "approved", "granted", "approval", "state", "outcome"],
  help: "Open (or empty), granted or denied",
};

export const IMPORTANCE: Field = {
  id: "importance",
  name: "Importance",
  synonyms: ["how important"],
  help: "Would be nice, important (or empty) or essential",
};

const IMPORTANCES = { "would be nice": ["nice", "low", "1"], important: ["medium", "2"], essential: ["high", "3"] };
const LEVELS = { "would be nice": 1, important: 2, essential: 3 } as const;

/** Unlike an importance, it counts down from the highest. */
export const PRIORITY: Field = { id: "priority", name: "Priority", synonyms: ["rank", "priority level"] };

const PRIORITIES = {
  essential: ["high", "highest", "top", "must", "must have", "1", "1st", "first"],
  important: ["medium", "normal", "2", "2nd", "second"],
  "would be nice": ["nice", "nice to have", "low", "3", "3rd", "third", "4", "5"],
};

function priorityOf(row: Row): keyof typeof LEVELS | undefined {
  const text = row.text("priority");
  const levels = Object.keys(PRIORITIES) as (keyof typeof LEVELS)[];
  const level = levels.find((name) => [name, ...PRIORITIES[name]].includes(text.toLowerCase()));
  if (text && !level) row.leaveOut("priority", "not a priority such as high, low or 1");
  else if (/\d/.test(text)) row.table.run.note(row.table.sheet.label, "read priority 1 as the highest");
  return level;
}

/** A type stands in for a reason, and says more than a column of notes does. */
function reasonOf(row: Row): string {
  const isNotes = isVague(row.table.headings[row.columns.get("reason") ?? -1] ?? "");
  const [first, second] = isNotes ? ["type", "reason"] : ["reason", "type"];
  if (row.text(first) && row.text(second) && !/^(no|avoid) /i.test(row.text(second)))
    row.leaveOut(second, "the request has another reason");
  return row.text(first) || row.text(second);
}

export const importanceCell = ({ importance }: Request): string | undefined =>
  Object.entries(LEVELS).find(([, level]) => level === importance)?.[0];

const STATUSES: Record<RequestStatus, string[]> = {
  open: ["pending", "requested", "submitted", "new", "undecided", "waiting", "maybe", "?"],
  granted: ["approved", "approve", "grant", "accepted", "confirmed", "yes", "y", "ok", "true", "✓", "✔"],
  denied: ["rejected", "declined", "refused", "deny", "not approved", "no", "n", "false"],
};

/** `reason`, `status` and `importance`, as far as the row gives them. */
export function requestDetails(row: Row): Pick<Request, "reason" | "status" | "importance"> {
  const [reason, status] = [reasonOf(row), row.word("status", STATUSES)];
  const importance = row.word("importance", IMPORTANCES) ?? priorityOf(row);
  return {
    ...(status && { status }),
    ...(reason && { reason }),
    ...(importance && { importance: LEVELS[importance] }),
  };
}

/** The people that a row of `PERSON_FIELDS` is about. With no name, it asks whether that is the row `above`'s. */
export function peopleOf(row: Row, people: Lookup, above: string[] = []): string[] {
  const byEmail = people.exactly(row.text("email"));
  if (byEmail.length === 1) return byEmail;
  const written = writtenName(row) || row.text("email");
  const where = row.where("name");
  if (written) return people.many(written, where);
  if (!above.length) return row.fault("name", "the name is missing") ?? [];
  const names = above.map((id) => people.nameOf(id)).join(" and ");
  const key = `above:${where.place}`;
  const asks = `The name is missing. Is this row also for ${names}, like the one above?`;
  const options = [
    { value: "above", label: names },
    { value: SKIP, label: "Leave out" },
  ];
  const reading = { ...where, key, written: "No name", value: null, options: key, asks };
  return row.table.run.decide({ ...reading, topic: "name" }, options) === "above" ? above : [];
}

interface RequestWords<R> {
  /** Equal for two requests that ask for the same thing. */
  keyOf(request: Omit<R, "id">): string;
  /** For the preview: "Amara Okoro off Jan 28 to 29". */
  says(request: R): string;
}

/** The problem's new `requests`. One that it had already keeps its id and, in a merge, the chief's decision. */
export function mergeRequests<R extends Request>(
  problem: Problem & { requests?: R[] },
  incoming: Omit<R, "id">[],
  run: ImportRun,
  { keyOf, says }: RequestWords<R>,
): R[] {
  const existing: R[] = problem.requests ?? [];
  const unmatched = groupBy(existing, keyOf);
  const isOwn = (request: R): boolean => run.options.ownRequests?.has(request.id) ?? false;
  const isDecided = (request: R): boolean => (request.status ?? "open") !== "open";
  const taken = new Set([...existing, ...(problem.rules ?? []), ...(problem.pins ?? [])].map(({ id }) => id));
  let count = 0;
  const nextId = (): string => {
    while (taken.has(`q${++count}`));
    return `q${count}`;
  };
  const seen = new Set<string>();

  const listed = incoming.flatMap((request): R | [] => {
    const repeated = seen.size === seen.add(JSON.stringify([keyOf(request), request])).size;
    const same = unmatched.get(keyOf(request)) ?? [];
    const [known] = same.splice(
      Math.max(
        0,
        same.findIndex(({ reason }) => reason === request.reason),
      ),
      1,
    );
    if (!known && repeated && run.merging) return [];
    if (!known || !run.merging) return { id: known?.id ?? nextId(), ...request } as R;
    if (isDecided(known) && request.status && request.status !== known.status)
      run.note(says(known), `stays ${known.status}, as was decided here, though the sheet says ${request.status}`);
    const status = isDecided(known) || request.status === "open" ? known.status : (request.status ?? known.status);
    const merged = { ...known, ...(isOwn(known) ? {} : request), status };
    if (!status) delete merged.status;
    return merged;
  });
  const kept = [...unmatched.values()]
    .flat()
    .filter(
      (request) =>
        (run.merging && (isOwn(request) || isDecided(request))) || !run.removes("requests", request.id, says(request)),
    );
  return [...listed, ...kept];
}
