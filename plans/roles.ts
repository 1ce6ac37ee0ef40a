/** Who may do what. The server enforces this table, and the screens read it to hide what would be refused. */

export const ROLES = ["director", "chief", "scheduler", "resident"] as const;
export type Role = (typeof ROLES)[number];

const ALLOWED = {
  /** See what is published, and look after one's own requests, swaps and feeds. */
  view: ["director", "chief", "scheduler", "resident"],
  /** See and change plans, drafts, comments and requests with their reasons. */
  schedule: ["director", "chief", "scheduler"],
  /** Publish, approve swaps and cover sick calls. */
  publish: ["director", "chief"],
  /** Invite people and keep the roster. */
  invite: ["director", "chief"],
  audit: ["director", "chief"],
  /** Change roles, remove members and change the program's settings. */
  manage: ["director"],
} as const satisfies Record<string, readonly Role[]>;

export type Ability = keyof typeof ALLOWED;

export const can = (role: Role, ability: Ability): boolean => (ALLOWED[ability] as readonly Role[]).includes(role);
