import { oneOfCheck, OneOf, SimpleList } from '../../../platform/http/fields.js';
import { ALL_PERMISSIONS, type Permission, type Role, ROLES } from '../../identity/access/roles.js';

export class PermissionsDto {
  @OneOf(ROLES, { example: 'collector', description: 'Your role here.' })
  role!: Role;

  @SimpleList(
    { type: 'string', enum: ALL_PERMISSIONS },
    { max: ALL_PERMISSIONS.length, example: ['read', 'enter'], description: 'What that role may do.' },
    oneOfCheck(ALL_PERMISSIONS),
  )
  permissions!: Permission[];
}
