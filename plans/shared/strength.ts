/** The weights that forms offer for a preference. Each outweighs about three of the one before. */
export const STRENGTHS = { slight: 1, moderate: 3, strong: 10, "very strong": 30 } as const;

const SCALE = Object.entries(STRENGTHS);

/** "strong preference". A file may have any weight, and one that has no word is placed among those that do. */
export function preferenceName(weight: number): string {
  const exact = SCALE.find(([, value]) => value === weight);
  if (exact) return `${exact[0]} preference`;
  const below = SCALE.findLast(([, value]) => value < weight)?.[0];
  const above = SCALE.find(([, value]) => value > weight)?.[0];
  const place = below && above ? `between ${below} and ${above}` : below ? `above ${below}` : `below ${above}`;
  return `preference of weight ${weight} (${place})`;
}
