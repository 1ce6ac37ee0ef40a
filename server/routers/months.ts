import { router } from "../core/trpc";

export const monthsRouter = router({});
