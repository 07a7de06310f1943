// Installs the browsers named on the command line, or all of them, unless they are already present.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { engines, isInstalled } from '../tests/drivers/installed.js';

const debianPackages = {
  chromium: ['chromium'],
  firefox: ['firefox-esr'],
  webkit: ['webkit2gtk-driver', 'xvfb', 'xauth'],
};
const fonts = ['fonts-dejavu-core', 'fonts-inter'];

function run(program, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  execFileSync(program, args, { stdio: 'inherit', env });
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : engines;
const missing = wanted.filter((engine) => !isInstalled(engine));
if (missing.length) {
  console.log(`Installing ${missing.join(', ')}`);
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-qq', ...missing.flatMap((name) => debianPackages[name]), ...fonts);
  } else {
    run(process.execPath, 'node_modules/playwright-core/cli.js', 'install', ...missing);
  }
}
