"use client";
import { useSyncExternalStore, type ComponentProps, type ReactNode } from "react";
import { z } from "zod";
import { programFields, shortestPassword } from "@/plans/accounts";
import { Field, Input, Select } from "../kit";
import type { Form } from "./use-form";

const never = () => () => {};

/** Empty on the server, whose zones need not be the browser's. */
export function useOwnTimeZone(): string {
  return useSyncExternalStore(
    never,
    () => Intl.DateTimeFormat().resolvedOptions().timeZone,
    () => "",
  );
}

function TimeZoneSelect({ value, ...rest }: ComponentProps<"select"> & { value: string }): ReactNode {
  const zones = useOwnTimeZone() ? Intl.supportedValuesOf("timeZone") : [];
  return (
    <Select value={value} {...rest}>
      {[...new Set([...zones, value])].sort().map((zone) => (
        <option key={zone} value={zone}>
          {zone.replaceAll("_", " ")}
        </option>
      ))}
    </Select>
  );
}

export const programForm = z.object({ program: programFields.shape.name, timeZone: programFields.shape.timeZone });

export function ProgramFields({ form }: { form: Form<"program" | "timeZone"> }): ReactNode {
  return (
    <>
      <Field label="Program name" error={form.error("program")}>
        <Input placeholder="Pediatric Emergency Medicine" {...form.control("program")} />
      </Field>
      <Field label="Time zone" hint="Shift times are read in this zone." error={form.error("timeZone")}>
        <TimeZoneSelect {...form.control("timeZone")} />
      </Field>
    </>
  );
}

export function NameField({ form }: { form: Form<"name"> }): ReactNode {
  return (
    <Field label="Your name" error={form.error("name")}>
      <Input autoComplete="name" {...form.control("name")} />
    </Field>
  );
}

export function EmailField({ form }: { form: Form<"email"> }): ReactNode {
  return (
    <Field label="Email" error={form.error("email")}>
      <Input type="email" autoComplete="username" {...form.control("email")} />
    </Field>
  );
}

export function NewPasswordField({ form, label = "Password" }: { form: Form<"password">; label?: string }): ReactNode {
  return (
    <Field label={label} hint={`At least ${shortestPassword} characters.`} error={form.error("password")}>
      <Input type="password" autoComplete="new-password" {...form.control("password")} />
    </Field>
  );
}

/** Tells a password manager whose password this is. */
export function KnownEmail({ email }: { email: string }): ReactNode {
  return <input hidden readOnly autoComplete="username" value={email} />;
}
