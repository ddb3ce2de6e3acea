import { connect, type Connection, type ConnectionOptions, type NameOwnership } from "@dbus-gen/runtime";
import { createTestBus } from "@dbus-gen/runtime/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { lacks } from "../support/peers.js";
import { startBus } from "../support/private-bus.js";

const NAME = "org.example.Wanted";
const TAKEN = { errorName: "org.freedesktop.DBus.Error.AddressInUse" };

async function daemon() {
  const bus = await startBus();
  return { ...bus, close: bus.stop, connect: (options: ConnectionOptions) => connect(bus.address, options) };
}

const next = (emitter, event: string) => new Promise((resolve) => emitter.once(event, resolve));

function eventsOf(claim: NameOwnership) {
  const events: string[] = [];
  claim.on("acquired", () => events.push("acquired")).on("lost", () => events.push("lost"));
  return events;
}

/** The owner, and then those who wait. */
async function lineFor(bus: Connection) {
  const call = {
    destination: "org.freedesktop.DBus",
    path: "/org/freedesktop/DBus",
    interface: "org.freedesktop.DBus",
  };
  const reply = await bus.call({ ...call, member: "ListQueuedOwners", signature: "s", body: [NAME] }).catch((error) => {
    expect(error.errorName).toBe("org.freedesktop.DBus.Error.NameHasNoOwner");
  });
  return reply ? reply.body[0] : [];
}

for (const [kind, create, skip] of [
  ["dbus-daemon", daemon, lacks("dbus-daemon")],
  ["the test bus", createTestBus, false],
] as const) {
  async function twoRivals(options: ConnectionOptions = {}) {
    const bus = await create();
    const [ours, other] = [await bus.connect(options), await bus.connect({})];
    onTestFinished(async () => {
      await Promise.all([ours.close(), other.close()]);
      await bus.close();
    });
    return { bus, ours, other };
  }

  describe.skipIf(skip)(`a name on ${kind}`, () => {
    it("is owned until it is released, which is no loss and is safe twice", async () => {
      const { ours } = await twoRivals();
      const claim = await ours.requestName(NAME);
      const events = eventsOf(claim);
      expect(claim).toMatchObject({ name: NAME, owned: true });
      expect(await lineFor(ours)).toEqual([ours.uniqueName]);
      await Promise.all([claim.release(), claim[Symbol.asyncDispose]()]);
      expect([claim.owned, await lineFor(ours), events]).toEqual([false, [], []]);
    });

    it("is refused when it is taken, even to one who would replace, and leaves no place in line", async () => {
      const { ours, other } = await twoRivals();
      const theirs = await other.requestName(NAME);
      await expect(ours.requestName(NAME)).rejects.toMatchObject(TAKEN);
      await expect(ours.requestName(NAME, { replaceExisting: true })).rejects.toThrow(/is taken; set queue/);
      await theirs.release();
      expect(await lineFor(ours)).toEqual([]);
      expect((await ours.requestName(NAME)).owned).toBe(true);
    });

    it("is refused when it is malformed or not ours to ask for", async () => {
      const { ours } = await twoRivals();
      await expect(ours.requestName("no dots")).rejects.toThrow(/not a valid bus name/);
      await expect(ours.requestName(":1.99")).rejects.toMatchObject({
        errorName: expect.stringMatching(/InvalidArgs/),
      });
    });

    it("is waited for with queue, and a second request cannot spoil that", async () => {
      const { ours, other } = await twoRivals();
      await other.requestName(NAME);
      const claim = await ours.requestName(NAME, { queue: true });
      expect(claim.owned).toBe(false);
      await expect(ours.requestName(NAME)).rejects.toThrow(/already requested/);
      await Promise.all([next(claim, "acquired"), other.close()]);
      expect(claim.owned).toBe(true);
    });

    it("is no longer waited for once released", async () => {
      const { ours, other } = await twoRivals();
      await other.requestName(NAME);
      await (await ours.requestName(NAME, { queue: true })).release();
      expect(await lineFor(ours)).toEqual([other.uniqueName]);
    });

    it.each([
      ["for good", false, ["lost"]],
      ["until the rival goes, with queue", true, ["lost", "acquired"]],
    ])("is lost to a replacement %s", async (_, queue, expected) => {
      const { ours, other } = await twoRivals();
      const claim = await ours.requestName(NAME, { allowReplacement: true, queue });
      const events = eventsOf(claim);
      await (await other.requestName(NAME, { replaceExisting: true })).release();
      expect(await lineFor(ours)).toEqual(queue ? [ours.uniqueName] : []);
      expect([events, claim.owned]).toEqual([expected, queue]);
    });

    it("may be requested again without waiting for its release", async () => {
      const { ours } = await twoRivals();
      const first = await ours.requestName(NAME);
      const [, second] = await Promise.all([first.release(), ours.requestName(NAME)]);
      await first.release();
      expect([first.owned, second.owned, await lineFor(ours)]).toEqual([false, true, [ours.uniqueName]]);
    });

    it("is lost with the bus, and owned again before reconnect is announced", async () => {
      const { bus, ours } = await twoRivals({ reconnect: { initialDelay: 1 } });
      const claim = await ours.requestName(NAME);
      const events = eventsOf(claim);
      ours.on("reconnect", () => events.push("reconnect"));
      await Promise.all([next(ours, "reconnect"), bus.restart()]);
      expect([events, await lineFor(ours)]).toEqual([["lost", "acquired", "reconnect"], [ours.uniqueName]]);
    });

    it("is not asked for again if it was released while the bus was away", async () => {
      const { bus, ours } = await twoRivals({ reconnect: { initialDelay: 1 } });
      const claim = await ours.requestName(NAME);
      const released = next(claim, "lost").then(() => claim.release());
      await Promise.all([released, next(ours, "reconnect"), bus.restart()]);
      expect([claim.owned, await lineFor(ours)]).toEqual([false, []]);
    });

    it("is given up, with an error event, if a rival took it while the bus was away", async () => {
      const { bus, ours } = await twoRivals({ reconnect: { initialDelay: 1 } });
      const claim = await ours.requestName(NAME);
      // The wait before reconnecting ends only when the rival has the name.
      vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
      onTestFinished(() => void vi.useRealTimers());
      await Promise.all([next(ours, "disconnect"), bus.restart()]);
      await using rival = await bus.connect({});
      await rival.requestName(NAME);
      vi.advanceTimersByTime(1);
      const [error] = await Promise.all([next(ours, "error"), next(ours, "reconnect")]);
      expect([error, claim.owned, await lineFor(ours)]).toMatchObject([TAKEN, false, [rival.uniqueName]]);
    });

    it("ends with the connection", async () => {
      const { ours } = await twoRivals();
      const claim = await ours.requestName(NAME);
      await ours.close();
      expect(claim.owned).toBe(false);
      await claim.release();
      await expect(ours.requestName(NAME)).rejects.toThrow(/closed/);
    });
  });
}
