import type { InterfaceDescriptor } from "./descriptor.js";

/**
 * Describes an interface, keeping its literal types so that proxies and services are typed from it.
 * The description is checked when it is first used.
 */
export function defineInterface<const D extends InterfaceDescriptor>(descriptor: D): D {
  return descriptor;
}
