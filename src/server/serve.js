import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';

/**
 * The base path that a site was built for, which its favicon's address gives away.
 * @param {string} folder
 */
function basePathOf(folder) {
  return /href="([^"]*\/)favicon\.svg"/.exec(readFileSync(join(folder, 'index.html'), 'utf8'))?.[1] ?? '/';
}

/**
 * Serves a built site as a static host would, under the base path it was built for.
 * @param {{ folder: string, port: number, host?: string }} options Port 0 takes any free one.
 * @returns {Promise<{ url: string, close(): void }>}
 */
export function serve({ folder, port, host = 'localhost' }) {
  const base = basePathOf(folder);
  const files = sirv(folder, { dev: true, etag: true, gzip: true });
  const server = createServer((request, response) => {
    const { url = '/' } = request;
    /** @param {string} location */
    const redirect = (location) => void response.writeHead(302, { location }).end();
    const notFound = () => {
      response.writeHead(404, { 'content-type': 'text/html; charset=utf-8' });
      response.end(readFileSync(join(folder, '404.html')));
    };
    if (url === '/' && base !== '/') return redirect(base);
    if (/^(\/[\w-]+)+$/.test(url)) return redirect(`${url}/`);
    if (!url.startsWith(base)) return notFound();
    request.url = url.slice(base.length - 1);
    files(request, response, notFound);
  });

  return new Promise((resolve, reject) => {
    server.on('error', reject).listen(port, host, () => {
      const address = /** @type {import('node:net').AddressInfo} */ (server.address());
      resolve({ url: `http://${host}:${address.port}${base}`, close: () => server.close().closeAllConnections() });
    });
  });
}
