import { signIn, signOut } from "next-auth/react";

/** Resolves to the reason for a refusal, or to null once signed in. */
export async function tryPassword(email: string, password: string): Promise<string | null> {
  const outcome = await signIn("password", { email, password, redirect: false }).catch(() => undefined);
  return outcome?.ok && !outcome.error ? null : (outcome?.error ?? "unavailable");
}

/** Loads the page afresh, so that nothing fetched for one person is shown to the next. */
export function enter(path: string): void {
  window.location.assign(path);
}

export async function leave(path = "/sign-in"): Promise<void> {
  await signOut({ redirect: false });
  enter(path);
}

export async function startSingleSignOn(path: string): Promise<void> {
  await signIn("oidc", { callbackUrl: path });
}

export const signInPath = (next: string): string => `/sign-in?next=${encodeURIComponent(next)}`;

/** Signs in with a password that was just chosen. Failing that, the sign-in page takes over. */
export async function enterWith(email: string, password: string | undefined, path: string): Promise<void> {
  enter(password && !(await tryPassword(email, password)) ? path : signInPath(path));
}
