import { useState, type FormEvent } from "react";
import type { z } from "zod";

export interface Form<Name extends string> {
  /** For an Input or Select. */
  control(name: Name): { value: string; onChange(event: { target: { value: string } }): void };
  /** For its Field. Nothing is said until the form has been sent once. */
  error(name: Name): string | undefined;
  /** For the form. "post" keeps a password out of the address if it is sent before the page's script has loaded. */
  props: { method: "post"; noValidate: true; className: string; onSubmit(event: FormEvent): void };
  reset(): void;
}

/** A small form of text fields, checked by the schema that the server checks it by. */
export function useForm<Name extends string, Value>(
  schema: z.ZodType<Value>,
  initial: Record<Name, string>,
  send: (value: Value) => void,
): Form<Name> {
  const [typed, setTyped] = useState<Partial<Record<Name, string>>>({});
  const [tried, setTried] = useState(false);
  const values = { ...initial, ...typed };
  const parsed = schema.safeParse(values);
  return {
    control: (name) => ({
      value: values[name],
      onChange: ({ target: { value } }) => setTyped((before) => ({ ...before, [name]: value })),
    }),
    error: (name) => (tried ? parsed.error?.issues.find(({ path }) => path[0] === name)?.message : undefined),
    props: {
      method: "post",
      noValidate: true,
      className: "flex flex-col gap-4",
      onSubmit(event) {
        event.preventDefault();
        setTried(true);
        if (parsed.success) send(parsed.data);
      },
    },
    reset() {
      setTyped({});
      setTried(false);
    },
  };
}
