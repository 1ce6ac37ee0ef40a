"use client";
import { useMutation } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useRef, type ComponentProps, type ReactNode } from "react";
import { Button, ErrorNote, Textarea } from "../kit";
import { Mentions } from "./mentions";
import { useUnsent, type Unsent } from "./use-unsent";

interface ComposerProps extends Pick<ComponentProps<"textarea">, "id" | "placeholder" | "rows" | "autoFocus"> {
  /** The key under which its text is kept. */
  name: string;
  label: string;
  /** What is fixed when its author starts. */
  context: Omit<Unsent, "body">;
  /** It stays when it is emptied, until it is sent or discarded. */
  lasting?: boolean;
  /** On the button. */
  action: string;
  send(body: string): Promise<unknown>;
}

/** What is typed stays through a lost connection or a reload, until it is sent or discarded. */
export function Composer({ name, label, context, lasting, action, send, ...field }: ComposerProps): ReactNode {
  const texts = useUnsent();
  const unsent = texts.get(name);
  const body = unsent?.body ?? "";
  const box = useRef<HTMLTextAreaElement>(null);
  const post = useMutation({
    meta: { inline: true },
    mutationFn: send,
    onSuccess() {
      // With the cursor left in the field, following would go on waiting.
      box.current?.blur();
      texts.set(name);
    },
  });
  const type = (text: string): void => texts.set(name, { ...(unsent ?? context), body: text });
  const submit = (): void => void (body.trim() && !post.isPending && post.mutate(body));
  const discard = (): void => {
    post.reset();
    texts.set(name);
  };
  const idle = !body && !lasting;
  // An empty field that had the cursor at a reload was never left, and must not keep its subject.
  const release = useEffectEvent(() => idle && unsent && texts.set(name));
  useEffect(() => void release(), []);
  return (
    <div className="flex flex-col gap-1.5">
      <Textarea
        {...field}
        ref={box}
        aria-label={label}
        rows={idle ? field.rows : 3}
        readOnly={post.isPending}
        value={body}
        onFocus={() => idle && texts.set(name, { ...context, body: "" })}
        onBlur={() => idle && texts.set(name)}
        onChange={({ target }) => type(target.value)}
        onKeyDown={(event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && submit()}
      />
      <Mentions
        body={body}
        onChange={(text) => {
          type(text);
          box.current?.focus();
        }}
      />
      <ErrorNote error={post.error} />
      {!idle && (
        <div className="flex justify-end gap-2">
          <Button variant="quiet" disabled={post.isPending} onClick={discard}>
            Cancel
          </Button>
          <Button variant="primary" busy={post.isPending} disabled={!body.trim()} onClick={submit}>
            {action}
          </Button>
        </div>
      )}
    </div>
  );
}
