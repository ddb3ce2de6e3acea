/** Names that must differ from one another. */
export class Scope {
  readonly #taken: Set<string>;
  readonly #lastSuffix = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  /** Takes `wanted`, or else the first of `stem_2`, `stem_3`… that is free. */
  claim(wanted: string, stem = wanted): string {
    let name = wanted;
    while (this.#taken.has(name)) {
      const suffix = (this.#lastSuffix.get(stem) ?? 1) + 1;
      this.#lastSuffix.set(stem, suffix);
      name = `${stem}_${suffix}`;
    }
    this.#taken.add(name);
    return name;
  }
}

export function countBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  return counts;
}
