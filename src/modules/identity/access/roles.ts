export const ORGANISATION_ROLES = ['member', 'admin'] as const;
export const PROJECT_ROLES = ['viewer', 'collector', 'lead'] as const;

/** Each role may do all that those before it may. */
export const ROLES = ['member', ...PROJECT_ROLES, 'admin'] as const;

export type OrganisationRole = (typeof ORGANISATION_ROLES)[number];
export type ProjectRole = (typeof PROJECT_ROLES)[number];
export type Role = (typeof ROLES)[number];

/** The lowest role that holds each permission. */
export const PERMISSIONS = {
  read: 'member',
  enter: 'collector',
  design: 'lead',
  approve: 'lead',
  share: 'lead',
  'manage-project': 'lead',
  administer: 'admin',
} as const satisfies Record<string, Role>;

export type Permission = keyof typeof PERMISSIONS;

export const ALL_PERMISSIONS = Object.keys(PERMISSIONS) as Permission[];

export const rolesThatMay = (permission: Permission): Role[] => ROLES.slice(ROLES.indexOf(PERMISSIONS[permission]));

export const may = ({ role }: { role: Role }, permission: Permission): boolean =>
  rolesThatMay(permission).includes(role);
