"use client";
import { MutationCache, QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createTRPCClient, TRPCClientError } from "@trpc/client";
import { useState, type ReactNode } from "react";
import type { AppRouter } from "@/server/routers";
import { messageOf, toast, Toasts } from "../kit";
import { TRPCProvider } from "./api";
import { links } from "./links";

const refusal = (error: Error): boolean => error instanceof TRPCClientError && error.data?.httpStatus < 500;

function makeQueryClient(): QueryClient {
  const client: QueryClient = new QueryClient({
    defaultOptions: {
      // Live events say when data is stale.
      queries: { staleTime: 30_000, retry: (failures, error) => failures < 5 && !refusal(error) },
      // A write that cannot be sent fails at once, in view, instead of happening unseen later.
      mutations: { networkMode: "always" },
    },
    mutationCache: new MutationCache({
      onSuccess: (_data, _input, _context, { meta }) =>
        meta?.quiet ? undefined : client.invalidateQueries({ queryKey: meta?.refetch && [[meta.refetch]] }),
      onError(error, _input, _context, { meta }) {
        if (meta?.quiet) return;
        if (!meta?.inline) toast(messageOf(error), "danger");
        if (refusal(error)) void client.invalidateQueries();
      },
    }),
  });
  return client;
}

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [queryClient] = useState(makeQueryClient);
  const [trpcClient] = useState(() => createTRPCClient<AppRouter>({ links: links() }));
  return (
    <QueryClientProvider client={queryClient}>
      <TRPCProvider trpcClient={trpcClient} queryClient={queryClient}>
        {children}
        <Toasts />
      </TRPCProvider>
    </QueryClientProvider>
  );
}
