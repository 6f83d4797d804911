import { developmentEnvironment } from './development.js';

// What `nest start` runs. It passes no command, and means the server.

Object.assign(process.env, developmentEnvironment());
if (process.argv.length === 2) process.argv.push('serve');
await import('../../main.js');
