import { createProxy } from "@dbus-gen/runtime";
import { expect, test } from "vitest";
import { PATH, Player, scriptedPlayer, seeked } from "../../packages/runtime/test/client/player.js";
import { recorder } from "../support/observe.js";
import { CLIENT, OWNER, ownerChanged, reply } from "../support/scripted-bus.js";

const SUCCESSOR = ":1.3";
const STRANGER = ":1.66";
const from = (sender: string, position: number) => ({ ...seeked(position), sender });

/** A subscription whose question about the owner is still open. */
async function asking() {
  const { peer, player } = await scriptedPlayer();
  peer.manual.add("GetNameOwner");
  const heard = recorder();
  const controller = new AbortController();
  void player.signals.seeked.on(heard, { signal: controller.signal });
  const question = await peer.next("GetNameOwner");
  async function heardAfter(...messages) {
    peer.send(...messages);
    await peer.settle();
    return heard.seen;
  }
  return { question, controller, heardAfter };
}

test("a signal counts only while its sender owns the name, within one read", async () => {
  const { question, heardAfter } = await asking();
  const heard = await heardAfter(
    reply(question, "s", OWNER),
    ...[from(SUCCESSOR, 1), from(OWNER, 2), ownerChanged(OWNER, SUCCESSOR)],
    ...[from(OWNER, 3), from(SUCCESSOR, 4), ownerChanged(SUCCESSOR, ""), from(SUCCESSOR, 5)],
  );
  expect(heard).toEqual([2, 4]);
});

test("signals that come before the owner is known are held, and then judged", async () => {
  const { question, heardAfter } = await asking();
  expect(await heardAfter(from(OWNER, 1), from(STRANGER, 2))).toEqual([]);
  expect(await heardAfter(reply(question, "s", OWNER), from(OWNER, 3))).toEqual([1, 3]);
});

test("a held signal is judged by who owned the name when it was sent", async () => {
  const { question, heardAfter } = await asking();
  const handover = [from(OWNER, 1), from(SUCCESSOR, 2), ownerChanged(OWNER, SUCCESSOR), from(SUCCESSOR, 3)];
  expect(await heardAfter(...handover, reply(question, "s", SUCCESSOR))).toEqual([1, 3]);
});

test("a held signal is not delivered after unsubscribing", async () => {
  const { question, controller, heardAfter } = await asking();
  await heardAfter(from(OWNER, 1));
  controller.abort();
  expect(await heardAfter(reply(question, "s", OWNER))).toEqual([]);
});

test("another connection cannot pose as the owner, by a direct signal or by answering for the bus", async () => {
  const { question, heardAfter } = await asking();
  const direct = { ...from(STRANGER, 1), destination: CLIENT };
  const heard = await heardAfter(
    ...[{ ...reply(question, "s", STRANGER), sender: STRANGER }, direct, reply(question, "s", OWNER)],
    ...[{ ...ownerChanged(OWNER, STRANGER), sender: STRANGER }, direct, from(OWNER, 2)],
  );
  expect(heard).toEqual([2]);
});

test("a call to a unique name takes its reply from that name only", async () => {
  const { bus, peer } = await scriptedPlayer();
  const seeking = createProxy(bus, Player, { destination: OWNER, path: PATH }).seek(0);
  const call = await peer.next("Seek");
  peer.send({ ...reply(call, "x", 1), sender: STRANGER }, reply(call, "x", 2));
  expect(await seeking).toBe(2n);
});
