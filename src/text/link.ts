export type LinkFields = Record<string, string>;

/** Splits "#planner?rate=4" into its calculator and its fields. */
export function readFragment(hash: string) {
  const [, id = '', query] = /^#?([^?]*)(?:\?(.*))?$/s.exec(hash) ?? [];
  return { id, fields: new URLSearchParams(query) };
}

/** Colons and commas are legal in a fragment, and lists are easier to read with them left alone. */
export function writeFragment(id: string, fields: Partial<LinkFields>): string {
  const given = Object.entries(fields).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const query = new URLSearchParams(given).toString().replace(/%3A/g, ':').replace(/%2C/g, ',');
  return `#${id}${query && `?${query}`}`;
}
