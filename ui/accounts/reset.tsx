"use client";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { z } from "zod";
import { emailField, passwordField, type WaysIn } from "@/plans/accounts";
import { Button, ErrorNote, Notice } from "../kit";
import { useTRPC } from "../shell/api";
import { Doorway, toSignIn } from "./doorway";
import { EmailField, KnownEmail, NewPasswordField } from "./fields";
import { enterWith } from "./session";
import { useForm } from "./use-form";

export function AskForReset({ ways }: { ways: WaysIn }): ReactNode {
  const ask = useMutation(useTRPC().account.requestReset.mutationOptions({ meta: { inline: true } }));
  const form = useForm(z.object({ email: emailField }), { email: "" }, ask.mutate);
  return (
    <Doorway title="Reset your password" footer={toSignIn}>
      {!ways.mail ? (
        <>
          <p>
            This server sends no mail. Ask your program’s director for a reset link: they make one on the Members page.
          </p>
          <p className="text-muted">
            If you are the director, whoever runs the server can make one with <code>roundtable reset-link</code>.
          </p>
        </>
      ) : ask.isSuccess ? (
        <Notice mood="good">If {ask.variables.email} has an account, a link is on its way there.</Notice>
      ) : (
        <form {...form.props}>
          <EmailField form={form} />
          <ErrorNote error={ask.error} />
          <Button type="submit" size="lg" variant="primary" busy={ask.isPending}>
            Send a reset link
          </Button>
        </form>
      )}
    </Doorway>
  );
}

export function ChoosePassword({ token, email }: { token: string; email: string }): ReactNode {
  const reset = useMutation(
    useTRPC().account.reset.mutationOptions({
      meta: { inline: true },
      onSuccess: (_, { password }) => enterWith(email, password, "/"),
    }),
  );
  const form = useForm(z.object({ password: passwordField }), { password: "" }, (fields) =>
    reset.mutate({ token, ...fields }),
  );
  return (
    <Doorway title="Choose a new password" description={`This signs ${email} out everywhere else.`}>
      <form {...form.props}>
        <KnownEmail email={email} />
        <NewPasswordField form={form} label="New password" />
        <ErrorNote error={reset.error} />
        <Button type="submit" size="lg" variant="primary" busy={reset.isPending || reset.isSuccess}>
          Save password
        </Button>
      </form>
    </Doorway>
  );
}
