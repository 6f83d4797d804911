import { Global, Module } from '@nestjs/common';
import { DiscoveryModule } from '@nestjs/core';
import { Revisions } from './revisions.js';
import { RouteInspector } from './route-inspector.js';
import { ScopeResolver } from './scope-resolver.js';

@Global()
@Module({
  imports: [DiscoveryModule],
  providers: [Revisions, RouteInspector, ScopeResolver],
  exports: [Revisions, ScopeResolver],
})
export class AccessModule {}
