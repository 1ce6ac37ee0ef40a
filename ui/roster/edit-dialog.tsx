"use client";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { z } from "zod";
import { emailField } from "@/plans/accounts";
import { trackName } from "@/plans/month/audit/measures";
import { indexes } from "@/plans/shared/lists";
import { useForm } from "../accounts/use-form";
import { Button, Dialog, ErrorNote, Field, Input, Select } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { levelName, type Person } from "./person";

const orNone = z.string().transform((text) => text.trim() || null);
const SURGEON = "surgeon";
const schema = z
  .object({
    name: z.string().trim().min(1, "Enter their name."),
    email: orNone.pipe(emailField.nullable()),
    level: z.string(),
    track: orNone,
  })
  .transform(({ level, ...details }) => ({
    ...details,
    level: Number(level) || null,
    kind: level === SURGEON ? ("surgeon" as const) : ("resident" as const),
  }));

export function EditDialog({ person, onClose }: { person: Person; onClose(): void }): ReactNode {
  const { programId } = useProgram();
  const edit = useMutation(useTRPC().roster.edit.mutationOptions({ meta: { inline: true }, onSuccess: onClose }));
  const { id, name, email, level, track, kind, role } = person;
  const initial = {
    name,
    email: email ?? "",
    level: kind === "surgeon" ? SURGEON : String(level ?? ""),
    track: track ? trackName(track) : "",
  };
  const form = useForm(schema, initial, (details) => edit.mutate({ programId, id, details }));
  return (
    <Dialog
      title={name}
      description="A change reaches every plan. A month that is over keeps the level that they had in it."
      onClose={onClose}
    >
      <form {...form.props}>
        <Field label="Name" error={form.error("name")}>
          <Input {...form.control("name")} />
        </Field>
        <Field
          label="Email"
          hint={
            role
              ? "They sign in with this address. At another they will need a new invitation."
              : "Whoever signs in with it sees these shifts as theirs."
          }
          error={form.error("email")}
        >
          <Input type="email" {...form.control("email")} />
        </Field>
        <div className="grid grid-cols-2 gap-3">
          <Field label="Level">
            <Select {...form.control("level")}>
              <option value="">None</option>
              {indexes(Math.max(7, level ?? 0)).map((index) => (
                <option key={index} value={index + 1}>
                  {levelName(index + 1)}
                </option>
              ))}
              <option value={SURGEON}>Surgeon</option>
            </Select>
          </Field>
          <Field label="Program">
            <Input {...form.control("track")} />
          </Field>
        </div>
        <ErrorNote error={edit.error} />
        <Button type="submit" variant="primary" className="self-end" busy={edit.isPending}>
          Save
        </Button>
      </form>
    </Dialog>
  );
}
