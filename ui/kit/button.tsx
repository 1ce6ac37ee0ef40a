import { LoaderCircle, type LucideIcon } from "lucide-react";
import Link from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { cx } from "./cx";

const VARIANTS = {
  primary: "bg-accent text-on-accent hover:opacity-90",
  secondary: "border bg-surface text-ink shadow-xs hover:bg-sunken",
  quiet: "text-muted hover:bg-sunken hover:text-ink",
  danger: "border bg-surface text-danger shadow-xs hover:bg-danger-soft",
};
const SIZES = {
  sm: "min-h-7 gap-1 px-2 text-xs",
  md: "min-h-10 gap-1.5 px-3 text-sm sm:min-h-8",
  lg: "min-h-11 gap-2 px-4 text-base",
};

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
}

export const buttonClass = ({ variant = "secondary", size = "md" }: Look = {}): string =>
  cx(
    "inline-flex shrink-0 items-center justify-center rounded-md font-medium disabled:opacity-50 aria-pressed:bg-accent-soft aria-pressed:text-accent",
    VARIANTS[variant],
    SIZES[size],
  );

export function Button({
  variant,
  size,
  icon: Icon,
  busy,
  className,
  children,
  disabled,
  onClick,
  ...rest
}: Look & { busy?: boolean } & ComponentProps<"button">): ReactNode {
  // The second click of a double click can come before `busy` is drawn, or after a quick answer has cleared it.
  const sends = busy !== undefined || rest.type === "submit";
  return (
    <button
      type="button"
      className={cx(buttonClass({ variant, size }), className)}
      disabled={disabled || busy}
      onClick={(event) => (sends && event.detail > 1 ? event.preventDefault() : onClick?.(event))}
      {...rest}
    >
      {busy ? (
        <LoaderCircle aria-hidden className="size-4 animate-spin" />
      ) : (
        Icon && <Icon aria-hidden className="size-4 shrink-0" />
      )}
      {children}
    </button>
  );
}

/** `label` is its name for a screen reader, and its tooltip. */
export function IconButton({
  label,
  variant = "quiet",
  className,
  ...rest
}: { label: string; icon: LucideIcon } & ComponentProps<typeof Button>): ReactNode {
  return (
    <Button
      aria-label={label}
      title={label}
      variant={variant}
      className={cx(rest.size === "sm" ? "w-7 px-0!" : "w-10 px-0! sm:w-8", className)}
      {...rest}
    />
  );
}

export function LinkButton({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...rest
}: Look & ComponentProps<typeof Link>): ReactNode {
  return (
    <Link className={cx(buttonClass({ variant, size }), className)} {...rest}>
      {Icon && <Icon aria-hidden className="size-4 shrink-0" />}
      {children}
    </Link>
  );
}
