import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Choice } from "@/plans/grid";
import type { Fault } from "@/plans/problem";
import { cx } from "./cx";

const MOODS = {
  neutral: "bg-sunken text-muted",
  info: "bg-accent-soft text-accent",
  good: "bg-good-soft text-good",
  warn: "bg-warn-soft text-warn",
  danger: "bg-danger-soft text-danger",
};
export type Mood = keyof typeof MOODS;
const ICONS = { neutral: Info, info: Info, good: CircleCheck, warn: TriangleAlert, danger: CircleAlert };

export function Badge({
  mood = "neutral",
  title,
  children,
}: {
  mood?: Mood;
  title?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <span
      title={title}
      className={cx(
        "inline-flex shrink-0 items-center gap-1 rounded-full px-2 py-0.5 text-xs font-medium whitespace-nowrap",
        MOODS[mood],
      )}
    >
      {children}
    </span>
  );
}

/** A shift, service or room type: its colour, always with its label. */
export function Chip({
  choice,
  className,
  children,
}: {
  choice: Pick<Choice, "tone" | "label" | "name">;
  className?: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <span
      data-tone={choice.tone}
      title={choice.name}
      className={cx(
        "inline-flex min-w-8 shrink-0 justify-center rounded px-1.5 py-0.5 text-xs font-semibold whitespace-nowrap",
        className,
      )}
    >
      {children ?? choice.label}
    </span>
  );
}

interface NoticeProps {
  mood?: Mood;
  title?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Notice({ mood = "info", title, actions, children }: NoticeProps): ReactNode {
  const Icon = ICONS[mood];
  return (
    <div
      role={mood === "danger" ? "alert" : "status"}
      className={cx("flex flex-wrap items-start gap-2 rounded-lg px-3 py-2", MOODS[mood])}
    >
      <Icon aria-hidden className="my-1 size-4 shrink-0" />
      <div className="min-w-0 flex-1 basis-48 py-0.5 wrap-break-word text-ink">
        {title && <p className="font-semibold">{title}</p>}
        {children}
      </div>
      {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
    </div>
  );
}

export function FaultList({ faults }: { faults: readonly Fault[] }): ReactNode {
  return (
    <ul className="mt-1 flex flex-col gap-1">
      {faults.slice(0, 200).map(({ place, says }, index) => (
        <li key={index}>
          <span className="font-medium">{place}:</span> {says}
        </li>
      ))}
      {faults.length > 200 && <li>and {faults.length - 200} more</li>}
    </ul>
  );
}

export type ShownError = { message: string; data?: { faults?: Fault[] } | null };

/** A failed query or mutation, with every fault it lists. Nothing when there is no error. */
export function ErrorNote({ error }: { error: ShownError | null | undefined }): ReactNode {
  if (!error) return null;
  const faults = error.data?.faults ?? [];
  return <Notice mood="danger">{faults.length ? <FaultList faults={faults} /> : messageOf(error)}</Notice>;
}

/** An error with no data never reached the server. */
export const messageOf = (error: ShownError): string =>
  "data" in error && !error.data
    ? "The server could not be reached. Nothing you typed is lost: try again."
    : error.message;

export function Spinner({ label = "Loading" }: { label?: string }): ReactNode {
  return (
    <span role="status" className="inline-flex items-center gap-2 text-muted">
      <LoaderCircle aria-hidden className="size-4 shrink-0 animate-spin" />
      {label}
    </span>
  );
}

/** Shows a query's data once there is some, and keeps showing it when a later fetch fails. */
export function Loaded<T>({
  query,
  children,
}: {
  query: { data: T | undefined; error: ShownError | null };
  children(data: T): ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return <div className="flex justify-center p-8">{query.error ? <ErrorNote error={query.error} /> : <Spinner />}</div>;
}
