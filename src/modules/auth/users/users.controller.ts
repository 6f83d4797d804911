import { Body, Controller, Get, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Answers } from '../../../platform/http/answers.js';
import { Public } from '../../../platform/http/public.js';
import { SignedIn } from '../../access/allow.decorator.js';
import { CurrentCaller, type Person } from '../../access/scope.js';
import { RegisterDto, UserDto } from './user.dto.js';
import { UsersService } from './users.service.js';

@ApiTags('Account')
@Controller('api/v1')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Post('auth/register')
  @Public()
  @Answers(201, 'Register an account', UserDto)
  register(@Body() body: RegisterDto): Promise<UserDto> {
    return this.users.register(body);
  }

  @Get('me')
  @SignedIn({ peopleOnly: true })
  @Answers(200, 'Read your profile', UserDto)
  get(@CurrentCaller() caller: Person): Promise<UserDto> {
    return this.users.get(caller);
  }
}
