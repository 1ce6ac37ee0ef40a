import { eq } from "drizzle-orm";
import { people } from "@/db/schema";
import { readRoster } from "@/files/import/roster";
import { obstacles } from "@/files/import/run";
import type { Understood } from "@/files/import/types";
import type { Sheet } from "@/files/sheets/sheet";
import { emailField } from "@/plans/accounts";
import { sameValue } from "@/plans/shared/equal";
import { byId } from "@/plans/shared/lists";
import type { Author } from "../core/actor";
import { FaultsError } from "../core/errors";
import { write } from "../core/write";
import type { RosterPerson } from "../plans/roster-links";
import { openUpload, type Upload } from "../sheets/upload";
import { lockRoster, namesOf, ROSTER_TOPICS, rosterOf, type Details } from "./people";

export interface Addition extends Details {
  /** Of someone who is on the roster already. */
  id?: string;
  change: "new" | "updated" | "back" | "same";
}

export type RosterPreview = Understood & { additions?: Addition[] };

const MOST_AT_ONCE = 2000;

function additionsTo(roster: RosterPerson[], sheets: Sheet[], answers: Upload["answers"]): RosterPreview {
  const known = roster.map(({ id, name, email }) => ({ id, name, email: email ?? undefined }));
  const { people: listed, ...understood } = readRoster(sheets, known, answers);
  const rows = byId(roster);
  const additions = listed?.map(({ id, name, ...given }): Addition => {
    const was = rows.get(id ?? "");
    const details = {
      name,
      email: given.email ?? null,
      level: given.level ?? was?.level ?? null,
      track: given.track ?? was?.track ?? null,
    };
    const holder = roster.find((other) => other !== was && other.email !== null && other.email === details.email);
    if (holder) understood.faults.push({ place: name, says: `${holder.name} has the email ${holder.email} already` });
    if (details.email && !emailField.safeParse(details.email).success)
      understood.faults.push({ place: name, says: `"${details.email}" is not an email address` });
    const change = !was ? "new" : was.retiredAt ? "back" : sameValue({ ...was, ...details }, was) ? "same" : "updated";
    return { id, ...details, change };
  });
  if ((additions?.length ?? 0) > MOST_AT_ONCE)
    understood.faults.push({ place: "The list", says: "has more than 2,000 people" });
  return { ...understood, additions: understood.faults.length ? undefined : additions };
}

export async function previewPeople({ db, programId }: Author, upload: Upload): Promise<RosterPreview> {
  return additionsTo(await rosterOf(db, programId), await openUpload(upload), upload.answers);
}

/** Adds those who are new and updates the rest. It removes nobody. Gives the emails of all who were listed. */
export async function addPeople(author: Author, upload: Upload): Promise<{ emails: string[] }> {
  const { programId } = author;
  const sheets = await openUpload(upload);
  return write(author, async (tx) => {
    const { additions, ...understood } = additionsTo(await lockRoster(tx, programId), sheets, upload.answers);
    if (!additions) throw new FaultsError(obstacles(understood));
    const added = additions.filter(({ change }) => change === "new");
    const updated = additions.filter(({ change }) => change === "updated" || change === "back");
    const detailsOf = ({ name, email, level, track }: Addition): Details => ({ name, email, level, track });
    for (const person of updated)
      await tx
        .update(people)
        .set({ ...detailsOf(person), retiredAt: null })
        .where(eq(people.id, person.id!));
    if (added.length) await tx.insert(people).values(added.map((person) => ({ ...detailsOf(person), programId })));
    const says = `Added ${namesOf(added) || "nobody"} to the roster${updated.length ? `, and updated ${namesOf(updated)}` : ""}`;
    const value = { emails: additions.flatMap(({ email }) => email ?? []) };
    return { value, event: { action: "roster.add", says }, topics: ROSTER_TOPICS };
  });
}
