import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PATH_METADATA } from '@nestjs/common/constants.js';
import { DiscoveryService, MetadataScanner } from '@nestjs/core';
import { ROUTE_ACCESS } from '../../../platform/http/public.js';
import type { RouteAccess } from './allow.decorator.js';

const SCOPE_IN_PATH = /:(organisation|project|logframe)Id\b/g;

function faultOf(path: string, access: RouteAccess | undefined): string | null {
  if (access === undefined) return 'has none of @Allow, @SignedIn and @Public';
  const scopes = path.match(SCOPE_IN_PATH)?.length ?? 0;
  if (access !== 'public' && access.permission)
    return scopes === 1 ? null : 'has @Allow, which needs exactly one scope in the path';
  return scopes === 0 ? null : 'has a scope in its path, which needs @Allow';
}

/** Stops the boot if a route has not said who may use it. */
@Injectable()
export class RouteInspector implements OnModuleInit {
  constructor(
    private readonly discovery: DiscoveryService,
    private readonly scanner: MetadataScanner,
  ) {}

  onModuleInit(): void {
    const faults = this.discovery.getControllers().flatMap(({ metatype }) => {
      if (!metatype) return [];
      const handlers = metatype.prototype as Record<string, object>;
      return this.scanner.getAllMethodNames(handlers).flatMap((name) => {
        const handler = handlers[name] ?? {};
        if (!Reflect.hasMetadata(PATH_METADATA, handler)) return [];
        const path = [metatype, handler].map((target) => String(Reflect.getMetadata(PATH_METADATA, target))).join('/');
        const fault = faultOf(path, Reflect.getMetadata(ROUTE_ACCESS, handler) as RouteAccess | undefined);
        return fault ? [`${metatype.name}.${name} ${fault}`] : [];
      });
    });
    if (faults.length > 0) throw new Error(`Unguarded routes: ${faults.join('; ')}.`);
  }
}
