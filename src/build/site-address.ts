/**
 * Reads SITE_URL and BASE_PATH. A path in SITE_URL serves as the base path unless BASE_PATH gives one.
 * Without SITE_URL the site has no absolute addresses at all.
 */
export function siteAddress({ SITE_URL, BASE_PATH }: Record<string, string | undefined>) {
  const url = SITE_URL ? URL.parse(SITE_URL) : undefined;
  if (SITE_URL && !/^https?:$/.test(url?.protocol ?? '')) {
    throw new Error(`SITE_URL must be a whole address that starts with https:// or http://, not "${SITE_URL}".`);
  }
  const path = BASE_PATH || (url?.pathname ?? '');
  const folders = path.split('/').filter(Boolean);
  if (!folders.every((folder) => /^(?!\.+$)[\w.~-]+$/.test(folder))) {
    throw new Error(`BASE_PATH must be a plain path such as /savings/, not "${path}".`);
  }
  return { site: url?.origin, base: ['', ...folders, ''].join('/') };
}
