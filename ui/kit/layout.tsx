import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { cx } from "./cx";

const WIDTHS = { narrow: "max-w-xl", normal: "max-w-5xl", wide: "max-w-[90rem]" };

interface Titled {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A page's column. Under a plan's header, which has the h1, leave the title out. */
export function Page({
  title,
  description,
  actions,
  width = "normal",
  children,
}: Titled & { width?: keyof typeof WIDTHS }): ReactNode {
  return (
    <div className={cx("mx-auto flex w-full flex-col gap-5 px-4 py-5 sm:px-6 sm:py-7", WIDTHS[width])}>
      {(title || description || actions) && (
        <div className="flex flex-wrap items-end justify-between gap-3">
          <div className="min-w-0">
            {title && <h1 className="text-xl font-semibold tracking-tight">{title}</h1>}
            {description && <p className="mt-1 max-w-prose text-muted">{description}</p>}
          </div>
          {actions && <div className="flex flex-wrap gap-2 print:hidden">{actions}</div>}
        </div>
      )}
      {children}
    </div>
  );
}

/** `flush` lets a table or list reach the card's edges. */
export function Card({
  title,
  description,
  actions,
  flush,
  className,
  children,
}: Titled & { flush?: boolean; className?: string }): ReactNode {
  return (
    <section className={cx("min-w-0 rounded-lg border bg-surface", className)}>
      {(title || actions) && (
        <div className={cx("flex flex-wrap items-start justify-between gap-2 px-4 pt-3.5", flush && "border-b pb-3")}>
          <div className="min-w-0">
            <h2 className="text-base font-semibold">{title}</h2>
            {description && <p className="mt-0.5 max-w-prose text-muted">{description}</p>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
        </div>
      )}
      <div className={cx(!flush && "flex flex-col gap-3 p-4")}>{children}</div>
    </section>
  );
}

/** Says what to do next. `children` are its buttons. */
export function EmptyState({
  icon: Icon,
  title,
  description,
  children,
}: Omit<Titled, "actions"> & { icon?: LucideIcon }): ReactNode {
  return (
    <div className="flex flex-col items-center gap-2 px-4 py-10 text-center">
      {Icon && <Icon aria-hidden className="size-9 rounded-full bg-accent-soft p-2 text-accent" />}
      <p className="text-base font-semibold">{title}</p>
      {description && <p className="max-w-md text-muted">{description}</p>}
      {children && <div className="mt-2 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}

/** A wide table scrolls inside this, and the keyboard can reach it. */
export function Scroller({
  label,
  className,
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div role="region" aria-label={label} tabIndex={0} className={cx("relative overflow-auto", className)}>
      {children}
    </div>
  );
}
