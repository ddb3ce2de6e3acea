/** A way for a client to say who it is. */
export type AuthMechanism = "EXTERNAL" | "DBUS_COOKIE_SHA1" | "ANONYMOUS";
