import type { NameKind } from "./names.js";

// Header fields and dictionary keys repeat from message to message. Finding them by their bytes
// saves decoding and checking them again. The table has a fixed size, and a newcomer evicts.
const SLOTS = 1024;
const WORDS_PER_SLOT = 32;

/** The longest name that the cache holds, in bytes. */
export const MAX_CACHED_SIZE = WORDS_PER_SLOT * 4 - 4;

const words = /* @__PURE__ */ new Int32Array(SLOTS * WORDS_PER_SLOT);
const names = /* @__PURE__ */ new Array<string | undefined>(SLOTS).fill(undefined);
const kinds = /* @__PURE__ */ new Array<NameKind | undefined>(SLOTS).fill(undefined);

// A name is compared as whole words, and then the last four bytes. Those may reach back into
// the length that precedes the name, which is harmless.
export function slotOf(view: DataView, start: number, size: number): number {
  const tail = view.getInt32(start + size - 4, true);
  const middle = view.getInt32(start + (size >> 1) - 2, true);
  const late = view.getInt32(start + size - 4 - (size >> 2), true);
  // Bluetooth UUIDs differ only near their start.
  const early = view.getInt32(start - 4 + (size >> 2), true);
  const hash = Math.imul(Math.imul(tail + size, 0x9e3779b1) ^ middle, 0x85ebca6b) ^ late;
  return Math.imul(Math.imul(hash, 0x9e3779b1) ^ early, 0x85ebca6b) >>> 22;
}

export function findName(
  slot: number,
  view: DataView,
  start: number,
  size: number,
  kind?: NameKind,
): string | undefined {
  let index = slot * WORDS_PER_SLOT;
  if (words[index++] !== size || kinds[slot] !== kind) return undefined;
  const last = start + size - 4;
  for (let at = start; at < last; at += 4) if (words[index++] !== view.getInt32(at, true)) return undefined;
  return words[index] === view.getInt32(last, true) ? names[slot] : undefined;
}

export function keepName(
  slot: number,
  view: DataView,
  start: number,
  size: number,
  name: string,
  kind?: NameKind,
): void {
  let index = slot * WORDS_PER_SLOT;
  words[index++] = size;
  const last = start + size - 4;
  for (let at = start; at < last; at += 4) words[index++] = view.getInt32(at, true);
  words[index] = view.getInt32(last, true);
  names[slot] = name;
  kinds[slot] = kind;
}
