import { createProxy, onSignal, watchName } from "@dbus-gen/runtime";
import { describe, expect, test, vi } from "vitest";
import { failureOf, recorder, standard } from "../../../../test/support/observe.js";
import { OWNER, ownerChanged, refusal, SERVICE, signal } from "../../../../test/support/scripted-bus.js";
import { PATH, Player, scriptedPlayer, seeked } from "./player.js";

async function drain(stream: AsyncIterable<[number]>, into: number[] = []) {
  for await (const [position] of stream) into.push(position);
  return into;
}

describe("on", () => {
  test("gives the arguments and where they came from, for its own object and interface only", async () => {
    const { peer, player } = await scriptedPlayer();
    const listener = vi.fn();
    await player.signals.seeked.on(listener);
    peer.send(seeked(1, "/other"), { ...seeked(2), interface: "org.example.Other" }, seeked(3));
    await peer.settle();
    expect(listener.mock.calls).toEqual([[3, { sender: OWNER, path: PATH }]]);
  });

  test("delivers s for o, and reports a signal that does not convert", async () => {
    const { peer, player, errors } = await scriptedPlayer();
    const heard = recorder();
    await player.signals.opened.on(heard);
    peer.send(signal(PATH, `${Player.name}.Opened`, "u", 1), signal(PATH, `${Player.name}.Opened`, "s", "/a"));
    expect(await heard.until(1)).toEqual(["/a"]);
    expect(errors).toMatchObject([{ message: expect.stringMatching(/Player.Opened .*"u".*"o"/) }]);
  });

  test("ends with its abort signal, and gives up its rules", async () => {
    const { peer, player } = await scriptedPlayer();
    const controller = new AbortController();
    const heard = recorder();
    await player.signals.seeked.on(heard, { signal: controller.signal });
    controller.abort();
    peer.send(seeked(1));
    await peer.settle();
    expect(heard.seen).toEqual([]);
    expect(peer.calls("RemoveMatch")).toHaveLength(peer.calls("AddMatch").length);
  });

  test("works where the owner's name has no colon", async () => {
    const { peer, player } = await scriptedPlayer();
    peer.owners.set(SERVICE, "org.example.Daemon");
    const heard = recorder();
    await player.signals.seeked.on(heard);
    peer.send(seeked(1), { ...seeked(2), sender: "org.example.Daemon" });
    expect(await heard.until(1)).toEqual([2]);
  });

  test("needs no rule and no destination with no bus", async () => {
    const { bus, peer } = await scriptedPlayer({ peer: true });
    const next = createProxy(bus, Player, { path: PATH }).signals.seeked.once();
    peer.send({ ...seeked(1), sender: undefined });
    expect([await next, peer.log]).toEqual([[1], []]);
  });
});

test("a refused rule fails on, once and stream alike, and a later try asks again", async () => {
  const { peer, player } = await scriptedPlayer();
  await player.signals.opened.on(() => {});
  peer.manual.add("AddMatch");
  const { seeked } = player.signals;
  const failures = [seeked.on(() => {}), seeked.once(), seeked.stream().next()].map(failureOf);
  peer.send(refusal(await peer.next("AddMatch"), "LimitsExceeded"));
  for (const failure of failures) expect(await failure).toMatchObject(standard("LimitsExceeded"));
  await Promise.all([seeked.on(() => {}), peer.answer("AddMatch")]);
});

describe("once", () => {
  test("passes over what its filter refuses", async () => {
    const { peer, player } = await scriptedPlayer();
    const next = player.signals.seeked.once({ filter: (position, { path }) => position > 1 && path === PATH });
    peer.send(seeked(1), seeked(2), seeked(3));
    expect(await next).toEqual([2]);
  });

  test("refuses a listener, which it would never call", async () => {
    const { player } = await scriptedPlayer();
    await expect(player.signals.seeked.once((() => {}) as never)).rejects.toThrow("once takes no listener");
  });

  test("rejects with what its filter throws, with an abort's reason, and when the connection goes", async () => {
    const { peer, player } = await scriptedPlayer();
    const { once } = player.signals.seeked;
    const controller = new AbortController();
    const options = [{ filter: () => JSON.parse("{") }, { signal: controller.signal }, { filter: () => false }];
    const failures = Promise.all(options.map(once).map(failureOf));
    controller.abort("enough");
    peer.send(seeked(1));
    await peer.settle();
    peer.emit("end");
    expect(await failures).toMatchObject([{ name: "SyntaxError" }, "enough", standard("Disconnected")]);
  });
});

describe("a stream", () => {
  test("holds signals from when it was made, and ends after them when the connection goes", async () => {
    const { peer, player } = await scriptedPlayer();
    const stream = player.signals.seeked.stream();
    await peer.settle();
    peer.send(seeked(1), seeked(2));
    peer.emit("end");
    expect(await drain(stream)).toEqual([1, 2]);
  });

  test("that overflows gives what it holds and then throws, and stalls nobody else", async () => {
    const { peer, player } = await scriptedPlayer();
    const stream = player.signals.seeked.stream({ limit: 2 });
    const heard = recorder();
    await player.signals.seeked.on(heard);
    peer.send(seeked(1), seeked(2), seeked(3), seeked(4));
    await heard.until(4);
    const read = [];
    await expect(drain(stream, read)).rejects.toThrow("overflowed its limit of 2");
    expect(read).toEqual([1, 2]);
  });

  test("gives up its rules when the loop is left", async () => {
    const { peer, player } = await scriptedPlayer();
    const stream = player.signals.seeked.stream();
    peer.send(seeked(1));
    for await (const [position] of stream) if (position === 1) break;
    await peer.settle();
    expect(peer.calls("RemoveMatch")).toHaveLength(2);
  });

  test("throws an abort's reason at its reader", async () => {
    const { player } = await scriptedPlayer();
    const controller = new AbortController();
    const reading = drain(player.signals.seeked.stream({ signal: controller.signal }));
    controller.abort("enough");
    await expect(reading).rejects.toBe("enough");
  });
});

test("onSignal hears a namespace through one rule, and says which path spoke", async () => {
  const { bus, peer } = await scriptedPlayer();
  const heard = recorder();
  await onSignal(bus, Player, "seeked", { pathNamespace: "/a" }, (position, { path }) => heard([position, path]));
  peer.send(seeked(1, "/a"), seeked(2, "/ab"), seeked(3, "/a/b"));
  expect(await heard.until(2)).toEqual([
    [1, "/a"],
    [3, "/a/b"],
  ]);
  expect(peer.calls("AddMatch")).toHaveLength(1);
  await expect(onSignal(bus, Player, "missing", {}, heard)).rejects.toThrow("has no signal missing");
});

describe("onSignal's filter", () => {
  const opened = (path: string) => signal(PATH, `${Player.name}.Opened`, "o", path);

  test.each(["/a", "/"])("matches an object path, %s, exactly, by a key that a bus applies to paths", async (arg0) => {
    const { bus, peer } = await scriptedPlayer();
    const heard = recorder();
    await onSignal(bus, Player, "opened", { arg0 }, heard);
    peer.send(...["/", "/a", "/ab", "/a/b"].map(opened));
    await peer.settle();
    expect(heard.seen).toEqual([arg0]);
    expect(peer.calls("AddMatch")[0].body[0]).toContain(`arg0path='${arg0}'`);
  });

  test("may have a path within its namespace", async () => {
    const { bus, peer } = await scriptedPlayer();
    const heard = recorder();
    await onSignal(bus, Player, "seeked", { path: "/a/b", pathNamespace: "/a" }, heard);
    peer.send(seeked(1, "/a"), seeked(2, "/a/b"));
    expect(await heard.until(1)).toEqual([2]);
  });

  test.each([
    ["seeked", { arg0: "1" }, 'arg0 can never match org.example.Player.Seeked, whose arguments are "i"'],
    ["opened", { arg1Path: "/" }, "arg1Path can never match"],
    ["opened", { arg0Namespace: "a" }, "arg0Namespace can never match"],
    ["opened", { arg0: "/a", arg0Path: "/" }, "matched twice"],
    ["opened", { path: "/ab", pathNamespace: "/a" }, "both a path and"],
  ] as const)("is refused for %s as %j", async (key, filter, message) => {
    const { bus } = await scriptedPlayer();
    await expect(onSignal(bus, Player, key, filter, () => {})).rejects.toThrow(message);
  });
});

test("watchName gives the owner now and at each change, as only the bus tells it", async () => {
  const { bus, peer } = await scriptedPlayer();
  const owners = recorder();
  await watchName(bus, SERVICE, owners);
  expect(owners.seen).toEqual([OWNER]);
  peer.send({ ...ownerChanged(OWNER, ":1.66"), sender: ":1.66" }, ownerChanged(OWNER, ""), ownerChanged("", ":1.3"));
  expect(await owners.until(3)).toEqual([OWNER, undefined, ":1.3"]);
});
