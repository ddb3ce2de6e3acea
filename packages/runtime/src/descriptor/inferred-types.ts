import type { InputOf, InputsOf, ValueOf, ValuesOf } from "../wire/value-types.js";
import type { Variant, VariantInput } from "../wire/variant.js";
import type { InterfaceDescriptor, KeySignatures } from "./descriptor.js";

/** A received `a{sv}` in which the keys of `K` are plain values. Every other key is a variant. */
export type KnownKeys<K> = Partial<K> & Record<string, Variant>;

/** An `a{sv}` to send, in which the keys of `K` are plain values. Every other key takes a variant. */
export type KnownKeysInput<K> = { readonly [P in keyof K]?: K[P] | undefined } & {
  readonly [key: string]: K[keyof K] | VariantInput | undefined;
};

export type MaybePromise<T> = T | PromiseLike<T>;

/** The received type of an argument or a property. */
export type SlotValue<A> = A extends { readonly keys: infer K extends KeySignatures }
  ? KnownKeys<{ -readonly [P in keyof K]: ValueOf<K[P]> }>
  : A extends { readonly type: infer S extends string }
    ? ValueOf<S>
    : never;

/** What may be sent as an argument or a property. */
export type SlotInput<A> = A extends { readonly keys: infer K extends KeySignatures }
  ? KnownKeysInput<{ -readonly [P in keyof K]: InputOf<K[P]> }>
  : A extends { readonly type: infer S extends string }
    ? InputOf<S>
    : never;

type ListValues<L> = L extends string
  ? ValuesOf<L>
  : L extends readonly unknown[]
    ? { -readonly [I in keyof L]: SlotValue<L[I]> }
    : never;

type ListInputs<L> = L extends string
  ? InputsOf<L>
  : L extends readonly unknown[]
    ? { -readonly [I in keyof L]: SlotInput<L[I]> }
    : never;

type ListName = "in" | "out" | "args";
type AsTuple<T> = T extends unknown[] ? T : never;

/** One argument list of the member `M`, as it is received. */
export type ArgumentValues<M, L extends ListName> = L extends keyof M ? AsTuple<ListValues<M[L]>> : [];

/** One argument list of the member `M`, as it may be sent. */
export type ArgumentInputs<M, L extends ListName> = L extends keyof M ? AsTuple<ListInputs<M[L]>> : [];

/** No output gives `void`, one gives the value, several give a tuple. */
export type Outcome<T> = T extends readonly [] ? void : T extends readonly [infer Only] ? Only : T;

/** The methods, properties or signals of a descriptor. */
export type Members<
  D extends InterfaceDescriptor,
  Kind extends "methods" | "properties" | "signals",
> = Kind extends keyof D ? NonNullable<D[Kind]> : Record<never, never>;
