import { inArray } from "drizzle-orm";
import { people } from "@/db/schema";
import { readRoster } from "@/files/import/roster";
import { obstacles } from "@/files/import/run";
import type { Understood } from "@/files/import/types";
import type { Sheet } from "@/files/sheets/sheet";
import { emailField } from "@/plans/accounts";
import { LONGEST_NAME } from "@/plans/input-faults";
import { sameValue } from "@/plans/shared/equal";
import { byId } from "@/plans/shared/lists";
import type { Author } from "../core/actor";
import { FaultsError } from "../core/errors";
import { write } from "../core/write";
import { openUpload, type Upload } from "../sheets/upload";
import { editRecords } from "./people";
import { lockRecords, namesOf, realPeople, ROSTER_TOPICS, rosterOf, type RosterPerson } from "./records";
import type { Details } from "./update";

export interface Addition extends Omit<Details, "kind"> {
  /** Of someone who is on the roster already. */
  id?: string;
  change: "new" | "updated" | "back" | "same";
}

export type RosterPreview = Understood & { additions?: Addition[] };

const MOST_AT_ONCE = 2000;

function additionsTo(roster: RosterPerson[], sheets: Sheet[], answers: Upload["answers"]): RosterPreview {
  const { people: listed, ...understood } = readRoster(sheets, roster, answers);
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
    if (name.length > LONGEST_NAME)
      understood.faults.push({
        place: `${name.slice(0, 60)}…`,
        says: `the name has more than ${LONGEST_NAME} characters`,
      });
    if (details.email && details.email !== was?.email && !emailField.safeParse(details.email).success)
      understood.faults.push({ place: name, says: `"${details.email.slice(0, 60)}" is not an email address` });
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
    const roster = realPeople(await lockRecords(tx, programId));
    const { additions, ...understood } = additionsTo(roster, sheets, upload.answers);
    if (!additions) throw new FaultsError(obstacles(understood));
    const added = additions.filter(({ change }) => change === "new");
    const updated = additions.filter(({ change }) => change === "updated" || change === "back");
    const detailsOf = ({ name, email, level, track }: Addition): Omit<Details, "kind"> => ({
      name,
      email,
      level,
      track,
    });
    const records = byId(roster);
    await editRecords(
      tx,
      author,
      updated.map((person) => ({ was: records.get(person.id!)!, details: detailsOf(person) })),
    );
    await tx
      .update(people)
      .set({ retiredAt: null })
      .where(
        inArray(
          people.id,
          updated.map(({ id }) => id!),
        ),
      );
    if (added.length) await tx.insert(people).values(added.map((person) => ({ ...detailsOf(person), programId })));
    const says = `Added ${namesOf(added) || "nobody"} to the roster${updated.length ? `, and updated ${namesOf(updated)}` : ""}`;
    const value = { emails: additions.flatMap(({ email }) => email ?? []) };
    return { value, event: { action: "roster.add", says }, topics: ROSTER_TOPICS };
  });
}
