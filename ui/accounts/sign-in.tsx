"use client";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { z } from "zod";
import { emailField, type WaysIn } from "@/plans/accounts";
import { Button, Field, Input, Notice } from "../kit";
import { Doorway } from "./doorway";
import { EmailField } from "./fields";
import { enter, startSingleSignOn, tryPassword } from "./session";
import { useForm } from "./use-form";

const REFUSALS = new Map([
  ["wrong", "That email and password do not match."],
  ["throttled", "Too many tries. Wait 15 minutes, or reset your password."],
  ["unverified", "Your sign-in provider has not verified your email address, so Roundtable cannot let you in."],
  ["uninvited", "No program has invited that email address. Ask your chief or program director for an invitation."],
  ["unavailable", "The server could not be reached. Try again in a moment."],
]);

const schema = z.object({ email: emailField, password: z.string().min(1, "Enter your password.") });

export function SingleSignOnButton({ ways, next }: { ways: WaysIn; next: string }): ReactNode {
  if (!ways.singleSignOn) return null;
  return (
    <>
      <Button size="lg" variant={ways.passwords ? "secondary" : "primary"} onClick={() => startSingleSignOn(next)}>
        Continue with {ways.singleSignOn}
      </Button>
      {ways.passwords && <p className="text-center text-xs text-muted">or</p>}
    </>
  );
}

export function SignIn({ ways, next, error }: { ways: WaysIn; next: string; error?: string }): ReactNode {
  const [refusal, setRefusal] = useState(error ?? null);
  const [busy, setBusy] = useState(false);
  const form = useForm(schema, { email: "", password: "" }, async ({ email, password }) => {
    setBusy(true);
    const refused = await tryPassword(email, password);
    setRefusal(refused);
    if (refused) setBusy(false);
    else enter(next);
  });
  const forgotten = ways.passwords && (
    <Link href="/reset" className="link">
      Forgot your password?
    </Link>
  );
  return (
    <Doorway title="Sign in" footer={forgotten}>
      {refusal && <Notice mood="danger">{REFUSALS.get(refusal) ?? "Signing in did not work. Try again."}</Notice>}
      <SingleSignOnButton ways={ways} next={next} />
      {ways.passwords && (
        <form {...form.props}>
          <EmailField form={form} />
          <Field label="Password" error={form.error("password")}>
            <Input type="password" autoComplete="current-password" {...form.control("password")} />
          </Field>
          <Button type="submit" size="lg" variant="primary" busy={busy}>
            Sign in
          </Button>
        </form>
      )}
    </Doorway>
  );
}
