import type { CSSProperties, ReactNode } from "react";

/** A circle, a triangle, a square, a diamond, a triangle on its point and a cross. */
const SHAPES = [
  "circle(50%)",
  "polygon(50% 0, 100% 100%, 0 100%)",
  "inset(8%)",
  "polygon(50% 0, 100% 50%, 50% 100%, 0 50%)",
  "polygon(0 0, 100% 0, 50% 100%)",
  "polygon(33% 0, 67% 0, 67% 33%, 100% 33%, 100% 67%, 67% 67%, 67% 100%, 33% 100%, 33% 67%, 0 67%, 0 33%, 33% 33%)",
];
/** One more than there are shapes, so that no two of 42 sites look alike. */
const HUES = [255, 40, 150, 325, 200, 95, 290];

/** `site` is a place in `sitesOf`. The site's name is always said beside it, or in the cell's label. */
export function SiteMark({ site = -1 }: { site?: number }): ReactNode {
  if (site < 0) return null;
  const style = { clipPath: SHAPES[site % SHAPES.length], "--site": HUES[site % HUES.length] } as CSSProperties;
  return <i data-site={site} style={style} />;
}
