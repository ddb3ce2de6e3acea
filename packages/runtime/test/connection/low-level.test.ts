import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { recorder, standard } from "../../../../test/support/observe.js";
import { OWNER, reply, scripted, SERVICE, signal } from "../../../../test/support/scripted-bus.js";

const WORK = { destination: SERVICE, path: "/", member: "Work" };
const line = (text: string) => signal("/", "org.example.Log.Line", "s", text);

test("send gives the serial that the message went out with", async () => {
  const { bus, peer } = await scripted();
  expect(await bus.send(line("a"))).toBe((await peer.next("Line")).serial);
});

test("a rule as text and the same rule as an object share one at the bus", async () => {
  const { bus, peer } = await scripted();
  await bus.addMatch("member=Line, arg0='it'\\''s'", () => {});
  await bus.addMatch({ arg0: "it's", member: "Line" }, () => {});
  expect(peer.calls("AddMatch").map(({ body }) => body[0])).toEqual(["arg0='it'\\''s',member='Line'"]);
});

test("an invalid rule rejects without reaching the bus", async () => {
  const { bus, peer } = await scripted();
  await expect(bus.addMatch("colour='red'", () => {})).rejects.toMatchObject(standard("MatchRuleInvalid"));
  await expect(bus.addMatch({}, undefined)).rejects.toThrow("must be a function");
  await peer.settle();
  expect(peer.calls("AddMatch")).toEqual([]);
});

test("a filter sees messages first, and consumes those for which it is true", async () => {
  const { bus, peer } = await scripted();
  const heard = recorder();
  await bus.addMatch({ member: "Line" }, ({ body }) => heard(body[0]));
  const filter = bus.addFilter(({ body }) => body[0] === "private");
  peer.send(line("private"), line("public"));
  await peer.settle();
  filter.unsubscribe();
  peer.send(line("private"));
  expect(await heard.until(2)).toEqual(["public", "private"]);
});

test("a call to a connection that exports nothing is answered with an error", async () => {
  const { peer } = await scripted();
  peer.send({ type: "method_call", serial: 77, sender: OWNER, path: "/", member: "Work" });
  expect(await peer.next("error")).toMatchObject({ ...standard("UnknownObject"), replySerial: 77, destination: OWNER });
});

test("what was overheard is neither answered nor taken for a reply, even once the rule has gone", async () => {
  const { bus, peer } = await scripted();
  (await bus.addMatch({ eavesdrop: true }, () => {})).unsubscribe();
  const call = bus.call(WORK);
  const sent = await peer.next("Work");
  peer.send(
    { type: "method_call", sender: OWNER, destination: ":1.9", path: "/", member: "Work" },
    { ...reply(sent, "s", "theirs"), destination: ":1.9" },
    reply(sent, "s", "ours"),
  );
  expect((await call).body).toEqual(["ours"]);
  await bus.flush();
  expect(peer.log.filter(({ type }) => type === "error")).toEqual([]);
});

describe("a failure with no caller", () => {
  test("goes to the error event, and other listeners still hear the signal", async () => {
    const { bus, peer, errors } = await scripted();
    const heard = recorder();
    await bus.addMatch({ member: "Line" }, () => Promise.reject("rejected"));
    await bus.addMatch({ member: "Line" }, () => JSON.parse("{"));
    await bus.addMatch({ member: "Line" }, heard);
    peer.send(line("a"));
    await peer.settle();
    expect(heard.seen).toHaveLength(1);
    expect(errors).toMatchObject([{ name: "SyntaxError" }, { message: "rejected" }]);
  });

  test("is otherwise a process warning, with no control characters", async () => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { bus, peer } = await scripted();
    bus.removeAllListeners("error");
    await bus.addMatch({ member: "Line" }, ({ body }) => Promise.reject(new Error(body[0])));
    peer.send(line("\x1b[2J"));
    await peer.settle();
    expect(warn.mock.calls).toEqual([["\\u001b[2J", "Error"]]);
  });
});

test("the diagnostics channels publish each message with its connection", async () => {
  const { bus, peer } = await scripted();
  const traced = [];
  const trace = ({ connection, message }, channel) => traced.push([channel, connection === bus, message.body]);
  for (const channel of ["dbus-gen:send", "dbus-gen:receive"]) {
    subscribe(channel, trace);
    onTestFinished(() => void unsubscribe(channel, trace));
  }
  await Promise.all([bus.call({ ...WORK, signature: "s", body: ["ask"] }), peer.answer("Work", "s", "answer")]);
  expect(traced).toEqual([
    ["dbus-gen:send", true, ["ask"]],
    ["dbus-gen:receive", true, ["answer"]],
  ]);
});
