import { z } from "zod";
import { emailField, leadDaysField, mostInvitations, programFields } from "@/plans/accounts";
import { ROLES } from "@/plans/roles";
import { invite, withdrawInvitation } from "../accounts/invite";
import { changeRole, listMembers, removeMember } from "../accounts/members";
import { changeProgram } from "../accounts/programs";
import { resetLinkFor } from "../accounts/reset";
import { programProcedure, router } from "../core/trpc";

const onMember = programProcedure("manage").input(z.object({ userId: z.uuid() }));

export const membersRouter = router({
  list: programProcedure("invite").query(({ ctx }) => listMembers(ctx.actor)),

  invite: programProcedure("invite")
    .input(z.object({ emails: z.array(emailField).min(1).max(mostInvitations), role: z.enum(ROLES) }))
    .mutation(({ ctx, input }) => invite(ctx.actor, input)),

  withdraw: programProcedure("invite")
    .input(z.object({ invitationId: z.uuid() }))
    .mutation(({ ctx, input }) => withdrawInvitation(ctx.actor, input.invitationId)),

  changeRole: onMember
    .input(z.object({ role: z.enum(ROLES) }))
    .mutation(({ ctx, input }) => changeRole(ctx.actor, input.userId, input.role)),

  remove: onMember.mutation(({ ctx, input }) => removeMember(ctx.actor, input.userId)),

  resetLink: onMember.mutation(({ ctx, input }) => resetLinkFor(ctx.actor, input.userId)),

  changeProgram: programProcedure("manage")
    .input(programFields.extend({ internLeadDays: leadDaysField.optional() }))
    .mutation(({ ctx, input: { programId: _, ...fields } }) => changeProgram(ctx.actor, fields)),
});
