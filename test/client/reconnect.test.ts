import { once } from "node:events";
import { rmSync } from "node:fs";
import { createServer } from "node:net";
import { cacheProperties, connect, createProxy, watchName, watchObjects } from "@dbus-gen/runtime";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { errorsOf, failureOf, joinBus, recorder, standard } from "../support/observe.js";
import { lacks } from "../support/peers.js";
import { startBus } from "../support/private-bus.js";
import { ScriptedBus } from "../support/scripted-bus.js";
import { AT, Counter, exportCounter, NAME, ruleCount, serveCounter } from "./counter.js";

async function setUp(reconnect: object = { initialDelay: 5, maxDelay: 20 }) {
  const daemon = await startBus();
  onTestFinished(daemon.stop);
  const bus = await joinBus({ address: daemon.addressWithGuid }, { reconnect });
  const restart = () => Promise.all([once(bus, "reconnect"), daemon.restart()]);
  const cut = async () => (await Promise.all([once(bus, "disconnect"), daemon.kill()]))[0][0];
  return { daemon, bus, restart, cut, counter: createProxy(bus, Counter, AT) };
}

test("a stream cannot be reconnected, and the error says so", async () => {
  await expect(connect(new ScriptedBus(), { reconnect: true })).rejects.toThrow("needs an address");
});

describe.skipIf(lacks("dbus-daemon"))("with reconnect", () => {
  test("names, exports, rules, watches and views are all back before the event", async () => {
    const { daemon, bus, counter } = await setUp();
    const errors = errorsOf(bus);
    const name = await serveCounter(bus, 5);
    const [counts, owners] = [recorder(), recorder()];
    await counter.properties.count.watch(counts);
    await watchName(bus, NAME, (owner) => owners(owner === bus.uniqueName));
    const view = await watchObjects(bus, { destination: NAME, path: "/" });
    const stream = counter.signals.added.stream();
    const rules = await ruleCount(bus);
    const states = recorder();
    const note = () => states([bus.connected, name.owned, counts.seen.at(-1), view.all(Counter).length]);
    bus.on("disconnect", note).on("reconnect", note);

    for (const round of [1, 2]) {
      await daemon.restart();
      expect((await states.until(2 * round)).slice(-2)).toEqual([
        [false, false, undefined, 0],
        [true, true, 5, 1],
      ]);
    }
    expect(await createProxy(await joinBus(daemon), Counter, AT).add(2)).toBe(7);
    expect([(await stream.next()).value, await ruleCount(bus), errors]).toEqual([[2], rules, []]);
    expect(owners.seen).toEqual([true, false, true, false, true]);
  });

  test("a call in flight rejects and is never replayed, nor is one made during the outage", async () => {
    const { bus, counter, cut, restart } = await setUp();
    const hangs = recorder();
    await serveCounter(bus, 0, hangs);
    const inFlight = failureOf(counter.hang());
    await hangs.until(1);
    expect(await cut()).toMatchObject(standard("Disconnected"));
    expect([await inFlight, await failureOf(counter.add(1))]).toMatchObject(Array(2).fill(standard("Disconnected")));
    await restart();
    expect([await counter.add(0), hangs.seen.length]).toEqual([0, 1]);
  });

  test("what is begun during the outage resolves afterwards, also if its service stays away", async () => {
    const { bus, counter, cut, restart } = await setUp();
    const owners = recorder();
    await watchName(bus, NAME, owners);
    const dropped = await counter.signals.added.on(() => {});
    const byUniqueName = createProxy(bus, Counter, { ...AT, destination: bus.uniqueName });
    await cut();
    dropped.unsubscribe();
    const caching = Promise.all([cacheProperties(counter), cacheProperties(byUniqueName)]);
    await restart();
    for (const cache of await caching) cache.unsubscribe();
    expect([owners.seen, await ruleCount(bus)]).toEqual([[undefined], 1]);
  });

  test("a unique name of the old bus is not taken for whoever gets it on the new one", async () => {
    const { daemon, bus, restart } = await setUp();
    const { uniqueName } = await joinBus(daemon);
    const [owners, heard, anyones] = [recorder(), recorder(), recorder()];
    await watchName(bus, uniqueName, owners);
    await createProxy(bus, Counter, { ...AT, destination: uniqueName }).signals.added.on(heard);
    await bus.addMatch({ member: "Added" }, anyones);
    await restart();
    const stranger = await joinBus(daemon);
    expect(stranger.uniqueName).toBe(uniqueName);
    exportCounter(stranger).signals.added.emit(1);
    await anyones.until(1);
    expect([owners.seen, heard.seen]).toEqual([[uniqueName, undefined], []]);
  });

  test("a name that was taken during the outage is reported, unless it may queue", async () => {
    const { daemon, bus, cut } = await setUp();
    const errors = errorsOf(bus);
    const [plain, patient] = [await bus.requestName("a.plain"), await bus.requestName("a.patient", { queue: true })];
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    await cut();
    await daemon.restart();
    const rival = await joinBus(daemon);
    await Promise.all([rival.requestName(plain.name), rival.requestName(patient.name)]);
    vi.advanceTimersByTime(5);
    await new Promise((resolve) => bus.once("reconnect", resolve));
    expect(errors).toMatchObject([{ message: expect.stringContaining("a.plain is taken") }]);
    await Promise.all([once(patient, "acquired"), rival.close()]);
    expect([plain.owned, patient.owned]).toEqual([false, true]);
  });

  test("an eavesdropping rule does not hide the new unique name", async () => {
    const daemon = await startBus();
    onTestFinished(daemon.stop);
    await joinBus(daemon);
    const bus = await joinBus(daemon, { reconnect: { initialDelay: 5 } });
    const before = bus.uniqueName;
    await bus.addMatch({ type: "method_call", eavesdrop: true }, () => {});
    await Promise.all([once(bus, "reconnect"), daemon.restart()]);
    expect([before, bus.uniqueName]).toEqual([":1.1", ":1.0"]);
  });

  test("the wait doubles up to maxDelay, and after maxAttempts the connection closes with the cause", async () => {
    const { bus, daemon, counter } = await setUp({ initialDelay: 2, maxDelay: 8, maxAttempts: 5 });
    const waiting = failureOf(counter.signals.added.once());
    await ruleCount(bus);
    vi.spyOn(Math, "random").mockReturnValue(0);
    const timers = vi.spyOn(globalThis, "setTimeout");
    onTestFinished(() => void vi.restoreAllMocks());
    const [[cause]] = await Promise.all([once(bus, "close"), daemon.kill()]);
    expect(cause.message).toMatch(/Gave up reconnecting after 5 attempts/);
    expect(await waiting).toMatchObject(standard("Disconnected"));
    expect(timers.mock.calls.map(([, delay]) => delay).filter((delay) => delay < 50)).toEqual([2, 4, 8, 8, 8]);
  });

  test("close ends the wait for the next attempt", async () => {
    const { bus, cut } = await setUp({ initialDelay: 3_600_000, maxDelay: 3_600_000 });
    await cut();
    expect((await Promise.all([once(bus, "close"), bus.close()]))[0]).toEqual([undefined]);
  });

  test("close ends an attempt that is stuck in authentication", async () => {
    const { bus, daemon, cut } = await setUp();
    await cut();
    rmSync(`${daemon.folder}/bus`);
    const silent = createServer().listen(`${daemon.folder}/bus`);
    onTestFinished(() => void silent.close());
    const [socket] = await once(silent, "connection");
    await Promise.all([once(socket.resume(), "close"), bus.close()]);
    expect(bus.connected).toBe(false);
  });
});
