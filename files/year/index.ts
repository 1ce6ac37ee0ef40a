import type { Importer } from "../import/types";

export const importers: Importer[] = [];
