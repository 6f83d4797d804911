import { Module } from '@nestjs/common';
import { AccessModule } from './access/access.module.js';
import { AuditModule } from './audit/audit.module.js';
import { AuthModule } from './auth/auth.module.js';

/** Who is calling, what they may do, and the record of what they did. */
@Module({
  imports: [AccessModule, AuditModule, AuthModule],
})
export class IdentityModule {}
