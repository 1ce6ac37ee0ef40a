import type { Demo } from "./step";

export async function seed(_demo: Demo): Promise<void> {}
