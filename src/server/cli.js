#!/usr/bin/env node
// Plain JavaScript: this runs from an installed package, on any Node from 20.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { serve } from './serve.js';

const USAGE = `Serves "Interest, Worked Out" from this machine. It needs no network.

Usage: savings-interest-guide [--port 4321] [--host localhost] [--dir FOLDER]

  --port   the port to listen on; 0 takes any free one (default: $PORT, or 4321)
  --host   0.0.0.0 lets other devices on the network connect
  --dir    a built site to serve in place of the packaged one`;

async function main() {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', default: process.env.PORT || '4321' },
      host: { type: 'string', default: 'localhost' },
      dir: { type: 'string', default: fileURLToPath(new URL('../../dist', import.meta.url)) },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
    throw new Error(`The port must be a number from 0 to 65535, not "${values.port}".`);
  }
  if (!existsSync(join(values.dir, 'index.html'))) {
    throw new Error(`There is no built site in ${values.dir}. Run "npm run build" in the project first.`);
  }
  const { url } = await serve({ folder: values.dir, port: Number(values.port), host: values.host });
  console.log(`Interest, Worked Out is at ${url} (Ctrl+C stops it)`);
}

main().catch(({ code, message, port }) => {
  console.error(code === 'EADDRINUSE' ? `Port ${port} is in use. Choose another with --port.` : message);
  if (String(code).startsWith('ERR_PARSE_ARGS')) console.error(`\n${USAGE}`);
  process.exitCode = 1;
});
