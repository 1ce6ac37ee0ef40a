import { router } from "../core/trpc";

export const accountRouter = router({});
