import { parseXml } from "@dbus-gen/codegen/introspection";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { lacks } from "../support/peers.js";
import { BUS, BUS_PATH, BUSES, line, rawClient } from "./buses.js";

async function onBoth(scenario: (open) => Promise<unknown>) {
  const ours = await scenario(await BUSES["the test bus"]());
  expect(ours).toEqual(await scenario(await BUSES["dbus-daemon"]()));
  return ours;
}

const name = fc.constantFrom("org.example.A", "org.example.B");
const rule = fc.constantFrom(
  "member='NameOwnerChanged'",
  "member='ReleaseName',eavesdrop='true'",
  "member='Rang',sender='org.example.A'",
  "member='Rang',eavesdrop='true',destination='org.example.B'",
  "arg0='org.example.B',type='signal',eavesdrop='true'",
);
const action = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constant("RequestName"), fc.constant("su"), name, fc.nat(7)) },
  { weight: 3, arbitrary: fc.tuple(fc.constantFrom("ReleaseName", "ListQueuedOwners"), fc.constant("s"), name) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom("AddMatch", "RemoveMatch"), fc.constant("s"), rule) },
  { weight: 2, arbitrary: fc.tuple(fc.constant("emit"), fc.option(name, { nil: undefined, freq: 2 })) },
);

describe.skipIf(lacks("dbus-daemon"))("the test bus and dbus-daemon", () => {
  it.each([1, 2, 3])("send every client the same messages in the same order, for seed %i", async (seed) => {
    const steps = fc.sample(fc.tuple(fc.nat(3), action), { seed, numRuns: 400, unbiased: true });
    const transcript = await onBoth(async (open) => {
      const clients = [await rawClient(open), await rawClient(open), await rawClient(open), await rawClient(open)];
      const seen: string[] = [];
      for (const [index, [member, ...args]] of steps) {
        const actor = clients[index];
        seen.push(`${actor.name} does ${member} ${args}`);
        await (member === "emit" ? actor.emit({ destination: args[0] }) : actor.ask(member, ...args));
        for (const client of new Set([actor, ...clients])) {
          for (const message of await client.take()) {
            seen.push(`${client.name} gets ${line(message)} from ${message.sender} to ${message.destination}`);
          }
        }
      }
      return seen;
    });
    expect(transcript).toContainEqual(expect.stringContaining("gets NameLost"));
  });

  it.each(["/", "/org", "/elsewhere", BUS_PATH])("describe the same members and children at %s", async (path) => {
    await onBoth(async (open) => {
      const { call } = await rawClient(open);
      const [xml] = await call({ destination: BUS, path, interface: `${BUS}.Introspectable`, member: "Introspect" });
      const { interfaces, children } = parseXml(xml).model;
      // Argument names are no part of the protocol, and some interfaces depend on how the daemon was built.
      const types = (args) => args.map(({ type }) => type).join("");
      const members = interfaces
        .filter(({ name }) => !/Debug|Containers/.test(name))
        .flatMap(({ name, methods, signals, properties }) => [
          ...methods.map((method) => `${name}.${method.name}(${types(method.in)}) ${types(method.out)}`),
          ...signals.map((signal) => `${name}.${signal.name}(${types(signal.args)})`),
          ...properties.map((p) => `${name}.${p.name} ${p.type} ${p.access} ${p.emitsChanged}`),
        ]);
      expect(members).toContain(`${BUS}.RequestName(su) u`);
      return { members: members.sort(), children: children.map(({ name }) => name) };
    });
  });
});
