import { Body, Controller, Get, Patch, Post } from '@nestjs/common';
import { ApiBody } from '@nestjs/swagger';
import { Public } from '../../../../platform/http/public.js';
import { Responds } from '../../../../platform/http/responses.js';
import { ApiTag } from '../../../../platform/openapi/api-tag.decorator.js';
import { Explained } from '../../../../platform/openapi/explained.decorator.js';
import { StrictlyLimited } from '../../../../platform/rate-limits/strictly-limited.decorator.js';
import { SignedIn } from '../../access/allow.decorator.js';
import { CurrentCaller, type Person } from '../../access/scope.js';
import { RegistrationService } from './registration.service.js';
import { CloseAccountDto, RegisterDto, UpdateProfileDto, UserDto } from './user.dto.js';
import { USERS_DOCS } from './users.docs.js';
import { UsersService } from './users.service.js';

@ApiTag('Account', 'Register, log in, and manage your own profile, password and sessions. Start here.')
@Explained(USERS_DOCS)
@Controller('api/v1')
export class UsersController {
  constructor(
    private readonly users: UsersService,
    private readonly registration: RegistrationService,
  ) {}

  @Post('auth/register')
  @Public()
  @StrictlyLimited('register', 'email')
  @Responds(201, 'Register an account', UserDto)
  @ApiBody({
    type: RegisterDto,
    examples: {
      open: { value: { email: 'me@example.org', password: 'a long and private phrase', name: 'Amina Yusuf' } },
    },
  })
  register(@Body() body: RegisterDto): Promise<UserDto> {
    return this.registration.register(body);
  }

  @Get('me')
  @SignedIn({ peopleOnly: true })
  @Responds(200, 'Read your profile', UserDto)
  get(@CurrentCaller() caller: Person): Promise<UserDto> {
    return this.users.get(caller);
  }

  @Patch('me')
  @SignedIn({ peopleOnly: true })
  @StrictlyLimited('own-password')
  @Responds(200, 'Change your name or email address', UserDto)
  update(@CurrentCaller() caller: Person, @Body() body: UpdateProfileDto): Promise<UserDto> {
    return this.users.update(caller, body);
  }

  @Post('me/close')
  @SignedIn({ peopleOnly: true })
  @StrictlyLimited('own-password')
  @Responds(204, 'Close your account for good')
  close(@CurrentCaller() caller: Person, @Body() body: CloseAccountDto): Promise<void> {
    return this.users.close(caller, body);
  }
}
