import { EventEmitter } from "node:events";
import { connect, type ConnectionOptions, type Message, type ReceivedMessage } from "@dbus-gen/runtime";
import { decodeMessage, encodeMessage } from "@dbus-gen/runtime/wire";
import { onTestFinished } from "vitest";
import { errorsOf } from "./observe.js";

export const BUS = "org.freedesktop.DBus";
export const CLIENT = ":1.1";
export const SERVICE = "org.example.Service";
export const OWNER = ":1.2";

/** The answer to `call`, from whoever it was sent to. */
export function reply(call: ReceivedMessage, signature = "", ...body: unknown[]): Message {
  const sender = call.destination === SERVICE ? OWNER : call.destination;
  return { type: "method_return", replySerial: call.serial, sender, destination: CLIENT, signature, body };
}

/** A name with no dot is one of the specification's. */
export function refusal(call: ReceivedMessage, name: string, text = "Refused"): Message {
  return { ...reply(call, "s", text), type: "error", errorName: name.includes(".") ? name : `${BUS}.Error.${name}` };
}

export function signal(path: string, fullName: string, signature = "", ...body: unknown[]): Message {
  const [, name, member] = /(.*)\.(.*)/.exec(fullName)!;
  return { type: "signal", sender: OWNER, path, interface: name, member, signature, body };
}

export function ownerChanged(from: string, to: string, name = SERVICE): Message {
  return { ...signal("/org/freedesktop/DBus", `${BUS}.NameOwnerChanged`, "sss", name, from, to), sender: BUS };
}

/** The far end of a connection, in memory. It answers the bus's own methods, and leaves all else to the test. */
export class ScriptedBus extends EventEmitter {
  /** Every message that the client has written. */
  readonly log: ReceivedMessage[] = [];
  readonly owners = new Map([[SERVICE, OWNER]]);
  /** Methods of the bus that the test answers itself. */
  readonly manual = new Set<string>();
  /** Sent in the same read as the end of authentication. */
  opening: Message[] = [];
  writes = 0;
  writableLength = 0;
  destroyed = false;
  #unclaimed: ReceivedMessage[] = [];
  #stalled: (() => void)[] | undefined;
  #begun = false;
  #serial = 0;

  constructor() {
    super();
    this.setMaxListeners(0);
  }

  write(bytes: Buffer, done: () => void) {
    if (!this.#stalled) return this.#read(bytes);
    this.writableLength += bytes.length;
    this.#stalled.push(() => {
      this.writableLength -= bytes.length;
      this.#read(bytes);
      done();
    });
  }

  destroy() {
    this.destroyed = true;
  }

  /** Stops reading, until the function that it gives is called. */
  stall() {
    const stalled = (this.#stalled = [] as (() => void)[]);
    return () => {
      this.#stalled = undefined;
      for (const read of stalled) read();
    };
  }

  encode(...messages: Message[]) {
    return Buffer.concat(messages.map((message) => encodeMessage({ serial: ++this.#serial, ...message })));
  }

  /** Puts all of the messages into one read. */
  send(...messages: Message[]) {
    this.emit("data", this.encode(...messages));
  }

  /** The first call of `member` that no earlier `next` has given. */
  async next(member: string): Promise<ReceivedMessage> {
    for (;;) {
      const index = this.#unclaimed.findIndex((message) => (message.member ?? message.type) === member);
      if (index >= 0) return this.#unclaimed.splice(index, 1)[0];
      await new Promise((resolve) => this.once("message", resolve));
    }
  }

  /** Waits for a call of `member` and answers it. */
  async answer(member: string, signature = "", ...body: unknown[]) {
    const call = await this.next(member);
    this.send(reply(call, signature, ...body));
    return call;
  }

  /** Resolves once the client has dealt with all that was sent, and we have all that it wrote meanwhile. */
  async settle() {
    this.send({ type: "method_call", sender: OWNER, path: "/", interface: `${BUS}.Peer`, member: "Ping" });
    await this.next("method_return");
  }

  calls(member: string) {
    return this.log.filter((message) => message.member === member);
  }

  #read(bytes: Buffer) {
    if (!this.#begun) return this.#authenticate(bytes.toString("latin1"));
    this.writes++;
    for (let at = 0; at < bytes.length;) {
      const size = 16 + ((bytes.readUInt32LE(at + 12) + 7) & ~7) + bytes.readUInt32LE(at + 4);
      const message = decodeMessage(bytes.subarray(at, (at += size)));
      this.log.push(message);
      if (message.destination === BUS && !this.manual.has(message.member!)) this.#answerAsBus(message);
      else this.#unclaimed.push(message);
    }
    this.emit("message");
  }

  #authenticate(line: string) {
    this.#begun = line === "BEGIN\r\n";
    if (this.#begun) return;
    this.emit("data", Buffer.concat([Buffer.from(`OK ${"0".repeat(32)}\r\n`), this.encode(...this.opening)]));
  }

  #answerAsBus(call: ReceivedMessage) {
    const owner = this.owners.get(call.body[0] as string);
    if (call.member === "Hello") this.send(reply(call, "s", CLIENT));
    else if (call.member === "GetNameOwner")
      this.send(owner ? reply(call, "s", owner) : refusal(call, "NameHasNoOwner"));
    else if (!call.noReply) this.send(reply(call));
  }
}

/** A connection to a scripted bus, which lasts for the test. `errors` has what its `error` event heard. */
export async function scripted(options?: ConnectionOptions, peer = new ScriptedBus()) {
  const bus = await connect(peer, options);
  onTestFinished(() => bus.close());
  return { bus, peer, errors: errorsOf(bus) };
}
