import type { ReactNode } from "react";
import { Doorway } from "@/ui/accounts/doorway";
import { LinkButton } from "@/ui/kit";

export default function NotFound(): ReactNode {
  return (
    <Doorway
      title="That page was not found"
      description="The link may be wrong, or lead to a program that you are not in."
    >
      <LinkButton href="/programs" prefetch={false} size="lg" variant="primary">
        Your programs
      </LinkButton>
    </Doorway>
  );
}
