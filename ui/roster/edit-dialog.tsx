"use client";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { z } from "zod";
import { emailField } from "@/plans/accounts";
import { trackName } from "@/plans/audit/measures";
import { indexes } from "@/plans/shared/lists";
import { useForm } from "../accounts/use-form";
import { Button, Dialog, ErrorNote, Field, Input, Select } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { levelName, type Person } from "./person";

const orNone = z.string().transform((text) => text.trim() || null);
const schema = z.object({
  name: z.string().trim().min(1, "Enter their name."),
  email: orNone.pipe(emailField.nullable()),
  level: orNone.transform((text) => (text ? Number(text) : null)),
  track: orNone,
});

export function EditDialog({ person, onClose }: { person: Person; onClose(): void }): ReactNode {
  const { programId } = useProgram();
  const edit = useMutation(useTRPC().roster.edit.mutationOptions({ meta: { inline: true }, onSuccess: onClose }));
  const { id, name, email, level, track } = person;
  const initial = { name, email: email ?? "", level: String(level ?? ""), track: track ? trackName(track) : "" };
  const form = useForm(schema, initial, (details) => edit.mutate({ programId, id, details }));
  return (
    <Dialog title={name} description="Months that are set up already keep the details they have." onClose={onClose}>
      <form {...form.props}>
        <Field label="Name" error={form.error("name")}>
          <Input {...form.control("name")} />
        </Field>
        <Field label="Email" hint="Whoever signs in with it sees these shifts as theirs." error={form.error("email")}>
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
