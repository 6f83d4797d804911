import { rmSync } from 'node:fs';

export default async function tearDown() {
  if (!globalThis.running) return;
  const { folder, postgres, service } = globalThis.running;
  await service.stop();
  await postgres.stop();
  const errors = service.output().match(/^.* ERROR: .*(\n .*)*/gm) ?? [];
  if (errors.length > 0) console.error(`The service logged errors:\n${errors.slice(0, 10).join('\n')}`);
  rmSync(folder, { recursive: true, force: true });
}
