"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import type { ReactNode } from "react";
import { z } from "zod";
import { nameField, passwordField } from "@/plans/accounts";
import type { Profile } from "@/server/accounts/profile";
import { Button, ErrorNote, Field, Input, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { Doorway } from "./doorway";
import { KnownEmail, NameField, NewPasswordField } from "./fields";
import { leave } from "./session";
import { useForm } from "./use-form";

function Rename({ name }: Profile): ReactNode {
  const rename = useMutation(useTRPC().account.rename.mutationOptions({ onSuccess: () => toast("Name saved") }));
  const form = useForm(z.object({ name: nameField }), { name }, rename.mutate);
  return (
    <form {...form.props}>
      <NameField form={form} />
      <Button type="submit" className="self-start" busy={rename.isPending}>
        Save name
      </Button>
    </form>
  );
}

function ChangePassword({ email, hasPassword }: Profile): ReactNode {
  const change = useMutation(useTRPC().account.changePassword.mutationOptions({ meta: { inline: true } }));
  const schema = z.object({ current: z.string(), password: passwordField });
  const form = useForm(schema, { current: "", password: "" }, (fields) =>
    change.mutate(fields, {
      onSuccess({ changed }) {
        if (!changed) return;
        form.reset();
        toast("Password saved. You are signed out everywhere else.");
      },
    }),
  );
  return (
    <form {...form.props}>
      <hr />
      <KnownEmail email={email} />
      {hasPassword && (
        <Field label="Current password" error={change.data?.changed === false && "That is not your current password."}>
          <Input type="password" autoComplete="current-password" {...form.control("current")} />
        </Field>
      )}
      <NewPasswordField form={form} label="New password" />
      <ErrorNote error={change.error} />
      <Button type="submit" className="self-start" busy={change.isPending}>
        Save password
      </Button>
    </form>
  );
}

export function Account({ profile }: { profile: Profile }): ReactNode {
  const me = useQuery(useTRPC().account.me.queryOptions(undefined, { initialData: profile })).data;
  const footer = (
    <>
      <Link href="/" prefetch={false} className="link">
        Back to your program
      </Link>
      <button type="button" className="link" onClick={() => leave()}>
        Sign out
      </button>
    </>
  );
  return (
    <Doorway title="Your account" description={me.email} footer={footer}>
      <Rename {...me} />
      {me.ways.passwords && <ChangePassword {...me} />}
    </Doorway>
  );
}
