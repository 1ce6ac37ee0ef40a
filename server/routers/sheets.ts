import { router } from "../core/trpc";

export const sheetsRouter = router({});
