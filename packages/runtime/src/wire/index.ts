export { DBusError } from "../errors.js";
export { decode, decodeMessage, type DecodeOptions, encode, encodeMessage, type EncodeOptions } from "./codec.js";
export { formatMatchRule, type MatchRule, parseMatchRule } from "./match-rule.js";
export type { Endian, Message, MessageFlags, MessageType, ReceivedMessage } from "./message.js";
export { isBusName, isInterfaceName, isMemberName, isObjectPath } from "./names.js";
export { type BasicCode, type BasicType, isValidSignature, parseSignature, type SignatureType } from "./signature.js";
export { UnixFd, type UnixFdInput } from "./unix-fd.js";
export type { DictionaryInput, InputOf, InputsOf, ValueOf, ValuesOf } from "./value-types.js";
export { type Plain, toPlain, Variant, type VariantInput } from "./variant.js";
