// What is measured. A job takes a contender's module, and gives the function that does the work `count` times,
// or nothing if that contender cannot do it.
import assert from "node:assert/strict";
import { closeSync, openSync } from "node:fs";
import { managedObjects } from "./managed-objects.js";

const BUS = "org.freedesktop.DBus";
const SIGNAL_BATCH = 1000;

function repeat(action, inFlight = 1) {
  return (count) => {
    const lane = async () => {
      while (count-- > 0) await action();
    };
    return Promise.all(Array.from({ length: inFlight }, lane));
  };
}

async function ownerCalls(client, inFlight) {
  if (!client) return undefined;
  assert.equal(await client.getNameOwner(BUS), BUS);
  return repeat(() => client.getNameOwner(BUS), inFlight);
}

/** Eight replies with different devices take turns, so that no cache holds a whole one. */
async function replies({ variant }) {
  const { encodeMessage, Variant } = await import("@dbus-gen/runtime/wire");
  return Array.from({ length: 8 }, (_, seed) => {
    const header = { serial: 1, replySerial: 1, signature: "a{oa{sa{sv}}}" };
    const ours = managedObjects(seed, (signature, value) => new Variant(signature, value));
    return {
      message: { ...header, body: [managedObjects(seed, variant)] },
      bytes: Buffer.from(encodeMessage({ ...header, type: "method_return", body: [ours] })),
    };
  });
}

export const JOBS = {
  sequential: {
    title: "One `GetNameOwner` at a time",
    count: 20_000,
    prepare: async ({ open }) => ownerCalls(await open(), 1),
  },
  pipelined: {
    title: "The same, 64 in flight",
    count: 60_000,
    prepare: async ({ open }) => ownerCalls(await open(), 64),
  },
  signals: {
    title: "Receiving `sa{sv}as` signals",
    count: 60_000,
    async prepare({ open }) {
      const client = await open();
      let received = 0;
      await client.onChanged(() => received++);
      return async (count) => {
        for (received = 0; received < count;) {
          const expected = received + SIGNAL_BATCH;
          await client.emit(SIGNAL_BATCH);
          assert.equal(received, expected);
        }
      };
    },
  },
  serving: {
    title: "Serving calls, 64 in flight",
    count: 40_000,
    async prepare({ open }) {
      const client = await open();
      client.serveEcho?.();
      return client.serveEcho && client.callBack;
    },
  },
  peer: {
    title: "One peer-to-peer call at a time",
    count: 20_000,
    async prepare({ openPeer }) {
      if (!openPeer) return undefined;
      const echo = await openPeer(process.env.PEER_ADDRESS);
      assert.equal(await echo("hello"), "hello");
      return repeat(() => echo("hello"));
    },
  },
  "fd-transport": {
    title: "One `GetNameOwner` at a time, with `unixFds`",
    count: 20_000,
    prepare: async ({ openWithFds }) => ownerCalls(await openWithFds?.(), 1),
  },
  "fd-passing": {
    title: "A descriptor there and back",
    count: 6000,
    async prepare({ openWithFds }) {
      const client = await openWithFds?.();
      const fd = openSync("/dev/null");
      return client && repeat(async () => closeSync(await client.echoFd(fd)));
    },
  },
  bytes: {
    title: "A 16 MB `ay` there and back",
    count: 10,
    async prepare({ open }) {
      const client = await open();
      if (!client.echoBytes) return undefined;
      const bytes = Buffer.alloc(16_000_000, "0123456789");
      assert(bytes.equals(await client.echoBytes(bytes)));
      return repeat(() => client.echoBytes(bytes));
    },
  },
  decode: {
    title: "Decoding a `GetManagedObjects` reply",
    count: 600,
    async prepare({ codec }) {
      if (!codec) return undefined;
      const samples = await replies(codec);
      assert.equal(Object.keys(codec.decode(samples[0].bytes).body[0]).length, 554);
      return (count) => {
        while (count-- > 0) codec.decode(samples[count % 8].bytes);
      };
    },
  },
  encode: {
    title: "Encoding it",
    count: 600,
    async prepare({ codec }) {
      if (!codec) return undefined;
      const samples = await replies(codec);
      assert(samples[0].bytes.subarray(64).equals(codec.encode(samples[0].message).subarray(64)));
      return (count) => {
        while (count-- > 0) codec.encode(samples[count % 8].message);
      };
    },
  },
};
