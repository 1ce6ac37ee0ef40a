import { router } from "../core/trpc";

export const swapsRouter = router({});
