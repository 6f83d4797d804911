import { Global, Module } from '@nestjs/common';
import { DiscoveryModule } from '@nestjs/core';
import { ApiKeyLookup } from './api-key-lookup.js';
import { Revisions } from './revisions.js';
import { RouteInspector } from './route-inspector.js';
import { ScopeResolver } from './scope-resolver.js';

@Global()
@Module({
  imports: [DiscoveryModule],
  providers: [ApiKeyLookup, Revisions, RouteInspector, ScopeResolver],
  exports: [ApiKeyLookup, Revisions, ScopeResolver],
})
export class AccessModule {}
