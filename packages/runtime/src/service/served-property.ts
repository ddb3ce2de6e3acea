import { fdsIn, mapFds } from "../connection/descriptors.js";
import { type CompiledProperty, propertyValue, toWire } from "../descriptor/compiled.js";
import type { MaybePromise } from "../descriptor/inferred-types.js";
import { isMap } from "../wire/records.js";
import { BorrowedFd, closeAll, type UnixFd } from "../wire/unix-fd.js";
import { asReceived, uncheckedVariant, type Variant } from "../wire/variant.js";
import { andThen } from "./maybe-async.js";
import type { IncomingCall } from "./service-types.js";

interface Accessors {
  get?(call: IncomingCall | undefined): unknown;
  set?(value: unknown, call: IncomingCall): unknown;
}

/** Gives the value when it is wanted, which may be later than when it was read. */
export type Reading = () => Variant | undefined;

function isAccessors(source: unknown): source is Accessors {
  if (typeof source !== "object" || source === null || isMap(source) || ArrayBuffer.isView(source)) return false;
  return typeof (source as Accessors).get === "function" || typeof (source as Accessors).set === "function";
}

/** One property of an exported interface: a value that the runtime keeps, or the service's own functions. */
export class ServedProperty {
  readonly declared: CompiledProperty;
  readonly accessors: Accessors | undefined;
  /** With accessors, the value that was last announced. */
  #value: Variant | undefined;
  /** Descriptors that a caller set, which nobody else will close. */
  #ownedFds: UnixFd[] = [];

  constructor(declared: CompiledProperty, source: unknown) {
    this.declared = declared;
    if (!isAccessors(source)) {
      this.#value = this.check(source);
      return;
    }
    this.accessors = source;
    for (const [name, unneededFor] of [
      ["get", "write"],
      ["set", "read"],
    ] as const) {
      if (declared.access !== unneededFor && typeof source[name] !== "function") {
        throw new TypeError(`The property ${declared.fullName} (${declared.key}) needs a ${name} function`);
      }
    }
  }

  /** A copy in the declared wire type, so that a later change to the value cannot spoil a message. */
  check(value: unknown): Variant | undefined {
    const { type, key } = this.declared;
    return value === undefined
      ? undefined
      : uncheckedVariant(type, asReceived(type, toWire(this.declared, value), key));
  }

  get value(): unknown {
    return this.#value && propertyValue(this.declared, this.#value);
  }

  /** Gives whether that was a change. Only a plain value can be seen to be the same. */
  store(variant: Variant | undefined, ownedFds: UnixFd[] = []): boolean {
    const value = variant?.value;
    const isSame = !this.accessors && typeof value !== "object" && Object.is(value, this.#value?.value);
    const kept = this.#ownedFds.length > 0 ? fdsIn(variant) : [];
    closeAll(this.#ownedFds.filter((fd) => !kept.includes(fd)));
    this.#ownedFds = [...this.#ownedFds.filter((fd) => kept.includes(fd)), ...ownedFds];
    this.#value = variant;
    return !isSame;
  }

  release(): void {
    closeAll(this.#ownedFds.splice(0));
  }

  /** A value that is announced while a getter is at work is newer than what the getter gives. */
  read(call: IncomingCall | undefined): MaybePromise<Reading> {
    if (!this.accessors) return () => lent(this.#value, this.declared);
    const before = this.#value;
    return andThen(this.accessors.get!(call), (value): Reading => {
      const variant = this.check(value);
      return () => (this.#value === before ? variant : lent(this.#value, this.declared));
    });
  }
}

/** Sending a reply closes the descriptors in it, which a kept value still needs. */
function lent(variant: Variant | undefined, { type }: CompiledProperty): Variant | undefined {
  return variant && /[hv]/.test(type) ? (mapFds(variant, (fd) => new BorrowedFd(fd)) as Variant) : variant;
}
