// Builds the site whenever the package is installed or packed.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const FETCH_TOOLS = 'npm install --global=false --location=project --prefix . --include=dev --no-audit --no-fund';

const { npm_config_global: isGlobal, npm_config_install_links: copies, _PACOTE_NO_PREPARE_: gitSource } = process.env;

if (isGlobal === 'true' && gitSource && copies !== 'true') {
  // Left to carry on, npm links the command to a temporary clone and then deletes the clone.
  console.error('To install globally from git, add --install-links: npm install --global --install-links <git URL>');
  process.exit(1);
}

// A global install arrives without the build tools. Fetching them runs this script again.
execSync(existsSync('node_modules/astro') ? 'npm run build' : FETCH_TOOLS, { stdio: 'inherit' });
