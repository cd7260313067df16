// Builds the site on install. A global install from git gets here without the build tools, so it fetches them first.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const FETCH_TOOLS = 'npm install --global=false --location=project --prefix . --include=dev --no-audit --no-fund';

// Fetching the tools runs this script again.
execSync(existsSync('node_modules/astro') ? 'npm run build' : FETCH_TOOLS, { stdio: 'inherit' });
