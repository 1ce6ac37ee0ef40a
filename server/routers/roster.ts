import { z } from "zod";
import { emailField } from "@/plans/accounts";
import { PERSON_KINDS } from "@/plans/people/record";
import { text } from "@/plans/shared/schema";
import { programProcedure, router } from "../core/trpc";
import { addPeople, previewPeople } from "../roster/add";
import { handOver } from "../roster/handover";
import { clearInvented } from "../roster/invented";
import { listRoster } from "../roster/list";
import { mergePeople } from "../roster/merge";
import { editPerson, promote, retire, settleDifference } from "../roster/people";
import { deletePeople, usesOf } from "../roster/remove";
import { uploadSchema } from "../sheets/upload";

const ids = z.array(z.uuid()).max(5000);
const level = z.int().min(1).max(20);

const details = z.object({
  name: text
    .trim()
    .min(1, "must not be empty")
    .max(200)
    .regex(/^\P{Cc}*$/u, "must be one line of plain text"),
  email: emailField.nullable(),
  level: level.nullable(),
  track: text
    .trim()
    .toLowerCase()
    .min(1)
    .max(100)
    .regex(/^[^!].*$/, 'must not start with "!"')
    .nullable(),
  kind: z.enum(PERSON_KINDS).optional(),
});

export const rosterRouter = router({
  list: programProcedure("schedule").query(({ ctx, input }) => listRoster(ctx.db, input.programId)),

  /** It changes nothing, and is a mutation only because files do not fit in an address. */
  preview: programProcedure("invite")
    .input(uploadSchema)
    .mutation(({ ctx, input }) => previewPeople(ctx.actor, input)),

  add: programProcedure("invite")
    .input(uploadSchema)
    .mutation(({ ctx, input }) => addPeople(ctx.actor, input)),

  edit: programProcedure("invite")
    .input(z.object({ id: z.uuid(), details }))
    .mutation(({ ctx, input }) => editPerson(ctx.actor, input.id, input.details)),

  /** Takes or dismisses a name or email that a plan gave for someone. */
  settle: programProcedure("invite")
    .input(z.object({ id: z.uuid(), field: z.enum(["name", "email"]), value: text, take: z.boolean() }))
    .mutation(({ ctx, input }) => settleDifference(ctx.actor, input)),

  /** `keep` stays, and `drop` becomes part of it. `email` says whose address they have from now on. */
  merge: programProcedure("invite")
    .input(z.object({ keep: z.uuid(), drop: z.uuid(), email: z.enum(["keep", "drop"]).optional() }))
    .mutation(({ ctx, input }) => mergePeople(ctx.actor, input)),

  /** The plans that each of these people is in. */
  uses: programProcedure("schedule")
    .input(z.object({ ids: ids.min(1) }))
    .query(({ ctx, input }) => usesOf(ctx.db, input.programId, input.ids)),

  delete: programProcedure("invite")
    .input(z.object({ ids: ids.min(1) }))
    .mutation(({ ctx, input }) => deletePeople(ctx.actor, input.ids)),

  clearInvented: programProcedure("invite").mutation(({ ctx }) => clearInvented(ctx.actor)),

  retire: programProcedure("invite")
    .input(z.object({ ids: ids.min(1), retired: z.boolean() }))
    .mutation(({ ctx, input }) => retire(ctx.actor, input.ids, input.retired)),

  promote: programProcedure("invite")
    .input(z.object({ moving: z.array(z.object({ id: z.uuid(), level })).max(5000), graduating: ids }))
    .mutation(({ ctx, input }) => promote(ctx.actor, input)),

  handOver: programProcedure("invite")
    .input(z.object({ incoming: ids.min(1).max(20), outgoing: ids, note: text.trim().max(2000).optional() }))
    .mutation(({ ctx, input }) => handOver(ctx.actor, input)),
});
