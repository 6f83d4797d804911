import { Body, Controller, Headers, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Answers } from '../../../platform/http/answers.js';
import { Public } from '../../../platform/http/public.js';
import { SignedIn } from '../../access/allow.decorator.js';
import { CurrentCaller, type Person } from '../../access/scope.js';
import { LoginDto, RefreshDto, TokensDto } from './sign-in.dto.js';
import { SignInsService } from './sign-ins.service.js';

@ApiTags('Account')
@Controller('api/v1')
export class SignInsController {
  constructor(private readonly signIns: SignInsService) {}

  @Post('auth/login')
  @Public()
  @Answers(200, 'Log in', TokensDto)
  login(@Body() body: LoginDto, @Headers() headers: { 'user-agent'?: string }): Promise<TokensDto> {
    return this.signIns.login(body, headers['user-agent']);
  }

  @Post('auth/refresh')
  @Public()
  @Answers(200, 'Trade a refresh token for a new pair of tokens', TokensDto)
  refresh(@Body() body: RefreshDto): Promise<TokensDto> {
    return this.signIns.refresh(body.refreshToken);
  }

  @Post('auth/logout')
  @SignedIn({ peopleOnly: true })
  @Answers(204, 'End this sign-in')
  logout(@CurrentCaller() caller: Person): Promise<void> {
    return this.signIns.logout(caller);
  }
}
