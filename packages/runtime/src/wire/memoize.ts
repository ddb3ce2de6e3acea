const MAX_ENTRIES = 1024;

/** Remembers results by key. Peers choose the keys, so the memory starts afresh when it is full. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      if (results.size >= MAX_ENTRIES) results.clear();
      results.set(key, result);
    }
    return result;
  };
}
