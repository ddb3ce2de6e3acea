// Imported, so that a test's fake global timers do not stop the bus.
import { clearInterval, setImmediate, setInterval } from "node:timers";
import type { Transport, TransportReceiver } from "../transport/transport.js";
import { closeFd } from "../wire/unix-fd.js";

const LONGEST_INTERVAL = 2 ** 31 - 1;

type Chunk = readonly [bytes: Buffer, fds: readonly number[] | undefined];

/** One end of a stream within the process. Like a socket, it delivers on a later turn of the event loop. */
class MemoryTransport implements Transport {
  readonly guid: string;
  readonly duplicateFd: Transport["duplicateFd"];
  readonly unwrittenBytes = 0;
  peer!: MemoryTransport;
  #receiver: TransportReceiver | undefined;
  #inbox: Chunk[] = [];
  #scheduled = false;
  #closed = false;
  #hold: NodeJS.Timeout | undefined;

  constructor(guid: string, duplicateFd: Transport["duplicateFd"]) {
    this.guid = guid;
    this.duplicateFd = duplicateFd;
    this.keepAlive(true);
  }

  start(receiver: TransportReceiver): void {
    this.#receiver = receiver;
    this.#schedule();
  }

  write(bytes: Buffer, fds?: readonly number[]): void {
    if (this.#closed || this.peer.#closed) return fds?.forEach(closeFd);
    this.peer.#inbox.push([Buffer.from(bytes), fds]);
    this.peer.#schedule();
  }

  keepAlive(wanted: boolean): void {
    if (this.#closed) return;
    this.#hold ??= setInterval(() => {}, LONGEST_INTERVAL);
    if (wanted) this.#hold.ref();
    else this.#hold.unref();
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    clearInterval(this.#hold);
    for (const [, fds] of this.#inbox.splice(0)) fds?.forEach(closeFd);
    this.peer.#schedule();
  }

  #schedule(): void {
    if (this.#scheduled || this.#closed) return;
    this.#scheduled = true;
    setImmediate(() => this.#deliver());
  }

  #deliver(): void {
    this.#scheduled = false;
    const receiver = this.#receiver;
    if (!receiver) return;
    for (const [bytes, fds] of this.#inbox.splice(0)) {
      if (this.#closed) fds?.forEach(closeFd);
      else receiver.data(bytes, fds);
    }
    if (this.#closed || !this.peer.#closed || this.#inbox.length > 0) return;
    this.close();
    receiver.closed();
  }
}

/** Two connected transports. They pass descriptors if they are given a way to copy one. */
export function transportPair(guid: string, duplicateFd?: Transport["duplicateFd"]): [Transport, Transport] {
  const first = new MemoryTransport(guid, duplicateFd);
  const second = new MemoryTransport(guid, duplicateFd);
  first.peer = second;
  second.peer = first;
  return [first, second];
}
