import { defineInterface, Variant, watchObjects } from "@dbus-gen/runtime";
import { expect, test } from "vitest";
import { recorder, standard } from "../../../../test/support/observe.js";
import { OWNER, ownerChanged, refusal, SERVICE } from "../../../../test/support/scripted-bus.js";
import { added, changed, Player, removed, scriptedPlayer } from "./player.js";

const Battery = defineInterface({ name: "org.example.Battery" });
const ROOT = { destination: SERVICE, path: "/" };
const titled = (Title: string) => ({ [Player.name]: { Title } });

async function viewOf(objects: object) {
  const script = await scriptedPlayer();
  void script.peer.answer("GetManagedObjects", "a{oa{sa{sv}}}", objects);
  const view = await watchObjects(script.bus, ROOT);
  const events = recorder();
  const note = (event: string) => (object, keys) =>
    events([event, object.path, object.values.title, keys].join(" ").trim());
  view.on(Player, { added: note("added"), changed: note("changed"), removed: note("removed") });
  return { ...script, view, events };
}

test("lists the objects of one interface, each with values and a working proxy", async () => {
  const { peer, view } = await viewOf({ "/a": titled("A"), "/b": { [Battery.name]: {} } });
  expect(view.all(Player).map(({ path, values }) => [path, values])).toEqual([["/a", { title: "A" }]]);
  expect(view.get(Player, "/b")).toBeUndefined();
  const [, call] = await Promise.all([view.get(Player, "/a").proxy.play(), peer.answer("Play")]);
  expect(call).toMatchObject({ destination: SERVICE, path: "/a" });
});

test("tells of objects that come, change and go, in order", async () => {
  const { peer, events } = await viewOf({});
  const change = changed({ Title: "B" }, [], "/a");
  peer.send(change, added("/a", titled("A")), change, removed("/a", Battery.name), removed("/a", Player.name), change);
  await peer.settle();
  expect(events.seen).toEqual(["added /a A", "changed /a B title", "removed /a B"]);
});

test("an object that is announced twice is the same object, changed", async () => {
  const { peer, view, events } = await viewOf({ "/a": titled("A") });
  const object = view.get(Player, "/a");
  peer.send(added("/a", titled("B")));
  expect(await events.until(1)).toEqual(["changed /a B title"]);
  expect(view.get(Player, "/a")).toBe(object);
});

test("fetches an invalidated property from its own object", async () => {
  const { peer, events } = await viewOf({ "/a": titled("A") });
  peer.send(changed({}, ["Title"], "/a"));
  expect(await peer.answer("Get", "v", "B")).toMatchObject({ path: "/a", body: [Player.name, "Title"] });
  expect(await events.until(1)).toEqual(["changed /a B title"]);
});

test("a handler finds the other interfaces that came in the same signal", async () => {
  const { peer, view } = await viewOf({});
  const batteries = recorder();
  view.on(Player, { added: ({ path }) => batteries(view.get(Battery, path)?.path) });
  peer.send(...["/a", "/b"].map((path) => added(path, { ...titled("A"), [Battery.name]: {} })));
  expect(await batteries.until(2)).toEqual(["/a", "/b"]);
});

test("a restart removes every object and adds those of the new owner", async () => {
  const { peer, events } = await viewOf({ "/a": titled("A") });
  peer.send(ownerChanged(OWNER, ""), ownerChanged("", ":1.3"));
  await peer.answer("GetManagedObjects", "a{oa{sa{sv}}}", { "/b": titled("B") });
  expect(await events.until(2)).toEqual(["removed /a A", "added /b B"]);
});

test("one value of the wrong type costs only that value", async () => {
  const { view, errors } = await viewOf({ "/a": { [Player.name]: { Title: true, Volume: new Variant("u", 1) } } });
  expect([view.get(Player, "/a").values, errors.length]).toStrictEqual([{ volume: 1 }, 1]);
});

test("no handler runs after the view ends, even for the same signal", async () => {
  const { peer, view, events } = await viewOf({ "/a": titled("A"), "/b": titled("B") });
  view.on(Player, { removed: () => view.unsubscribe() });
  peer.send(ownerChanged(OWNER, ""));
  await peer.settle();
  expect(events.seen).toEqual(["removed /a A"]);
});

test("is empty while the service is away, and rejects where it has no object manager", async () => {
  const { bus, peer, errors } = await scriptedPlayer();
  expect((await watchObjects(bus, { ...ROOT, destination: "org.example.Away" })).all(Player)).toEqual([]);
  const watching = watchObjects(bus, ROOT);
  peer.send(refusal(await peer.next("GetManagedObjects"), "UnknownMethod"));
  await expect(watching).rejects.toMatchObject(standard("UnknownMethod"));
  expect(errors).toEqual([]);
});
