import { messageOf } from "../errors.js";
import { expected, Misfit } from "./misfit.js";
import { describeBadName, isObjectPath, OBJECT_PATH } from "./names.js";
import { type BasicCode, typesOf } from "./signature.js";
import { fdNumber, type UnixFdInput } from "./unix-fd.js";
import type { Writer } from "./writer.js";

/** Checks a value and writes it. `depth` counts the containers around it. */
export type Encoder = (writer: Writer, value: unknown, depth: number) => void;

function integer(value: unknown, code: string, min: number, max: number): number {
  if (typeof value === "number" && value >= min && value <= max && Number.isInteger(value)) return value;
  throw expected(`an integer from ${min} to ${max} (${code})`, value);
}

function write64(writer: Writer, value: unknown, signed: boolean): void {
  const big = Number.isSafeInteger(value) ? BigInt(value as number) : value;
  if (typeof big !== "bigint" || big !== (signed ? BigInt.asIntN(64, big) : BigInt.asUintN(64, big))) {
    throw expected(`a bigint or safe integer that fits ${signed ? "int64 (x)" : "uint64 (t)"}`, value);
  }
  const at = writer.claim(8, 8);
  writer.view.setBigUint64(at, big, writer.little);
}

function write16(writer: Writer, value: number): void {
  const at = writer.claim(2, 2);
  writer.view.setUint16(at, value, writer.little);
}

function text(value: unknown, code: string): string {
  if (typeof value === "string") return value;
  throw expected(`a string (${code})`, value);
}

export const BASIC_ENCODERS: Readonly<Record<BasicCode, Encoder>> = {
  y(writer, value) {
    const at = writer.claim(1, 1);
    writer.bytes[at] = integer(value, "y", 0, 0xff);
  },
  b(writer, value) {
    if (typeof value !== "boolean") throw expected("a boolean (b)", value);
    writer.uint32(value ? 1 : 0);
  },
  n: (writer, value) => write16(writer, integer(value, "n", -0x8000, 0x7fff)),
  q: (writer, value) => write16(writer, integer(value, "q", 0, 0xffff)),
  i: (writer, value) => writer.uint32(integer(value, "i", -0x80000000, 0x7fffffff)),
  u: (writer, value) => writer.uint32(integer(value, "u", 0, 0xffffffff)),
  x: (writer, value) => write64(writer, value, true),
  t: (writer, value) => write64(writer, value, false),
  d(writer, value) {
    if (typeof value !== "number") throw expected("a number (d)", value);
    const at = writer.claim(8, 8);
    writer.view.setFloat64(at, value, writer.little);
  },
  s: (writer, value) => writer.string(text(value, "s")),
  o(writer, value) {
    const path = text(value, "o");
    if (!isObjectPath(path)) throw new Misfit(describeBadName(OBJECT_PATH, path));
    writer.string(path);
  },
  g(writer, value) {
    const signature = text(value, "g");
    try {
      typesOf(signature);
    } catch (error) {
      throw new Misfit(messageOf(error));
    }
    writer.signature(signature);
  },
  h(writer, value) {
    const input = (value ?? -1) as UnixFdInput;
    const fd = fdNumber(input);
    if (!(Number.isInteger(fd) && fd >= 0 && fd <= 0x7fffffff)) throw expected("an open file descriptor (h)", value);
    if (writer.fdsAreIndexes) return writer.uint32(fd);
    const fds = (writer.fds ??= []);
    const index = fds.indexOf(input);
    writer.uint32(index >= 0 ? index : fds.push(input) - 1);
  },
};
