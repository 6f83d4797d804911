import { Module } from '@nestjs/common';
import { JwtModule } from '@nestjs/jwt';
import { PassportModule } from '@nestjs/passport';
import { SignInsController } from './sign-ins/sign-ins.controller.js';
import { SignInsService } from './sign-ins/sign-ins.service.js';
import { AccessTokens } from './tokens/access-tokens.js';
import { JwksController } from './tokens/jwks.controller.js';
import { JwtStrategy } from './tokens/jwt.strategy.js';
import { UsersController } from './users/users.controller.js';
import { UsersService } from './users/users.service.js';

@Module({
  imports: [JwtModule.register({}), PassportModule],
  controllers: [UsersController, SignInsController, JwksController],
  providers: [AccessTokens, JwtStrategy, SignInsService, UsersService],
  exports: [SignInsService, UsersService],
})
export class AuthModule {}
