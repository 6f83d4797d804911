import { Body, Controller, Post } from '@nestjs/common';
import { Public } from '../../../../platform/http/public.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { StrictlyLimited } from '../../../../platform/rate-limits/strictly-limited.decorator.js';
import { SignedIn } from '../../access/allow.decorator.js';
import { CurrentCaller, type Person } from '../../access/scope.js';
import { TokensDto } from '../sessions/sign-in.dto.js';
import { UserAgent } from '../sessions/user-agent.decorator.js';
import { ChangePasswordDto, ForgotPasswordDto, ResetPasswordDto } from './password.dto.js';
import { PasswordsService } from './passwords.service.js';

@ApiTag('Account')
@Controller('api/v1')
export class PasswordsController {
  constructor(private readonly passwords: PasswordsService) {}

  @Post('me/password')
  @SignedIn({ peopleOnly: true })
  @StrictlyLimited('own-password')
  @Responds(
    200,
    'Change your password',
    TokensDto,
    'Every sign-in ends at once. The response holds the tokens of a new one.',
  )
  change(
    @CurrentCaller() caller: Person,
    @Body() body: ChangePasswordDto,
    @UserAgent() userAgent?: string,
  ): Promise<TokensDto> {
    return this.passwords.change(caller, body, userAgent);
  }

  @Post('auth/forgot-password')
  @Public()
  @StrictlyLimited('forgot-password', 'email')
  @Responds(
    202,
    'Ask for a link to reset a password',
    undefined,
    'The response is the same whether or not the account exists.',
  )
  forgot(@Body() { email }: ForgotPasswordDto): Promise<void> {
    return this.passwords.requestReset(email);
  }

  @Post('auth/reset-password')
  @Public()
  @StrictlyLimited('reset-password', 'token')
  @Responds(204, 'Set a new password with the token from that link')
  reset(@Body() body: ResetPasswordDto): Promise<void> {
    return this.passwords.reset(body);
  }
}
