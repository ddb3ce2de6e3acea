/** That of a member's name. Other names have no limit in XML, and each use of one repeats it. */
const MAX_LENGTH = 255;

function wordsOf(name: string): string[] {
  const unaccented = name.slice(0, MAX_LENGTH).normalize("NFKD").replace(/\p{M}/gu, "");
  // Without its underscore, 2_4_GHz would read as 24.
  return unaccented.match(/[A-Za-z0-9]+(?:(?<=\d)_\d[A-Za-z0-9]*){0,8}/g) ?? [];
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Lowers the first word of `URIScheme`, `UUIDs`, `IPv6Config` or `DBusName`, which may be an acronym. */
function lowerFirstWord(word: string): string {
  const capitals = /^(?:DBus|[A-Z0-9]*)/.exec(word)![0];
  const rest = word.slice(capitals.length);
  const lastBeginsAWord = /.[A-Z]$/.test(capitals) && /^(?!s(?![a-z])|v\d)[a-z]/.test(rest);
  const length = capitals.length - (lastBeginsAWord ? 1 : 0);
  return word.slice(0, length).toLowerCase() + word.slice(length);
}

function asIdentifier(text: string): string {
  return /^[A-Za-z]/.test(text) ? text : `_${text}`;
}

/** A legal identifier from any text: `GetURI` gives `getURI`, and `power-saver` gives `powerSaver`. */
export function camelCase(name: string): string {
  const shouted = !/[a-z]/.test(name);
  const [first = "", ...others] = wordsOf(shouted ? name.toLowerCase() : name);
  return asIdentifier(lowerFirstWord(first) + others.map(capitalize).join(""));
}

/** A legal identifier from any text: `Loop_Status` gives `LoopStatus`, and `login1` gives `Login1`. */
export function pascalCase(name: string): string {
  return asIdentifier(wordsOf(name).map(capitalize).join(""));
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** Orders by code unit, so that output does not depend on the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
