import { createProxy, onSignal, watchName } from "@dbus-gen/runtime";
import { expect, test } from "vitest";
import { AT, PATH, Player, scriptedPlayer, seeked } from "../../packages/runtime/test/client/player.js";
import { recorder } from "../support/observe.js";
import { refusal, reply, scripted, ScriptedBus, SERVICE } from "../support/scripted-bus.js";

test.each([
  ["a reply", (call) => reply(call)],
  ["an error", (call) => refusal(call, "Failed")],
])("code that awaits %s resumes before a later signal of the same read, however deep it is", async (_, answer) => {
  const { peer, player } = await scriptedPlayer();
  const events = recorder();
  await player.signals.seeked.on(events);
  const nested = async (depth: number) => await (depth === 0 ? player.play() : nested(depth - 1));
  const resumed = () => events("resumed");
  void nested(50).then(resumed, resumed);
  peer.send(seeked(1), answer(await peer.next("Play")), seeked(2));
  expect(await events.until(3)).toEqual([1, "resumed", 2]);
});

test("code that awaits the last reply resumes before the end of the connection is announced", async () => {
  const { peer, bus, player } = await scriptedPlayer();
  const events = recorder();
  await watchName(bus, SERVICE, (owner) => owner ?? events("gone"));
  for (const name of ["a", "b"]) void player.play().then(() => events(name));
  peer.send(reply(await peer.next("Play")), seeked(1), reply(await peer.next("Play")));
  peer.emit("end");
  expect(await events.until(3)).toEqual(["a", "b", "gone"]);
});

test("replies and signals keep their wire order wherever the bytes are cut", async () => {
  const { peer, player } = await scriptedPlayer();
  const events = recorder();
  await player.signals.seeked.on(events);
  for (let cut = 1, length = Infinity; cut < length; cut++) {
    for (const name of ["a", "b"]) void player.play().then(() => events(name));
    const bytes = peer.encode(reply(await peer.next("Play")), seeked(1), reply(await peer.next("Play")), seeked(2));
    length = bytes.length;
    peer.emit("data", bytes.subarray(0, cut));
    peer.emit("data", bytes.subarray(cut));
    expect((await events.until(4)).splice(0)).toEqual(["a", 1, "b", 2]);
  }
});

test("replies that nobody awaits hold no signal back", async () => {
  const { peer, player } = await scriptedPlayer();
  const heard = recorder();
  await player.signals.seeked.on(heard);
  const stray = { type: "method_return", replySerial: 9999 } as const;
  peer.send(
    ...Array(100)
      .fill([stray, seeked(1)])
      .flat(),
  );
  await heard.until(1);
  expect(heard.seen).toHaveLength(100);
});

test("a subscription that is not awaited reaches the bus before the next call", async () => {
  const { peer, player } = await scriptedPlayer();
  const next = player.signals.seeked.once();
  await Promise.all([player.play(), peer.answer("Play")]);
  expect(peer.log.map(({ member }) => member)).toEqual(["Hello", "AddMatch", "GetNameOwner", "AddMatch", "Play"]);
  peer.send(seeked(1));
  expect(await next).toEqual([1]);
});

test("a new object's signals are heard although they come before the reply that names it", async () => {
  const { bus, peer, player } = await scriptedPlayer();
  const paths = recorder();
  void onSignal(bus, Player, "seeked", { sender: SERVICE }, (_, { path }) => paths(path));
  const opening = player.openSession("", "");
  peer.send(seeked(1, "/browser/1"), reply(await peer.next("OpenSession"), "vo", "", "/browser/1"));
  expect(paths.seen).toEqual([]);
  const [, path] = await opening;
  expect(paths.seen).toEqual([path]);
});

test("code that awaits once resumes before the next signal of the same read", async () => {
  const { peer, player } = await scriptedPlayer();
  const events = recorder();
  await player.signals.seeked.on(events);
  void player.signals.seeked.once().then(() => events("resumed"));
  peer.send(seeked(1), seeked(2));
  expect(await events.until(3)).toEqual([1, "resumed", 2]);
});

test("a burst in one read does not overflow a stream whose reader keeps up", async () => {
  const { peer, player } = await scriptedPlayer();
  const stream = player.signals.seeked.stream({ limit: 4 });
  await peer.settle();
  const positions = Array.from({ length: 100 }, (_, index) => index);
  peer.send(...positions.map((position) => seeked(position)));
  const read = [];
  for await (const [position] of stream) if (read.push(position) === 100) break;
  expect(read).toEqual(positions);
});

test("a listener that another removes misses that signal, and one that it adds begins with the next", async () => {
  const { peer, player } = await scriptedPlayer();
  const [removed, added] = [recorder(), recorder()];
  const first = await player.signals.seeked.on(() => {
    first.unsubscribe();
    second.unsubscribe();
    void player.signals.seeked.on(added);
  });
  const second = await player.signals.seeked.on(removed);
  peer.send(seeked(1), seeked(2));
  expect([await added.until(1), removed.seen]).toEqual([[2], []]);
});

test("signals that are held back are still delivered when the peer hangs up straight after", async () => {
  const { bus, peer } = await scripted();
  const player = createProxy(bus, Player, AT);
  const events = recorder();
  await player.signals.seeked.on(events);
  bus.on("close", () => events("closed"));
  void player.play().then(() => events("resumed"));
  peer.send(reply(await peer.next("Play")), seeked(1));
  peer.emit("end");
  expect(await events.until(3)).toEqual(["resumed", 1, "closed"]);
});

test("a peer's very first signal waits for the code that awaits the connection", async () => {
  const peer = Object.assign(new ScriptedBus(), { opening: [seeked(1)] });
  const { bus } = await scripted({ peer: true }, peer);
  expect(await createProxy(bus, Player, { path: PATH }).signals.seeked.once()).toEqual([1]);
});
