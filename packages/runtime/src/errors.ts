/** The errors of the specification that the runtime itself raises or answers with. */
export type StandardErrorName =
  | "AccessDenied"
  | "AddressInUse"
  | "AuthFailed"
  | "BadAddress"
  | "Disconnected"
  | "Failed"
  | "FileNotFound"
  | "InconsistentMessage"
  | "InvalidArgs"
  | "InvalidSignature"
  | "IOError"
  | "LimitsExceeded"
  | "MatchRuleInvalid"
  | "MatchRuleNotFound"
  | "NameHasNoOwner"
  | "NoReply"
  | "NoServer"
  | "NotSupported"
  | "ObjectPathInUse"
  | "PropertyReadOnly"
  | "ServiceUnknown"
  | "Timeout"
  | "UnknownInterface"
  | "UnknownMethod"
  | "UnknownObject"
  | "UnknownProperty";

const STANDARD_PREFIX = "org.freedesktop.DBus.Error.";

/** An error reply, or a failure of the connection. A service throws one to send that error to its caller. */
export class DBusError extends Error {
  override name = "DBusError";
  /** The D-Bus name of the error, such as `org.freedesktop.DBus.Error.ServiceUnknown`. */
  readonly errorName: string;

  constructor(errorName: string, message: string = errorName, options?: { readonly cause?: unknown }) {
    super(message, options);
    this.errorName = errorName;
  }
}

export function standardError(name: StandardErrorName, message: string, cause?: unknown): DBusError {
  return new DBusError(STANDARD_PREFIX + name, message, cause === undefined ? undefined : { cause });
}

export function isStandardError(error: unknown, ...names: StandardErrorName[]): error is DBusError {
  return error instanceof DBusError && names.some((name) => error.errorName === STANDARD_PREFIX + name);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Quotes text of unknown origin for a message: short, and with no control characters. */
export function quote(text: string): string {
  const shown = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  return JSON.stringify(shown).replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}
