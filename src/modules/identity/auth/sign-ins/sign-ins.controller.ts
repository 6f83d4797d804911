import { Body, Controller, Delete, Get, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Answers } from '../../../../platform/http/answers.js';
import { type Page, PageOf } from '../../../../platform/http/paging.js';
import { Public } from '../../../../platform/http/public.js';
import { StrictlyLimited } from '../../../../platform/rate-limits/strictly-limited.decorator.js';
import { SignedIn } from '../../access/allow.decorator.js';
import { CurrentCaller, type Person } from '../../access/scope.js';
import { LoginDto, RefreshDto, SignInDto, SignInsQuery, TokensDto } from './sign-in.dto.js';
import { SignInsService } from './sign-ins.service.js';
import { UserAgent } from './user-agent.decorator.js';

@ApiTags('Account')
@Controller('api/v1')
export class SignInsController {
  constructor(private readonly signIns: SignInsService) {}

  @Post('auth/login')
  @Public()
  @StrictlyLimited('login', 'email')
  @Answers(200, 'Log in', TokensDto)
  login(@Body() body: LoginDto, @UserAgent() userAgent?: string): Promise<TokensDto> {
    return this.signIns.login(body, userAgent);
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
    return this.signIns.end(caller, caller.signInId);
  }

  @Get('me/sign-ins')
  @SignedIn({ peopleOnly: true })
  @Answers(200, 'List where you are signed in', PageOf(SignInDto))
  list(@CurrentCaller() caller: Person, @Query() query: SignInsQuery): Promise<Page<SignInDto>> {
    return this.signIns.list(caller, query);
  }

  @Delete('me/sign-ins')
  @SignedIn({ peopleOnly: true })
  @Answers(204, 'End all your sign-ins, this one too')
  endAll(@CurrentCaller() caller: Person): Promise<void> {
    return this.signIns.endAll(caller.id);
  }

  @Delete('me/sign-ins/:id')
  @SignedIn({ peopleOnly: true })
  @Answers(204, 'End one of your sign-ins')
  end(@CurrentCaller() caller: Person, @Param('id') id: string): Promise<void> {
    return this.signIns.end(caller, id);
  }
}
