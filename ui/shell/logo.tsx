import type { ReactNode } from "react";

/** A round table with six seats. */
export function Logo({ className = "size-6" }: { className?: string }): ReactNode {
  return (
    <svg viewBox="0 0 24 24" aria-hidden className={`shrink-0 fill-accent ${className}`}>
      <circle cx="12" cy="12" r="5.5" />
      {[0, 60, 120, 180, 240, 300].map((angle) => (
        <circle key={angle} cx="12" cy="2.6" r="2.2" transform={`rotate(${angle} 12 12)`} />
      ))}
    </svg>
  );
}
