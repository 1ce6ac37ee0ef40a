"use client";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useState, type ReactNode } from "react";
import { IconButton } from "./button";
import { cx } from "./cx";
import { useWorking } from "./use-working";

const WIDTHS = { sm: "sm:max-w-md", md: "sm:max-w-2xl", lg: "sm:max-w-5xl" };

interface DialogProps {
  title: ReactNode;
  description?: ReactNode;
  onClose(): void;
  size?: keyof typeof WIDTHS;
  /** Buttons, the main one last. */
  footer?: ReactNode;
  children?: ReactNode;
}

/** Open for as long as it is rendered. On a phone it is a sheet at the bottom. A stray click outside loses nothing. */
export function Dialog({ title, description, onClose, size = "sm", footer, children }: DialogProps): ReactNode {
  const [opener] = useState(() => (typeof document === "undefined" ? null : document.activeElement));
  useWorking("you have a dialog open");
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 bg-[#000]/45" />
        <Radix.Content
          {...(description ? {} : { "aria-describedby": undefined })}
          onInteractOutside={(event) => event.preventDefault()}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
          className={cx(
            "fixed inset-x-0 bottom-0 z-40 mx-auto flex max-h-[92dvh] flex-col rounded-t-xl border bg-surface shadow-xl outline-none",
            "sm:top-[7dvh] sm:bottom-auto sm:max-h-[86dvh] sm:w-[calc(100%-2rem)] sm:rounded-xl",
            WIDTHS[size],
          )}
        >
          <div className="px-5 pt-4 pr-14 pb-2">
            <Radix.Title className="text-base font-semibold">{title}</Radix.Title>
            {description && <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>}
          </div>
          <div className="flex min-h-0 flex-col gap-4 overflow-y-auto px-5 pt-2 pb-5 *:shrink-0">{children}</div>
          {footer && <div className="flex flex-wrap justify-end gap-2 border-t px-5 py-3">{footer}</div>}
          <IconButton label="Close" icon={X} onClick={onClose} className="absolute top-3 right-3" />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
