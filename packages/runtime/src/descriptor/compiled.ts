import { messageOf } from "../errors.js";
import { convertSequence } from "../wire/convert.js";
import type { ReceivedMessage } from "../wire/message.js";
import { checkName, INTERFACE, MEMBER } from "../wire/names.js";
import { singleTypeOf, typesOf } from "../wire/signature.js";
import type { Variant } from "../wire/variant.js";
import type { ArgumentDescriptor, ArgumentList, InterfaceDescriptor, PropertyDescriptor } from "./descriptor.js";
import { mismatch, unwrap, unwrapKeys, wrapKeys } from "./known-keys.js";

/** The inputs or outputs of a method, or the arguments of a signal. */
export class Arguments {
  readonly list: readonly ArgumentDescriptor[];
  readonly signature: string;
  readonly names: readonly (string | undefined)[];
  readonly hasFds: boolean;
  readonly #hasKeys: boolean;
  readonly #what: string;

  constructor(list: ArgumentList = "", what: string) {
    this.list = typeof list === "string" ? typesOf(list).map(({ signature }) => ({ type: signature })) : list;
    this.list.forEach(checkSlot);
    this.signature = this.list.map(({ type }) => type).join("");
    typesOf(this.signature);
    this.names = this.list.map(({ name }) => name);
    this.hasFds = this.list.some(holdsFds);
    this.#hasKeys = this.list.some(({ keys }) => keys);
    this.#what = what;
  }

  toWire(values: readonly unknown[]): readonly unknown[] {
    if (!this.#hasKeys || !Array.isArray(values)) return values;
    return values.map((value: unknown, index) => toWire(this.list[index], value));
  }

  /** The body in the declared types. Throws if it does not convert to them. */
  fromWire({ signature, body }: ReceivedMessage): unknown[] {
    const values =
      signature === this.signature ? body : convertSequence(body, typesOf(signature), typesOf(this.signature));
    if (!values) throw mismatch(this.#what, signature, this.signature);
    if (!this.#hasKeys) return values;
    return this.list.map(({ keys }, index) => (keys ? unwrapKeys(values[index], keys, this.#what) : values[index]));
  }
}

interface Member {
  /** The name in TypeScript. */
  readonly key: string;
  /** The name on the wire. */
  readonly name: string;
  /** With the interface, for errors. */
  readonly fullName: string;
  readonly deprecated?: boolean;
}

export interface CompiledMethod extends Member {
  readonly in: Arguments;
  readonly out: Arguments;
  readonly noReply: boolean;
}

export interface CompiledSignal extends Member {
  readonly args: Arguments;
}

export type CompiledProperty = Member & PropertyDescriptor;

/** A descriptor that has been checked, and arranged for use. */
export interface CompiledInterface {
  readonly name: string;
  readonly methods: ReadonlyMap<string, CompiledMethod>;
  readonly signals: ReadonlyMap<string, CompiledSignal>;
  readonly properties: readonly CompiledProperty[];
}

const compiled = /* @__PURE__ */ new WeakMap<InterfaceDescriptor, CompiledInterface>();

export function compileInterface(descriptor: InterfaceDescriptor): CompiledInterface {
  let result = compiled.get(descriptor);
  if (result) return result;
  const name = checkName(INTERFACE, descriptor?.name);

  function members<D extends { name: string }, C>(
    declared: Readonly<Record<string, D>> = {},
    compile: (member: D, fullName: string) => C,
  ): Map<string, Omit<D, keyof C> & Member & C> {
    return new Map(
      Object.entries(declared).map(([key, member]) => {
        try {
          const fullName = `${name}.${member.name}`;
          return [key, { ...member, key, fullName, ...compile(member, fullName) }];
        } catch (error) {
          throw new TypeError(`In the descriptor of ${name}, ${key}: ${messageOf(error)}`, { cause: error });
        }
      }),
    );
  }

  result = {
    name,
    methods: members(descriptor.methods, (method, fullName) => ({
      name: checkName(MEMBER, method.name),
      in: new Arguments(method.in, `The call of ${fullName}`),
      out: new Arguments(method.out, `The reply to ${fullName}`),
      noReply: !!method.noReply && !method.out?.length,
    })),
    signals: members(descriptor.signals, (signal, fullName) => ({
      name: checkName(MEMBER, signal.name),
      args: new Arguments(signal.args, `The signal ${fullName}`),
    })),
    properties: [...members(descriptor.properties, checkProperty).values()],
  };
  compiled.set(descriptor, result);
  return result;
}

function checkSlot({ type, keys }: ArgumentDescriptor): void {
  singleTypeOf(type);
  if (keys && type !== "a{sv}") throw new Error(`only an a{sv} has known keys, not ${type}`);
  for (const signature of Object.values(keys ?? {})) singleTypeOf(signature);
}

function checkProperty(property: PropertyDescriptor): object {
  if (typeof property.name !== "string" || property.name === "") throw new Error("the name is missing");
  if (!["read", "write", "readwrite"].includes(property.access))
    throw new Error("access must be read, write or readwrite");
  checkSlot(property);
  return {};
}

export function holdsFds({ type }: ArgumentDescriptor): boolean {
  return type.includes("h");
}

export function isWatchable({ access, emitsChanged }: PropertyDescriptor): boolean {
  return access !== "write" && emitsChanged !== "false";
}

export function toWire(slot: ArgumentDescriptor | undefined, value: unknown): unknown {
  return slot?.keys ? wrapKeys(value, slot.keys) : value;
}

/** A property's value in its declared type. Throws if it does not convert to that. */
export function propertyValue(property: CompiledProperty, variant: Variant): unknown {
  const what = `The property ${property.fullName}`;
  const value = unwrap(variant, property.type, what);
  return property.keys ? unwrapKeys(value, property.keys, what) : value;
}
