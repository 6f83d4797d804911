import { PatchType, StoredType } from '../../../platform/http/dto.js';
import { Id, OneOf, PlainText, Timestamp } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { ShownOnce } from '../../../platform/http/responses.js';
import { type Role, ROLES } from '../../identity/access/roles.js';

class ApiKeyLabelDto {
  @PlainText({ example: 'Dashboard' })
  name!: string;

  @Timestamp({ clearable: true, example: null })
  expiresAt?: Date | null;
}

export class CreateApiKeyDto extends ApiKeyLabelDto {
  @OneOf(ROLES, {
    example: 'viewer',
    description: 'With no `projectId` it holds in every project that is not private; `admin` holds everywhere.',
  })
  role!: Role;

  @Id({ clearable: true, example: null, description: 'Confines the key to one project, which may be private.' })
  projectId?: string | null;
}

export class UpdateApiKeyDto extends PatchType(ApiKeyLabelDto) {}

export class ApiKeyDto extends StoredType(CreateApiKeyDto) {
  @Id({ description: 'The key is revoked when they cease to be an admin.' })
  createdBy!: string;

  @Timestamp({ nullable: true, description: 'To the minute.' })
  lastUsedAt!: Date | null;
}

export class NewApiKeyDto extends ApiKeyDto {
  @ShownOnce('Send it as `Authorization: Bearer <token>` or as `X-API-Key`.')
  token!: string;
}

export class ApiKeysQuery extends SortableBy('createdAt', 'name') {
  @Id({ optional: true })
  projectId?: string;
}
