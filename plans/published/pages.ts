export interface Pages {
  home: string;
  month: string;
  everyone: string;
  swaps: string;
  calendar: string;
  notifications: string;
  /** A plan as it was published; without a number, as it is now. */
  version(planId: string, version?: number): string;
}

/** Where a program's published pages are. Notifications store these paths, so each must keep working. */
export function pages(programId: string): Pages {
  const root = `/p/${programId}`;
  return {
    home: `${root}/me`,
    month: `${root}/me/month`,
    everyone: `${root}/schedule`,
    swaps: `${root}/swaps`,
    calendar: `${root}/me/calendar`,
    notifications: `${root}/notifications`,
    version: (planId, version) => `${root}/schedule/${planId}${version ? `?version=${version}` : ""}`,
  };
}
