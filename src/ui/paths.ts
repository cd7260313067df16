/** A site address such as "/faq/", under the base path that the site was built for. */
export const withBase = (path: string) => import.meta.env.BASE_URL.replace(/\/$/, '') + path;
