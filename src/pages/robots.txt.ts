import type { APIRoute } from 'astro';
import { withBase } from '../ui/paths.ts';

export const GET: APIRoute = ({ site }) =>
  new Response(`User-agent: *\nAllow: /\n${site ? `Sitemap: ${new URL(withBase('/sitemap-index.xml'), site)}\n` : ''}`);
