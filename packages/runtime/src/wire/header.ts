import type { Message, MessageFlags, MessageType } from "./message.js";

/** The part of a header that has a fixed size, with the length of the array of fields. */
export const FIXED_HEADER_SIZE = 16;
export const FLAGS_OFFSET = 2;
export const BODY_SIZE_OFFSET = 4;
export const SERIAL_OFFSET = 8;
export const FIELDS_SIZE_OFFSET = 12;

export const LITTLE_ENDIAN_MARK = 0x6c;
export const BIG_ENDIAN_MARK = 0x42;
export const PROTOCOL_VERSION = 1;

/** A type's code is its index here, plus one. */
export const MESSAGE_TYPES: readonly MessageType[] = ["method_call", "method_return", "error", "signal"];

export const PATH_FIELD = 1;
export const INTERFACE_FIELD = 2;
export const MEMBER_FIELD = 3;
export const ERROR_NAME_FIELD = 4;
export const REPLY_SERIAL_FIELD = 5;
export const DESTINATION_FIELD = 6;
export const SENDER_FIELD = 7;
export const SIGNATURE_FIELD = 8;
export const UNIX_FDS_FIELD = 9;
/** The type of each field, by its code. */
export const FIELD_TYPES = " osssussgu";

export const NO_REPLY_FLAG = 1;
export const NO_AUTO_START_FLAG = 2;
export const INTERACTIVE_FLAG = 4;

export function flagBits(flags: MessageFlags): number {
  return (
    (flags.noReply ? NO_REPLY_FLAG : 0) |
    (flags.noAutoStart ? NO_AUTO_START_FLAG : 0) |
    (flags.allowInteractiveAuthorization ? INTERACTIVE_FLAG : 0)
  );
}

/** The first field that the message's type requires and the message lacks. */
export function missingField(message: Message): string | undefined {
  const { type } = message;
  if (type === "method_call" || type === "signal") {
    if (message.path === undefined) return "path";
    if (message.member === undefined) return "member";
    if (type === "signal" && message.interface === undefined) return "interface";
  } else if (type !== "unknown") {
    if (message.replySerial === undefined) return "replySerial";
    if (type === "error" && message.errorName === undefined) return "errorName";
  }
  return undefined;
}
