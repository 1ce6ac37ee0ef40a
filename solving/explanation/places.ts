import type { Clash } from "@/engine/explain/clash";
import { partsToDrop } from "@/engine/explain/correct";
import { labelKey, partsBy } from "@/engine/explain/rows";
import type { Label, Model } from "@/engine/model/types";
import type { Trial } from "./trial";

/** More exceptions than this at once are no small change. */
export const MOST_EXCEPTIONS = 6;

export interface Setting {
  trial: Trial;
  clash: Clash;
  /** The hard rows, without those of other causes. */
  model: Model;
}

/** A few places whose rows, once dropped, let the rest hold. `placeOf` says which place a row is in, if any. */
export async function fewPlaces(
  { trial, model }: Setting,
  placeOf: (label: Label) => Label | undefined,
): Promise<Label[] | null> {
  const places = new Map<string, Label>();
  const parts = partsBy(model, (label) => {
    const place = placeOf(label);
    return place && places.set(labelKey(place), place) && labelKey(place);
  });
  if (!parts.size || trial.steps.over()) return null;
  const dropped = await trial.steps.take((tools) => partsToDrop(model, [...parts.values()], MOST_EXCEPTIONS, tools));
  const keys = [...parts.keys()];
  return dropped?.length ? dropped.map((part) => places.get(keys[part]!)!) : null;
}

/** Among the places of one rule or pin that the clash touches. */
export function fewPlacesOf(setting: Setting, id: string, widen: (label: Label) => Label): Promise<Label[] | null> {
  const touched = setting.clash.labels.filter((label) => label.id === id).map(widen);
  const keys = new Set(touched.filter(({ person, period }) => (person ?? period) !== undefined).map(labelKey));
  return fewPlaces(setting, (label) =>
    label.id === id && keys.has(labelKey(widen(label))) ? widen(label) : undefined,
  );
}
