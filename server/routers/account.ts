import { z } from "zod";
import { emailField, nameField, passwordField, programFields, tokenField } from "@/plans/accounts";
import { join } from "../accounts/join";
import { loadProfile, rename } from "../accounts/profile";
import { addProgram } from "../accounts/programs";
import { changePassword, requestReset, resetPassword } from "../accounts/reset";
import { setUp } from "../accounts/setup";
import { sessionToken } from "../auth/sessions";
import { publicProcedure, router, userProcedure } from "../core/trpc";
import { addressHeader } from "../http/headers";

const withLink = publicProcedure.input(z.object({ token: tokenField }));

export const accountRouter = router({
  me: userProcedure.query(({ ctx }) => loadProfile(ctx.db, ctx.userId)),

  rename: userProcedure
    .input(z.object({ name: nameField }))
    .mutation(({ ctx, input }) => rename(ctx.db, ctx.userId, input.name)),

  changePassword: userProcedure
    .input(z.object({ current: z.string().max(200), password: passwordField }))
    .mutation(({ ctx, input }) =>
      changePassword(ctx.db, ctx.userId, { ...input, session: sessionToken(ctx.headers?.get("cookie")) }),
    ),

  createProgram: userProcedure.input(programFields).mutation(({ ctx, input }) => addProgram(ctx.db, ctx.userId, input)),

  setUp: withLink
    .input(z.object({ program: programFields, name: nameField, email: emailField, password: passwordField.optional() }))
    .mutation(({ ctx, input }) => setUp(ctx.db, input)),

  join: withLink
    .input(z.object({ name: nameField.optional(), password: passwordField.optional() }))
    .mutation(({ ctx, input }) => join(ctx, input)),

  requestReset: publicProcedure
    .input(z.object({ email: emailField }))
    .mutation(({ ctx, input }) => requestReset(ctx.db, input.email, ctx.headers?.get(addressHeader) ?? "")),

  reset: withLink
    .input(z.object({ password: passwordField }))
    .mutation(({ ctx, input }) => resetPassword(ctx.db, input.token, input.password)),
});
