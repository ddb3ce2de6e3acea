import { quote } from "../errors.js";

/** A value that does not fit its type. Each container adds its step to `place` as this passes through. */
export class Misfit extends Error {
  place = "";

  toTypeError(root: string): TypeError {
    return new TypeError(`${root}${this.place}: ${this.message}`);
  }
}

export function expected(what: string, value: unknown): Misfit {
  return new Misfit(`expected ${what}, got ${describeValue(value)}`);
}

/** Notes under which index or key an error arose. */
export function within(error: unknown, key: unknown): unknown {
  if (error instanceof Misfit) {
    const isIdentifier = typeof key === "string" && /^[A-Za-z_$][\w$]{0,79}$/.test(key);
    error.place = (isIdentifier ? `.${key}` : `[${describeValue(key)}]`) + error.place;
  }
  return error;
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value !== "object" || value === null) return String(value);
  const className: unknown = (Object.getPrototypeOf(value) as object | null)?.constructor?.name;
  return typeof className === "string" && className !== "Object" ? `an instance of ${className}` : "an object";
}
