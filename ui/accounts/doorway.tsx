import Link from "next/link";
import type { ReactNode } from "react";
import { Logo } from "../shell/logo";

interface DoorwayProps {
  title: string;
  description?: ReactNode;
  /** Links to elsewhere, under the card. */
  footer?: ReactNode;
  children?: ReactNode;
}

/** The frame of every page outside a program. */
export function Doorway({ title, description, footer, children }: DoorwayProps): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh w-full max-w-md flex-col gap-6 px-4 py-10 sm:pt-[12vh]">
      <p className="flex items-center justify-center gap-2 text-xl font-semibold tracking-tight">
        <Logo className="size-8" />
        Roundtable
      </p>
      <div className="flex flex-col gap-4 rounded-xl border bg-surface p-6 wrap-break-word shadow-xs">
        <div>
          <h1 className="text-base font-semibold">{title}</h1>
          {description && <p className="mt-1 text-muted">{description}</p>}
        </div>
        {children}
      </div>
      {footer && <div className="flex flex-wrap justify-center gap-x-5 gap-y-2 text-muted">{footer}</div>}
    </main>
  );
}

export const toSignIn = (
  <Link href="/sign-in" className="link">
    Go to sign in
  </Link>
);

export function SpentLink({ next }: { next: string }): ReactNode {
  return <Doorway title="This link has expired or been used" description={next} footer={toSignIn} />;
}
