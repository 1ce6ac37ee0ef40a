import { router } from "../core/trpc";

export const yearsRouter = router({});
