// Compares JSON values by their structure, and lets a new value reuse the unchanged parts of an old one.
// Both recurse on depth alone, which the API fixes: even a tree comes as a flat list.
type Fields = Record<string, unknown>;

const isComposite = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/** A symbol may be called `toString` or `__proto__`, so inherited fields must not be read. */
const field = (of: Fields, key: string): unknown => (Object.hasOwn(of, key) ? of[key] : undefined);

/** As in JSON, a field that is undefined counts as absent. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isComposite(a) || !isComposite(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  return (
    Object.keys(a).every((key) => isEqual(a[key], field(b, key))) &&
    Object.keys(b).every((key) => b[key] === undefined || Object.hasOwn(a, key))
  );
}

/** Returns `old` if the two are equal. Otherwise returns `fresh`, changed in place to hold the equal parts of `old`. */
export function reuseUnchanged<T>(old: unknown, fresh: T): T {
  if (!isComposite(old) || !isComposite(fresh) || Array.isArray(old) !== Array.isArray(fresh)) return fresh;
  const parts: Fields = fresh;
  const keys = Object.keys(parts);
  let isSame = keys.length === Object.keys(old).length;
  for (const key of keys) {
    const before = field(old, key);
    if (before === parts[key]) continue;
    parts[key] = reuseUnchanged(before, parts[key]);
    isSame &&= before === parts[key];
  }
  return isSame ? (old as T) : fresh;
}
