import { PatchType, StoredType } from '../../../platform/http/dto.js';
import { Id, OneOf, PlainText, Timestamp } from '../../../platform/http/fields.js';
import { SortableBy } from '../../../platform/http/paging.js';
import { ShownOnce } from '../../../platform/http/responses.js';
import { EXAMPLE_TOKEN } from '../../../platform/secrets/tokens.js';
import { API_KEY_PREFIX } from '../../identity/access/api-key-lookup.js';
import { type Role, ROLES } from '../../identity/access/roles.js';
import { NameOf } from '../../identity/audit/name-of.decorator.js';

class ApiKeyLabelDto {
  @PlainText({ example: 'Dashboard' })
  name!: string;

  @Timestamp({
    clearable: true,
    example: null,
    description: 'When the key stops working. With null it does not expire.',
  })
  expiresAt?: Date | null;
}

export class CreateApiKeyDto extends ApiKeyLabelDto {
  @OneOf(ROLES, {
    example: 'viewer',
    description:
      'With no `projectId`, the key has this role in every project that is not private. An `admin` key has ' +
      'it in every project.',
  })
  role!: Role;

  @Id({ clearable: true, example: null, description: 'Confines the key to one project, which may be private.' })
  projectId?: string | null;
}

export class UpdateApiKeyDto extends PatchType(ApiKeyLabelDto) {}

export class ApiKeyDto extends StoredType(CreateApiKeyDto) {
  @Id({ description: 'The admin who made it. The key is revoked when they stop being an admin.' })
  createdBy!: string;

  @NameOf('createdBy')
  createdByName?: string | null;

  @Timestamp({ nullable: true, description: 'Accurate to a minute. Null if it has never been used.' })
  lastUsedAt!: Date | null;
}

export class NewApiKeyDto extends ApiKeyDto {
  @ShownOnce('Send it as `Authorization: Bearer <token>` or as `X-API-Key`.', API_KEY_PREFIX + EXAMPLE_TOKEN)
  token!: string;
}

export class ApiKeysQuery extends SortableBy('createdAt', 'name') {
  @Id({ optional: true })
  projectId?: string;
}
