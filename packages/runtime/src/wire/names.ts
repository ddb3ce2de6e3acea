import { quote } from "../errors.js";
import { MAX_NAME_LENGTH } from "./limits.js";

const PATH = /^(?:\/|(?:\/\w+)+)$/;
const PATH_FAULT = /^[^/]|[^\w/]|\/(?:\/|$)/;
/** PATH is quicker, but would overflow its stack on the longest paths that a message can hold. */
const LONG_PATH = 4096;
const MEMBER_NAME = /^[A-Za-z_]\w*$/;
const INTERFACE_NAME = /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)+$/;
// dbus-daemon forwards unique names that have no dot, so they cannot count as corruption.
const BUS_NAME = /^(?::[\w-]*(?:\.[\w-]+)*|[A-Za-z_-][\w-]*(?:\.[A-Za-z_-][\w-]*)+)$/;

export function isObjectPath(text: string): boolean {
  return text.length < LONG_PATH ? PATH.test(text) : !PATH_FAULT.test(text);
}

/** The name of a method or a signal. Properties may be named more freely. */
export function isMemberName(text: string): boolean {
  return text.length <= MAX_NAME_LENGTH && MEMBER_NAME.test(text);
}

/** The name of an interface or an error. */
export function isInterfaceName(text: string): boolean {
  return text.length <= MAX_NAME_LENGTH && INTERFACE_NAME.test(text);
}

/** A unique or a well-known name. */
export function isBusName(text: string): boolean {
  return text.length <= MAX_NAME_LENGTH && BUS_NAME.test(text);
}

export interface NameKind {
  readonly description: string;
  readonly example: string;
  readonly test: (text: string) => boolean;
}

export const OBJECT_PATH: NameKind = { description: "object path", example: "/org/example/Thing", test: isObjectPath };
export const MEMBER: NameKind = { description: "member name", example: "DoThing", test: isMemberName };
export const INTERFACE: NameKind = {
  description: "interface name",
  example: "org.example.Thing",
  test: isInterfaceName,
};
export const ERROR_NAME: NameKind = {
  description: "error name",
  example: "org.example.Error.Busy",
  test: isInterfaceName,
};
export const BUS: NameKind = { description: "bus name", example: "org.example.Service", test: isBusName };

export function describeBadName(kind: NameKind, name: unknown): string {
  const shown = typeof name === "string" ? quote(name) : String(name);
  return `${shown} is not a valid ${kind.description}, such as ${kind.example}`;
}

export function checkName(kind: NameKind, name: unknown): string {
  if (typeof name !== "string" || !kind.test(name)) throw new TypeError(describeBadName(kind, name));
  return name;
}

/** Whether `path` is `namespace` or lies below it. */
export function isInPathNamespace(path: string, namespace: string): boolean {
  return namespace === "/" || path === namespace || (path.startsWith(namespace) && path[namespace.length] === "/");
}

export function parentPath(path: string): string | undefined {
  return path === "/" ? undefined : path.slice(0, path.lastIndexOf("/")) || "/";
}
