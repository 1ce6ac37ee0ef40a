import type { RoomsProblem } from "@/plans/rooms";
import type { Importer } from "../import/types";
import { preferencesSheet } from "./preferences";
import { availabilitySheet, roomTypesSheet } from "./room-types";
import { surgeonsSheet } from "./surgeons";
import { termsSheet } from "./terms";

const rooms: Importer<RoomsProblem> = {
  kind: "rooms",
  sheets: [roomTypesSheet, availabilitySheet, surgeonsSheet, termsSheet, preferencesSheet],
};

export const importers: Importer[] = [rooms];
