import { connect, type Connection, type ConnectionOptions } from "@dbus-gen/runtime";
import { onTestFinished } from "vitest";

/** A listener that keeps its first argument each time. `until` waits for a number of them, or for one that passes a test. */
export function recorder<T = unknown>() {
  const seen: T[] = [];
  let wake = () => {};
  const listener = (value: T) => {
    seen.push(value);
    wake();
  };
  async function until(wanted: number | ((latest: T) => unknown)) {
    const isDone = () => (typeof wanted === "number" ? seen.length >= wanted : seen.length > 0 && wanted(seen.at(-1)!));
    while (!isDone()) await new Promise<void>((resolve) => (wake = resolve));
    return seen;
  }
  return Object.assign(listener, { seen, until });
}

export function errorsOf(connection: Connection) {
  const errors: Error[] = [];
  connection.on("error", (error) => errors.push(error));
  return errors;
}

/** What `promise` rejects with. */
export function failureOf(promise: Promise<unknown>) {
  return promise.then(
    (value) => Promise.reject(new Error(`Expected a rejection, but got ${String(value)}`)),
    (error) => error,
  );
}

/** Matches an error of the specification, such as `NoReply`. */
export const standard = (name: string) => ({ errorName: `org.freedesktop.DBus.Error.${name}` });

/** A connection that lasts for the test. */
export async function joinBus({ address }: { address: string }, options?: ConnectionOptions) {
  const connection = await connect(address, options);
  onTestFinished(() => connection.close());
  return connection;
}
