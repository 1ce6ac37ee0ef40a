import { router } from "../core/trpc";

export const residentRouter = router({});
