import { connect } from "@dbus-gen/runtime";
import { afterEach, describe, expect, test, vi } from "vitest";
import { failureOf, recorder, standard } from "../../../../test/support/observe.js";
import { refusal, reply, scripted, ScriptedBus, SERVICE, signal } from "../../../../test/support/scripted-bus.js";

const WORK = { destination: SERVICE, path: "/", member: "Work" };
const kilobyte = signal("/", "org.example.Log.Line", "ay", new Uint8Array(1000));

afterEach(() => void vi.useRealTimers());

describe("a malformed stream", () => {
  const text = signal("/", "org.example.Log.Line", "s", "abc");
  const flag = signal("/", "org.example.Log.Line", "b", true);

  test.each([
    ["a wrong byte order mark", text, (bytes) => (bytes[0] = 0x58), /byte order/],
    ["a wrong version", text, (bytes) => (bytes[3] = 2), /version/],
    ["a serial of zero", text, (bytes) => bytes.writeUInt32LE(0, 8), /serial/],
    ["a size beyond the limit", text, (bytes) => bytes.writeUInt32LE(2 ** 31, 4), /exceeds/],
    ["bad UTF-8", text, (bytes) => (bytes[bytes.length - 2] = 0xff), /UTF-8/],
    ["a NUL in a string", text, (bytes) => (bytes[bytes.length - 2] = 0), /NUL/],
    ["a boolean of 2", flag, (bytes) => (bytes[bytes.length - 4] = 2), /boolean/],
  ])("with %s closes the connection and rejects what is pending, with the cause", async (_, message, spoil, cause) => {
    const { bus, peer } = await scripted();
    const closed = recorder();
    bus.on("close", closed);
    const failure = failureOf(bus.call(WORK));
    const bytes = peer.encode(message);
    spoil(bytes);
    peer.emit("data", bytes);
    const expected = { ...standard("Disconnected"), message: expect.stringMatching(cause) };
    expect(await failure).toMatchObject(expected);
    expect(await closed.until(1)).toMatchObject([expected]);
    expect(await failureOf(bus.call(WORK))).toMatchObject(expected);
    expect(peer.destroyed).toBe(true);
  });

  test("still delivers the messages before the fault", async () => {
    const { bus, peer } = await scripted();
    const heard = recorder();
    await bus.addMatch({ member: "Line" }, heard);
    const call = bus.call(WORK);
    peer.emit("data", Buffer.concat([peer.encode(reply(await peer.next("Work"), "u", 1), text), Buffer.alloc(16)]));
    expect((await call).body).toEqual([1]);
    await new Promise((resolve) => bus.once("close", resolve));
    expect(heard.seen).toMatchObject([{ body: ["abc"] }]);
  });

  test("is not what a message of an unknown type makes", async () => {
    const { bus, peer, errors } = await scripted();
    const heard = recorder();
    await bus.addMatch({ member: "Line" }, heard);
    peer.emit("data", peer.encode(text).fill(9, 1, 2));
    await peer.settle();
    expect([heard.seen, errors, bus.connected]).toEqual([[], [], true]);
  });
});

test("maxMessageSize refuses a larger message in either direction", async () => {
  const { bus, peer } = await scripted({ maxMessageSize: 512 });
  await expect(bus.send(kilobyte)).rejects.toThrow(/maxMessageSize/);
  const failure = failureOf(bus.call(WORK));
  peer.emit("data", peer.encode(kilobyte).subarray(0, 16));
  expect((await failure).cause).toMatchObject(standard("LimitsExceeded"));
});

test("a failed stream rejects sent and waiting calls with its error as the cause", async () => {
  const { bus, peer } = await scripted({ maxPendingCalls: 1 });
  const failures = [failureOf(bus.call(WORK)), failureOf(bus.call(WORK))];
  const cause = new Error("cable cut");
  peer.emit("error", cause);
  for (const failure of failures) expect(await failure).toMatchObject({ ...standard("Disconnected"), cause });
  expect(bus.connected).toBe(false);
});

describe("a peer that does not read", () => {
  test("makes sending fail at maxUnwrittenBytes, and loses nothing that was accepted", async () => {
    const { bus, peer } = await scripted({ maxUnwrittenBytes: 4000 });
    const resume = peer.stall();
    const sends = Promise.allSettled(Array.from({ length: 5 }, () => bus.send(kilobyte)));
    const flushed = vi.fn();
    const flush = bus.flush().then(flushed);
    await expect(bus.call({ ...kilobyte, ...WORK })).rejects.toThrow(/maxUnwrittenBytes; wait for flush/);
    await new Promise(setImmediate);
    expect(flushed).not.toHaveBeenCalled();
    resume();
    await flush;
    expect((await sends).map(({ status }) => status === "fulfilled")).toEqual([true, true, true, false, false]);
    await bus.send(kilobyte);
    expect(peer.calls("Line")).toHaveLength(4);
  });

  test("is dropped when it keeps asking for answers", async () => {
    const { bus, peer } = await scripted({ maxUnwrittenBytes: 1 });
    peer.stall();
    peer.send(...Array(300).fill({ type: "method_call", path: `/${"a".repeat(5000)}`, member: "Missing" }));
    const cause = await new Promise((resolve) => bus.once("close", resolve));
    expect(cause).toMatchObject({ cause: standard("LimitsExceeded") });
    expect(peer.writableLength).toBeLessThan(1024 * 1024 + 1);
  });

  test("holds up close for one second", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const { bus, peer } = await scripted();
    peer.stall();
    const failure = failureOf(bus.send(kilobyte));
    const closing = bus.close();
    await vi.advanceTimersByTimeAsync(999);
    expect(peer.destroyed).toBe(false);
    await vi.advanceTimersByTimeAsync(1);
    await closing;
    expect(await failure).toMatchObject(standard("Disconnected"));
    expect([peer.destroyed, vi.getTimerCount()]).toEqual([true, 0]);
  });
});

describe("before Hello is answered", () => {
  test.each([
    ["aborting", ({ controller }) => controller.abort(new Error("enough")), /^enough$/],
    ["a hang-up", ({ peer }) => peer.emit("end"), /hung up/],
    ["a refusal", ({ peer, hello }) => peer.send(refusal(hello, "LimitsExceeded", "Too many")), /Too many/],
  ])("%s rejects and frees the stream", async (_, act, text) => {
    const peer = new ScriptedBus();
    peer.manual.add("Hello");
    const controller = new AbortController();
    const connecting = connect(peer, { signal: controller.signal });
    act({ peer, controller, hello: await peer.next("Hello") });
    await expect(connecting).rejects.toThrow(text);
    expect(peer.destroyed).toBe(true);
  });
});

describe("close", () => {
  test("may be called twice, and is announced once with no cause", async () => {
    const { bus, peer } = await scripted();
    const closed = recorder();
    bus.on("close", closed);
    await Promise.all([bus.close(), bus.close(), bus[Symbol.asyncDispose]()]);
    expect([closed.seen, peer.destroyed]).toEqual([[undefined], true]);
  });

  test("rejects a pending call, and whatever is asked afterwards", async () => {
    const { bus } = await scripted();
    const pending = bus.call(WORK);
    void bus.close();
    const late = [bus.call(WORK), bus.send(kilobyte), bus.flush(), bus.addMatch("", () => {}), bus.requestName("a.b")];
    for (const failure of [pending, ...late].map(failureOf))
      expect(await failure).toMatchObject(standard("Disconnected"));
  });

  test("writes what was sent just before it, and that counts as done", async () => {
    const { bus, peer } = await scripted();
    await Promise.all([bus.send(kilobyte), bus.call(WORK, { noReply: true }), bus.flush(), bus.close()]);
    expect(peer.log.map(({ member }) => member)).toEqual(["Hello", "Line", "Work"]);
  });

  test("inside a listener ends delivery, even from the same read", async () => {
    const { bus, peer } = await scripted();
    const listener = vi.fn(() => bus.close());
    await Promise.all([bus.addMatch({ member: "Line" }, listener), bus.addMatch({ member: "Line" }, listener)]);
    peer.send(kilobyte, kilobyte);
    await new Promise((resolve) => bus.once("close", resolve));
    expect(listener).toHaveBeenCalledOnce();
  });
});
