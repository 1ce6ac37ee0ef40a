"use client";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { z } from "zod";
import { emailField, nameField, passwordField, type WaysIn } from "@/plans/accounts";
import { Button, ErrorNote } from "../kit";
import { useTRPC } from "../shell/api";
import { Doorway } from "./doorway";
import { EmailField, NameField, NewPasswordField, ProgramFields, programForm, useOwnTimeZone } from "./fields";
import { enterWith } from "./session";
import { useForm } from "./use-form";

export function Setup({ token, ways }: { token: string; ways: WaysIn }): ReactNode {
  const setUp = useMutation(
    useTRPC().account.setUp.mutationOptions({
      meta: { inline: true },
      onSuccess: ({ programId }, { email, password }) => enterWith(email, password, `/p/${programId}/welcome`),
    }),
  );
  const password = ways.passwords ? passwordField : z.string().transform(() => undefined);
  const form = useForm(
    programForm.extend({ name: nameField, email: emailField, password }),
    { program: "", timeZone: useOwnTimeZone(), name: "", email: "", password: "" },
    ({ program, timeZone, ...account }) => setUp.mutate({ token, program: { name: program, timeZone }, ...account }),
  );
  return (
    <Doorway title="Create your program" description="You will be its director, and can invite everyone else.">
      <form {...form.props}>
        <ProgramFields form={form} />
        <NameField form={form} />
        <EmailField form={form} />
        {ways.passwords && <NewPasswordField form={form} />}
        <ErrorNote error={setUp.error} />
        <Button type="submit" size="lg" variant="primary" busy={setUp.isPending || setUp.isSuccess}>
          Create program
        </Button>
      </form>
    </Doorway>
  );
}
