"use client";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { z } from "zod";
import { nameField, passwordField, type WaysIn } from "@/plans/accounts";
import type { Invitation } from "@/server/accounts/join";
import { Button, ErrorNote } from "../kit";
import { useTRPC } from "../shell/api";
import { Doorway } from "./doorway";
import { KnownEmail, NameField, NewPasswordField } from "./fields";
import { enter, enterWith, leave, signInPath } from "./session";
import { SingleSignOnButton } from "./sign-in";
import { useForm } from "./use-form";

const schema = z.object({ name: nameField, password: passwordField });

export function Join({ token, invitation, ways }: { token: string; invitation: Invitation; ways: WaysIn }): ReactNode {
  const { programId, program, email, role, account, name } = invitation;
  const home = `/p/${programId}`;
  const join = useMutation(
    useTRPC().account.join.mutationOptions({
      meta: { inline: true },
      onSuccess: (_, { password }) => (password ? enterWith(email, password, home) : enter(home)),
    }),
  );
  const busy = join.isPending || join.isSuccess;
  const form = useForm(schema, { name, password: "" }, (fields) => join.mutate({ token, ...fields }));
  return (
    <Doorway title={`Join ${program}`} description={`${email} is invited as a ${role}.`}>
      {account !== "signed in" && <SingleSignOnButton ways={ways} next={home} />}
      <ErrorNote error={join.error} />
      {account === "signed in" && (
        <Button size="lg" variant="primary" busy={busy} onClick={() => join.mutate({ token })}>
          Join
        </Button>
      )}
      {account === "signed out" && ways.passwords && (
        <Button size="lg" variant="primary" onClick={() => leave(signInPath(`/join/${token}`))}>
          Sign in to join
        </Button>
      )}
      {account === "none" && ways.passwords && (
        <form {...form.props}>
          <KnownEmail email={email} />
          <NameField form={form} />
          <NewPasswordField form={form} />
          <Button type="submit" size="lg" variant="primary" busy={busy}>
            Create account and join
          </Button>
        </form>
      )}
    </Doorway>
  );
}
