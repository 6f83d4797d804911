import { Module } from '@nestjs/common';
import { JwtModule } from '@nestjs/jwt';
import { PassportModule } from '@nestjs/passport';
import { PasswordsController } from './passwords/passwords.controller.js';
import { PasswordsService } from './passwords/passwords.service.js';
import { ResetPageController } from './passwords/reset-page.controller.js';
import { RefreshCookie } from './sessions/refresh-cookie.js';
import { SessionsService } from './sessions/sessions.service.js';
import { SignInsController } from './sessions/sign-ins.controller.js';
import { IdentitiesController } from './sso/identities.controller.js';
import { IdentitiesService } from './sso/identities.service.js';
import { IdentityProvider } from './sso/identity-provider.js';
import { SsoController } from './sso/sso.controller.js';
import { AccessTokens } from './tokens/access-tokens.js';
import { JwksController } from './tokens/jwks.controller.js';
import { JwtStrategy } from './tokens/jwt.strategy.js';
import { RegistrationService } from './users/registration.service.js';
import { UsersController } from './users/users.controller.js';
import { UsersService } from './users/users.service.js';

@Module({
  imports: [JwtModule.register({}), PassportModule],
  controllers: [
    UsersController,
    SignInsController,
    PasswordsController,
    ResetPageController,
    SsoController,
    IdentitiesController,
    JwksController,
  ],
  providers: [
    AccessTokens,
    JwtStrategy,
    SessionsService,
    RefreshCookie,
    RegistrationService,
    UsersService,
    PasswordsService,
    IdentityProvider,
    IdentitiesService,
  ],
  exports: [SessionsService, RegistrationService],
})
export class AuthModule {}
