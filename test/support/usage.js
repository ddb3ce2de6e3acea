import { readdirSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** The bytes that are still reachable, on the heap and in buffers. */
export async function memoryInUse() {
  // Buffers are freed a turn after the collection that finds them dead.
  for (let round = 0; round < 3; round++) {
    await setImmediate();
    collectGarbage();
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export function openDescriptors() {
  return readdirSync("/dev/fd").length;
}

/** Follows `setTimeout`, since Node does not list a timer that lets the process end. */
export function followTimers() {
  const { setTimeout } = globalThis;
  const timers = new Set();
  function count() {
    for (const timer of timers) if (timer._destroyed) timers.delete(timer);
    return timers.size;
  }
  globalThis.setTimeout = (...args) => {
    if (timers.size % 1000 === 0) count();
    const timer = setTimeout(...args);
    timers.add(timer);
    return timer;
  };
  return { count, [Symbol.dispose]: () => (globalThis.setTimeout = setTimeout) };
}
