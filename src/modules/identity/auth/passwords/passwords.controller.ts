import { Body, Controller, Post, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Public } from '../../../../platform/http/public.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { StrictlyLimited } from '../../../../platform/rate-limits/strictly-limited.decorator.js';
import { SignedIn } from '../../access/allow.decorator.js';
import { CurrentCaller, type Person } from '../../access/scope.js';
import { RefreshCookie } from '../sessions/refresh-cookie.js';
import { TokensDto } from '../sessions/sign-in.dto.js';
import { UserAgent } from '../sessions/user-agent.decorator.js';
import { ChangePasswordDto, ForgotPasswordDto, ResetPasswordDto } from './password.dto.js';
import { PASSWORDS_DOCS } from './passwords.docs.js';
import { PasswordsService } from './passwords.service.js';

@ApiTag('Account')
@Explained(PASSWORDS_DOCS)
@Controller('api/v1')
export class PasswordsController {
  constructor(
    private readonly passwords: PasswordsService,
    private readonly cookie: RefreshCookie,
  ) {}

  @Post('me/password')
  @SignedIn({ peopleOnly: true })
  @StrictlyLimited('own-password')
  @Responds(200, 'Change your password', TokensDto)
  change(
    @CurrentCaller() caller: Person,
    @Body() body: ChangePasswordDto,
    @Res({ passthrough: true }) reply: FastifyReply,
    @UserAgent() userAgent?: string,
  ): Promise<TokensDto> {
    return this.cookie.deliver(reply, body, () => this.passwords.change(caller, body, userAgent));
  }

  @Post('auth/forgot-password')
  @Public()
  @StrictlyLimited('forgot-password', 'email')
  @Responds(202, 'Ask for a link to reset a password')
  forgot(@Body() body: ForgotPasswordDto): Promise<void> {
    return this.passwords.requestReset(body);
  }

  @Post('auth/reset-password')
  @Public()
  @StrictlyLimited('reset-password', 'token')
  @Responds(204, 'Set a new password with the token from a reset link')
  reset(@Body() body: ResetPasswordDto): Promise<void> {
    return this.passwords.reset(body);
  }
}
