// Each workload checks its own results, and calls `peak` when it holds the most. The tests run them
// at full size for their memory; bench/scale.js runs them at two sizes for their time.
import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { createProxy, exportObject, exportObjectManager, Variant, watchObjects } from "@dbus-gen/runtime";
import { encodeMessage } from "@dbus-gen/runtime/wire";
import { deafClient, deafServer, fedConnection } from "./raw-peers.js";

export const MAX_UNWRITTEN_BYTES = 1024 * 1024;
const LIMITS_EXCEEDED = "org.freedesktop.DBus.Error.LimitsExceeded";

const Item = {
  name: "org.example.Item",
  methods: { number: { name: "Number", out: "u" }, read: { name: "Read", out: "ay" } },
  properties: { value: { name: "Value", type: "u", access: "read" } },
  signals: { rang: { name: "Rang", args: "u" } },
};

const range = (size) => Array.from({ length: size }, (_, index) => index);
const pathOf = (index) => `/items/${index}`;
const ping = (from, to) => from.call({ destination: to.uniqueName, path: "/", member: "Ping" });
const proxyOf = (client, service, index) =>
  createProxy(client, Item, { destination: service.uniqueName, path: pathOf(index) });

function exportItem(service, index) {
  const implementation = { number: () => index, read: () => new Uint8Array(1000), properties: { value: index } };
  return exportObject(service, pathOf(index), Item, implementation);
}

/** A hundred at a time, so that the queues of the bus stay short. */
async function inBatches(items, action) {
  const results = [];
  for (let at = 0; at < items.length; at += 100)
    results.push(...(await Promise.all(items.slice(at, at + 100).map(action))));
  return results;
}

export async function subscriptions(size, { service, client, peak }) {
  const heard = [];
  const held = await inBatches(range(size), (index) =>
    proxyOf(client, service, index).signals.rang.on((value) => heard.push([index, value])),
  );
  // The bus compares each signal with every rule, so only some of the objects ring.
  const ringing = range(size).filter((index) => index % 20 === 0);
  const ring = async () => {
    const signal = { type: "signal", interface: Item.name, member: "Rang", signature: "u" };
    await inBatches(ringing, (index) => service.send({ ...signal, path: pathOf(index), body: [index] }));
    await ping(client, service);
  };
  await ring();
  await peak();
  for (const subscription of held.reverse()) subscription.unsubscribe();
  await ring();
  assert.deepEqual(
    heard,
    ringing.map((index) => [index, index]),
  );
}

export async function propertyWatches(size, { service, client, peak }) {
  const items = range(size).map((index) => exportItem(service, index));
  const values = [];
  const watches = await inBatches(range(size), (index) =>
    proxyOf(client, service, index).properties.value.watch((value) => (values[index] = value)),
  );
  assert.deepEqual(values, range(size));
  const expected = range(size).map((index) => (index % 20 === 0 ? index + 1 : index));
  expected.forEach((value, index) => items[index].properties.value.set(value));
  await ping(client, service);
  assert.deepEqual(values, expected);
  await peak();
  for (const watch of watches.reverse()) watch.unsubscribe();
  for (const item of items) item.unexport();
  await ping(client, service);
}

export async function exportedObjects(size, { service, client, peak }) {
  const manager = exportObjectManager(service, "/items");
  const items = range(size).map((index) => exportItem(service, index));
  const ask = async (member) =>
    (await client.call({ destination: service.uniqueName, path: "/items", member })).body[0];
  assert.deepEqual(await inBatches(range(size), (index) => proxyOf(client, service, index).number()), range(size));
  assert.equal((await ask("Introspect")).match(/<node name=/g).length, size);
  assert.deepEqual(Object.keys(await ask("GetManagedObjects")), range(size).map(pathOf));
  await peak();
  for (const item of items) item.unexport();
  assert.deepEqual(await ask("GetManagedObjects"), {});
  manager.unexport();
}

export async function objectView(size, { service, client, peak }) {
  const manager = exportObjectManager(service, "/");
  // Half are in the first listing, and half are announced.
  const items = range(size / 2).map((index) => exportItem(service, index));
  const view = await watchObjects(client, { destination: service.uniqueName, path: "/" });
  const events = { added: 0, changed: 0, removed: 0 };
  view.on(Item, { added: () => events.added++, changed: () => events.changed++, removed: () => events.removed++ });
  while (items.length < size) items.push(exportItem(service, items.length));
  await ping(client, service);
  items.forEach((item, index) => item.properties.value.set(index + 1));
  await ping(client, service);
  assert.deepEqual(
    view.all(Item).map(({ path, values }) => [path, values.value]),
    range(size).map((index) => [pathOf(index), index + 1]),
  );
  await peak();
  for (const item of items) item.unexport();
  await ping(client, service);
  assert.deepEqual(events, { added: size / 2, changed: size, removed: size });
  view.unsubscribe();
  manager.unexport();
}

export async function messageInPieces(size, { peak }) {
  const { stream, connection } = await fedConnection();
  const arrived = new Promise((resolve) => connection.addFilter(({ body }) => resolve(body[0])));
  const signal = { type: "signal", serial: 1, path: "/", interface: Item.name, member: "Large", signature: "ay" };
  const pattern = "a pattern whose length is prime";
  const bytes = encodeMessage({ ...signal, body: [Buffer.alloc(size, pattern)] });
  for (let at = 0, count = 0; at < bytes.length; at += 997) {
    if (at + 997 >= bytes.length) await peak();
    else if (++count % 100 === 0) await setImmediate();
    stream.push(bytes.subarray(at, at + 997));
  }
  assert(Buffer.alloc(size, pattern).equals(await arrived));
  await connection.close();
}

/** Every name, key and signature is new each time, in calls, signals and replies. */
export async function keysChosenByPeer(size, { peak }) {
  const { stream, connection } = await fedConnection();
  exportItem(connection, 0);
  let received = 0;
  await connection.addMatch({}, () => received++);
  for (let serial = 1; serial <= size; serial++) {
    const type = `a(${[...String(serial)].map((digit) => "ybnqiuxtds"[digit]).join("")})`;
    const name = `n${serial}`;
    const message = {
      type: ["method_call", "signal", "error"][serial % 3],
      serial,
      replySerial: serial,
      path: serial % 2 ? `/${name}` : pathOf(0),
      ...{ interface: `a.${name}`, member: name, errorName: `e.${name}`, sender: `:1.${serial}` },
      signature: `a{sv}a${type}`,
      body: [{ [name]: new Variant(type, []) }, []],
    };
    stream.push(encodeMessage(message));
    if (serial % 100 === 0) await setImmediate();
  }
  await setImmediate();
  assert.equal(received, size);
  await peak();
  await connection.close();
}

export async function callsToDeafPeer(size, { peak }) {
  const { socket, connection } = await deafServer({ maxUnwrittenBytes: MAX_UNWRITTEN_BYTES });
  const call = { path: "/", member: "Take", signature: "ay", body: [new Uint8Array(1000)] };
  const failures = new Set();
  await inBatches(range(size), (index) =>
    connection
      .call(call, { timeout: 0, noReply: index % 2 === 0 })
      .catch(({ errorName }) => void failures.add(errorName)),
  );
  assert.deepEqual([...failures].sort(), [LIMITS_EXCEEDED, "org.freedesktop.DBus.Error.NoReply"]);
  await peak();
  socket.destroy();
  await connection.close();
}

/** The service signals until that is refused, and answers until the peer is dropped. */
async function serveDeafPeer({ socket, connection }, size, peak) {
  const item = exportItem(connection, 0);
  const otherTraffic = { type: "method_return", serial: 1, replySerial: 1, signature: "s", body: ["x".repeat(1000)] };
  let refused = 0;
  for (let index = 0; index < size; index++) {
    try {
      item.signals.rang.emit(index);
    } catch (error) {
      assert.equal(error.errorName, LIMITS_EXCEEDED);
      refused++;
    }
    // It costs the most memory when each message has a tick of its own, and shares its buffer with other traffic.
    encodeMessage(otherTraffic);
    await new Promise(process.nextTick);
  }
  assert(refused > 0);
  await peak();
  const closed = new Promise((resolve) => connection.once("close", resolve));
  const call = encodeMessage({ type: "method_call", serial: 1, path: pathOf(0), member: "Read" });
  const calls = Buffer.concat(range(100).map(() => call));
  for (let sent = 0; connection.connected; sent += 100) {
    assert(sent < 100_000, "The peer was never dropped");
    await new Promise((resolve) => socket.write(calls, () => setImmediate().then(resolve)));
  }
  assert.equal((await closed).cause.errorName, LIMITS_EXCEEDED);
  socket.destroy();
}

export async function serviceOfDeafPeer(size, { peak }) {
  await serveDeafPeer(await deafServer({ maxUnwrittenBytes: MAX_UNWRITTEN_BYTES }), size, peak);
}

export async function serverOfDeafPeer(size, { peak }) {
  await serveDeafPeer(await deafClient({ maxUnwrittenBytes: MAX_UNWRITTEN_BYTES }), size, peak);
}
