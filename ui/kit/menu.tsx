"use client";
import type { LucideIcon } from "lucide-react";
import { DropdownMenu, Popover as RadixPopover } from "radix-ui";
import { useState, type ReactElement, type ReactNode } from "react";
import { cx } from "./cx";
import { useWorking } from "./use-working";

const FLOATING = "z-50 max-w-[calc(100vw-1rem)] overflow-y-auto rounded-lg border bg-surface shadow-lg outline-none";

/** `trigger` is a Button or IconButton. */
export function Menu({ trigger, children }: { trigger: ReactElement; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  useWorking(open && "you have a menu open");
  return (
    <DropdownMenu.Root modal={false} onOpenChange={setOpen}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="end"
          sideOffset={4}
          collisionPadding={8}
          className={cx(FLOATING, "max-h-(--radix-popper-available-height) min-w-48 p-1")}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  hint?: ReactNode;
  /** Makes it a plain link, which also suits a download. */
  href?: string;
  onSelect?(): void;
  disabled?: boolean;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, hint, href, onSelect, disabled, children }: MenuItemProps): ReactNode {
  const Tag = href ? "a" : "div";
  return (
    <DropdownMenu.Item asChild onSelect={onSelect} disabled={disabled}>
      <Tag
        href={href}
        className="flex cursor-pointer gap-2 rounded px-2 py-2.5 outline-none data-disabled:cursor-default data-disabled:opacity-50 data-highlighted:bg-accent-soft sm:py-1.5"
      >
        {Icon && <Icon aria-hidden className="mt-0.5 size-4 shrink-0 text-muted" />}
        <span>
          {children}
          {hint && <span className="block max-w-64 text-xs text-muted">{hint}</span>}
        </span>
      </Tag>
    </DropdownMenu.Item>
  );
}

export const MenuSeparator = (): ReactNode => <DropdownMenu.Separator className="my-1 border-t" />;

interface PopoverProps {
  trigger: ReactElement;
  label: string;
  open?: boolean;
  onOpenChange?(open: boolean): void;
  className?: string;
  children: ReactNode;
}

export function Popover({ trigger, label, open, onOpenChange, className, children }: PopoverProps): ReactNode {
  return (
    <RadixPopover.Root open={open} onOpenChange={onOpenChange}>
      <RadixPopover.Trigger asChild>{trigger}</RadixPopover.Trigger>
      <RadixPopover.Portal>
        <RadixPopover.Content
          aria-label={label}
          sideOffset={4}
          collisionPadding={8}
          className={cx(FLOATING, "max-h-(--radix-popper-available-height) p-3", className)}
        >
          {children}
        </RadixPopover.Content>
      </RadixPopover.Portal>
    </RadixPopover.Root>
  );
}
