import { Controller, Get, Module } from '@nestjs/common';
import { DiscoveryModule, NestFactory } from '@nestjs/core';
import 'reflect-metadata';
import { Allow, SignedIn } from '../../src/modules/identity/access/allow.decorator.js';
import { RouteInspector } from '../../src/modules/identity/access/route-inspector.js';
import { Public } from '../../src/platform/http/public.js';

async function boot(path: string, mark: MethodDecorator = () => undefined) {
  @Controller(path)
  class ThingsController {
    @Get()
    @mark
    list() {}
  }
  @Module({ imports: [DiscoveryModule], controllers: [ThingsController], providers: [RouteInspector] })
  class ThingsModule {}
  await (await NestFactory.createApplicationContext(ThingsModule, { logger: false, abortOnError: false })).close();
}

it('stops the boot at a route that does not say who may use it', async () => {
  await expect(boot('things')).rejects.toThrow('ThingsController.list has none of @Allow');
  await expect(boot('things', Public())).resolves.toBeUndefined();
});

it('stops the boot where the mark does not fit the path', async () => {
  await expect(boot('projects/:projectId/things', SignedIn())).rejects.toThrow('needs @Allow');
  await expect(boot('things', Allow('read'))).rejects.toThrow('needs exactly one scope');
  await expect(boot('projects/:projectId/things', Allow('read'))).resolves.toBeUndefined();
});
