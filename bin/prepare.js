// npm runs this after installing in a checkout, and when the package is installed from git. It must not install
// anything, or npm would run it again.
import { build, hasBuildTools } from './build.js';

if (hasBuildTools()) {
  build();
} else if (process.env.npm_config_global === 'true') {
  console.error('npm installs no build tools with -g. Run `npm pack` in a checkout, and install the file it makes.');
  process.exitCode = 1;
} else {
  console.log('Not building, as the development packages are left out.');
}
