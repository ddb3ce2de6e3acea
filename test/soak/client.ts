import assert from "node:assert/strict";
import { closeSync, fstatSync, openSync } from "node:fs";
import { cacheProperties, connect, createProxy, onSignal, watchName, watchObjects } from "@dbus-gen/runtime";
import { AT, Job, Soak } from "./interface.js";

const BUS = { destination: "org.freedesktop.DBus", path: "/org/freedesktop/DBus" };
const NO_REPLY = "org.freedesktop.DBus.Error.NoReply";

/** One connection that lives through the whole soak. Each operation checks its own outcome, and throws if it is wrong. */
export async function soakClient(address: string, unixFds: boolean, count: (what: string) => void) {
  const name = unixFds ? "descriptors" : "plain";
  // With no timeout, a call that is never settled stops the soak.
  const bus = await connect(address, { unixFds, timeout: Infinity, reconnect: { initialDelay: 5, maxDelay: 20 } });
  const proxy = createProxy(bus, Soak, AT);
  const reported: Error[] = [];
  bus.on("error", (error) => reported.push(error));
  let id = 0;

  // The first and last tick since the service last appeared, with none missing between them.
  let heard: { first: number; last: number } | undefined;
  let ownerAppeared = () => {};
  await watchName(bus, AT.destination, (owner) => (owner ? ownerAppeared() : (heard = undefined)));
  await proxy.signals.tick.on((_, tick) => {
    count("signals heard");
    const expected = (heard?.last ?? tick - 1) + 1;
    heard = { first: heard?.first ?? tick, last: tick };
    assert.equal(tick, expected, "A signal was lost or out of order");
  });
  const cache = await cacheProperties(proxy);
  const view = await watchObjects(bus, AT);

  async function burst(key: string, size: number) {
    const ticks = await proxy.burst(name, ++id, key, size);
    assert(
      heard && heard.first <= ticks[0] && heard.last >= ticks.at(-1),
      `Heard ${JSON.stringify(heard)} before the reply that names ${ticks}`,
    );
    return ticks;
  }

  /** An outcome that `isCut` recognises counts as `what`; any other failure is the caller's to judge. */
  async function cutShort(call: Promise<unknown>, what: string, isCut: (error) => boolean) {
    await call.catch((error) => (isCut(error) ? count(what) : Promise.reject(error)));
  }

  async function slow(options: object) {
    const own = ++id;
    assert.equal(await proxy.slow(name, own, options), own);
  }

  const operations: Record<string, (random: number) => Promise<unknown>> = {
    async call(random) {
      const own = ++id;
      const bytes = new Uint8Array(random % 1000 === 0 ? 300_000 : random % 64).fill(own);
      assert.deepEqual(await proxy.echo(name, own, bytes), [own, bytes]);
    },
    async error() {
      const own = ++id;
      const refused = proxy.refuse(name, own).then(() => assert.fail("An error reply resolved"));
      await cutShort(refused, "errors received", ({ message }) => message === String(own));
    },
    signals: (random) => burst("", 1 + (random % 4)),
    async subscription(random) {
      const key = `${name} ${++id}`;
      const seen: number[] = [];
      const filter = { sender: AT.destination, arg0: key };
      const subscribing = onSignal(bus, Soak, "tick", filter, (_, tick) => seen.push(tick));
      try {
        assert.deepEqual(await burst(key, 1 + (random % 3)), seen);
      } finally {
        (await subscribing).unsubscribe();
      }
    },
    async stream() {
      const key = `${name} ${++id}`;
      await using stream = proxy.signals.tick.stream();
      const [tick] = await burst(key, 1);
      for await (const [seenKey, seen] of stream) if (seenKey === key) return assert.equal(seen, tick);
      assert.fail("A stream ended early");
    },
    timeout: (random) =>
      cutShort(slow({ timeout: random % 8 }), "timed out", ({ errorName }) => errorName === NO_REPLY),
    async abort(random) {
      const controller = new AbortController();
      const call = slow({ signal: controller.signal });
      if (random % 2) controller.abort();
      else setImmediate(() => controller.abort());
      await cutShort(call, "aborted", (error) => error === controller.signal.reason);
    },
    async descriptor(random) {
      if (!unixFds) return void (await proxy.properties.last.get());
      const fd = openSync("/dev/null", "r");
      const call = proxy.open(name, ++id, fd, { timeout: random % 2 ? 1 : Infinity });
      closeSync(fd);
      const returned = call.then((copy) => {
        using closed = copy;
        assert(fstatSync(closed.fd).isCharacterDevice());
        count("descriptors returned");
      });
      await cutShort(returned, "timed out", ({ errorName }) => errorName === NO_REPLY);
    },
  };

  return {
    bus,
    operations,
    reported,
    nextOwner: () => new Promise<void>((resolve) => (ownerAppeared = resolve)),
    /** Waits until the service is idle, and checks that what follows it has kept up. */
    async serviceUsage() {
      const [memory, descriptors, timers] = await proxy.usage();
      assert.equal(cache.values.last, await proxy.properties.last.get());
      assert.deepEqual(view.all(Job), []);
      return { memory, descriptors, timers };
    },
    /** As the bus counts them. */
    async matchRules() {
      const stats = { ...BUS, interface: "org.freedesktop.DBus.Debug.Stats", member: "GetConnectionStats" };
      const { body } = await bus.call({ ...stats, signature: "s", body: [bus.uniqueName] });
      return body[0].MatchRules.value as number;
    },
  };
}
