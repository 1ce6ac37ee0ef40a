"use client";
import { useLayoutEffect, useRef, type ReactNode } from "react";
import { Scroller } from "../kit";

/** In CSS pixels: what both Letter and A4 leave, on their side, inside margins of 0.4 inch. */
const [WIDTH, HEIGHT] = [975, 712];

export const Landscape = (): ReactNode => <style>{"@page { size: landscape; margin: 0.4in }"}</style>;

/** Shrinks what it holds until it fits one landscape page, and lets it use the page's whole width. */
export function OnePage({ children }: { children: ReactNode }): ReactNode {
  const content = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    function fit(): void {
      const element = content.current;
      if (!element) return;
      const scaleAt = (width: number): number => {
        element.style.width = `${width}px`;
        return Math.min(1, WIDTH / element.scrollWidth, HEIGHT / element.scrollHeight);
      };
      // A wider layout wraps less and so is shorter. The best width is the one at which it is shrunk least.
      let [best, scale] = [WIDTH, scaleAt(WIDTH)];
      for (let width = WIDTH * 1.1; WIDTH / width > scale; width *= 1.1) {
        const tried = scaleAt(width);
        if (tried >= scale) [best, scale] = [width, tried];
      }
      element.style.transform = `scale(${scaleAt(best)})`;
    }
    fit();
    void document.fonts.ready.then(fit);
  });
  return (
    <Scroller
      label="The page"
      className="max-w-full self-center rounded-lg border bg-surface p-6 print:overflow-visible print:border-0 print:p-0"
    >
      <Landscape />
      <div className="relative overflow-hidden" style={{ width: WIDTH, height: HEIGHT }}>
        <div ref={content} className="absolute origin-top-left">
          {children}
        </div>
      </div>
    </Scroller>
  );
}
