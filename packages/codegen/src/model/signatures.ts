import { parseSignature, type SignatureType } from "@dbus-gen/runtime/wire";

export const MAX_SIGNATURE_LENGTH = 255;

/** Why a signature is not one complete type, if it is not. */
export function typeProblem(signature: string): string | undefined {
  try {
    const { length } = parseSignature(signature);
    return length === 1 ? undefined : `it must be one complete type, and holds ${length}`;
  } catch (cause) {
    // The caller has already named the signature.
    return (cause as Error).message.replace(/^Invalid signature "(?:\\.|[^"\\])*"[^:]*: /, "");
  }
}

/** Whether the input type of a signature is wider than its received type. */
export function acceptsMore(signature: string): boolean {
  return !/^[ybnqiudsog]$/.test(signature);
}

export function parseType(signature: string): SignatureType {
  return parseSignature(signature)[0]!;
}
