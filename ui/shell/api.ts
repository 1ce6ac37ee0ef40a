"use client";
import type { inferRouterInputs, inferRouterOutputs } from "@trpc/server";
import { createTRPCContext } from "@trpc/tanstack-react-query";
import type { AppRouter } from "@/server/routers";

export const { TRPCProvider, useTRPC, useTRPCClient } = createTRPCContext<AppRouter>();

export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;

declare module "@tanstack/react-query" {
  interface Register {
    /** `inline`: the screen shows the error itself. `quiet`: neither an error nor a success disturbs anything. */
    mutationMeta: {
      inline?: boolean;
      quiet?: boolean;
      /** The one router to ask again after a success, in place of all. Live events bring the rest. */
      refetch?: keyof Outputs;
    };
  }
}
