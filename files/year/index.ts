import type { YearProblem } from "@/plans/year";
import type { Importer } from "../import/types";
import { peopleSheet } from "./people";
import { requestsSheet } from "./requests";
import { requirementsSheet } from "./requirements";
import { servicesSheet } from "./services";

const year: Importer<YearProblem> = {
  kind: "year",
  sheets: [peopleSheet, servicesSheet, requirementsSheet, requestsSheet],
  readFirst: [servicesSheet],
};

export const importers: Importer[] = [year];
