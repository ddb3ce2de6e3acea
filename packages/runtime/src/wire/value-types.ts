import type { UnixFd, UnixFdInput } from "./unix-fd.js";
import type { Variant, VariantInput } from "./variant.js";

/** What may be sent as a dictionary with string keys. Entries that are `undefined` are left out. */
export type DictionaryInput<T> = Readonly<Record<string, T | undefined>> | ReadonlyMap<string, T | undefined>;

type NumberCode = "y" | "n" | "q" | "i" | "u" | "d";
type StringCode = "s" | "o" | "g";
type Direction = "received" | "input";

type Leaves<D extends Direction> = Record<NumberCode, number> &
  Record<StringCode, string> & {
    b: boolean;
    x: D extends "input" ? bigint | number : bigint;
    t: D extends "input" ? bigint | number : bigint;
    h: D extends "input" ? UnixFdInput : UnixFd;
    v: D extends "input" ? VariantInput : Variant;
  };

type Dictionary<K extends string, T, D extends Direction> = K extends StringCode
  ? D extends "input"
    ? DictionaryInput<T>
    : Record<string, T>
  : D extends "input"
    ? ReadonlyMap<Leaves<D>[K & keyof Leaves<D>], T>
    : Map<Leaves<D>[K & keyof Leaves<D>], T>;

/** The first complete type of a signature, and the rest of the signature. */
type First<S extends string, D extends Direction> = S extends `ay${infer Rest}`
  ? [D extends "input" ? Uint8Array : Uint8Array<ArrayBuffer>, Rest]
  : S extends `a{${infer K}${infer Entry}`
    ? First<Entry, D> extends [infer T, `}${infer Rest}`]
      ? [Dictionary<K, T, D>, Rest]
      : undefined
    : S extends `a${infer Element}`
      ? First<Element, D> extends [infer T, infer Rest]
        ? [D extends "input" ? readonly T[] : T[], Rest]
        : undefined
      : S extends `(${infer Fields}`
        ? Sequence<Fields, D> extends [infer T, `)${infer Rest}`]
          ? [D extends "input" ? Readonly<T> : T, Rest]
          : undefined
        : S extends `${infer Code extends keyof Leaves<D>}${infer Rest}`
          ? [Leaves<D>[Code], Rest]
          : undefined;

type Sequence<S extends string, D extends Direction, Done extends unknown[] = []> = S extends "" | `)${string}`
  ? [Done, S]
  : First<S, D> extends [infer T, infer Rest extends string]
    ? Sequence<Rest, D, [...Done, T]>
    : undefined;

type One<S extends string, D extends Direction> = string extends S
  ? unknown
  : First<S, D> extends [infer T, ""]
    ? T
    : never;

type Many<S extends string, D extends Direction> = string extends S
  ? unknown[]
  : Sequence<S, D> extends [infer T extends unknown[], ""]
    ? T
    : never;

/** The type that one complete D-Bus type is received as: `ValueOf<"a{sv}">` is `Record<string, Variant>`. */
export type ValueOf<S extends string> = One<S, "received">;

/** What may be sent as one complete D-Bus type. */
export type InputOf<S extends string> = One<S, "input">;

/** The tuple that a whole signature is received as. */
export type ValuesOf<S extends string> = Many<S, "received">;

/** The tuple that may be sent as a whole signature. */
export type InputsOf<S extends string> = Many<S, "input">;
