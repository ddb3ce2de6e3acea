import { closeSync, fstatSync, openSync } from "node:fs";
import { Variant } from "@dbus-gen/runtime";
import { describe, expect, it } from "vitest";
import { lacks } from "../support/peers.js";
import { BUS, BUS_PATH, BUSES, line, rawClient } from "./buses.js";

const NAME = "org.example.Name";
const [ALLOW_REPLACEMENT, REPLACE_EXISTING, DO_NOT_QUEUE] = [1, 2, 4];

for (const [title, startBus] of Object.entries(BUSES)) {
  describe.skipIf(title === "dbus-daemon" && lacks("dbus-daemon"))(title, () => {
    async function clients(count: number, options?) {
      const open = await startBus();
      const all = [];
      while (all.length < count) all.push(await rawClient(open, options));
      return Object.assign(all, { open });
    }
    const lines = async (client) => (await client.take()).map(line);

    describe("names", () => {
      it("gives each connection a name, and announces its coming and going", async () => {
        const all = await clients(1);
        const [watcher] = all;
        await watcher.ask("AddMatch", "s", "member='NameOwnerChanged'");
        const { name, connection, ask } = await rawClient(all.open);
        expect([watcher.name, name]).toEqual([":1.0", ":1.1"]);
        await ask("RequestName", "su", "org.example.First", 0);
        await ask("RequestName", "su", "org.example.Second", 0);
        const [names] = await ask("ListNames");
        expect(names.sort()).toEqual([":1.0", ":1.1", "org.example.First", "org.example.Second", BUS]);
        await connection.close();
        expect((await watcher.until(({ body }) => body[0] === name && body[2] === "")).map(line)).toEqual([
          "reply()",
          "NameOwnerChanged(:1.1, , :1.1)",
          "NameOwnerChanged(org.example.First, , :1.1)",
          "NameOwnerChanged(org.example.Second, , :1.1)",
          "NameOwnerChanged(org.example.Second, :1.1, )",
          "NameOwnerChanged(org.example.First, :1.1, )",
          "NameOwnerChanged(:1.1, :1.1, )",
        ]);
      });

      it("signals a change of owner before it replies", async () => {
        const [a, b] = await clients(2);
        await a.ask("AddMatch", "s", `arg0='${NAME}'`);
        await a.ask("RequestName", "su", NAME, ALLOW_REPLACEMENT);
        await b.ask("RequestName", "su", NAME, REPLACE_EXISTING);
        expect(await b.ask("ListQueuedOwners", "s", NAME)).toEqual([[b.name, a.name]]);
        await b.ask("ReleaseName", "s", NAME);
        expect(await lines(a)).toEqual([
          "reply()",
          `NameOwnerChanged(${NAME}, , :1.0)`,
          `NameAcquired(${NAME})`,
          "reply(1)",
          `NameLost(${NAME})`,
          `NameOwnerChanged(${NAME}, :1.0, :1.1)`,
          `NameOwnerChanged(${NAME}, :1.1, :1.0)`,
          `NameAcquired(${NAME})`,
        ]);
      });

      it("queues, refuses, and passes a name on when its owner leaves", async () => {
        const [a, b, c] = await clients(3);
        expect(await a.ask("ReleaseName", "s", NAME)).toEqual([2]);
        expect(await a.ask("RequestName", "su", NAME, 0)).toEqual([1]);
        expect(await a.ask("RequestName", "su", NAME, 0)).toEqual([4]);
        expect(await b.ask("RequestName", "su", NAME, REPLACE_EXISTING)).toEqual([2]);
        expect(await c.ask("RequestName", "su", NAME, DO_NOT_QUEUE)).toEqual([3]);
        expect(await c.ask("ReleaseName", "s", NAME)).toEqual([3]);
        await a.connection.close();
        await b.until(({ member }) => member === "NameAcquired");
        expect(await c.ask("GetNameOwner", "s", NAME)).toEqual([b.name]);
      });
    });

    describe("calls", () => {
      const call = { path: "/a", interface: "org.example.A", member: "Do" };

      it("carries a call and its reply whole, under the true sender", async () => {
        const [caller, callee] = await clients(2);
        await callee.ask("RequestName", "su", NAME, 0);
        const body = [{ key: new Variant("(xay)", [-5n, new Uint8Array([1, 2])]) }, new Map([[1, 0.5]])];
        const message = { ...call, destination: NAME, signature: "a{sv}a{id}", body, noAutoStart: true };
        const reply = caller.call({ ...message, sender: ":1.99" });
        const received = (await callee.until(({ member }) => member === "Do")).at(-1);
        expect(received).toMatchObject({ ...message, sender: caller.name });
        const answer = { replySerial: received.serial, destination: caller.name, signature: "s", body: ["done"] };
        await callee.connection.send({ type: "method_return", ...answer });
        expect(await reply).toEqual(["done"]);
      });

      it("fails a call to nobody", async () => {
        const [caller] = await clients(1);
        expect(await caller.call({ ...call, destination: NAME })).toBe("ServiceUnknown");
        expect(await caller.call({ ...call, destination: ":1.99" })).toBe("ServiceUnknown");
        expect(await caller.call({ ...call, destination: NAME, noAutoStart: true })).toBe("NameHasNoOwner");
      });

      it("fails only the unanswered calls of a service that leaves, after announcing it", async () => {
        const [caller, callee] = await clients(2);
        await caller.ask("AddMatch", "s", "member='NameOwnerChanged'");
        const send = (more) =>
          caller.connection.send({ type: "method_call", ...call, destination: callee.name, ...more });
        const answered = await send({});
        await send({ noReply: true });
        const unanswered = await send({ member: "Last" });
        await callee.until(({ member }) => member === "Last");
        await callee.connection.send({ type: "method_return", replySerial: answered, destination: caller.name });
        await callee.connection.close();
        const seen = await caller.until(({ replySerial }) => replySerial === unanswered);
        expect(seen.map(line)).toEqual(["reply()", "reply()", "NameOwnerChanged(:1.1, :1.1, )", "NoReply"]);
        expect(await lines(caller)).toEqual([]);
      });

      it("gives a receiver its own descriptor, and refuses to send one to a receiver that takes none", async () => {
        const all = await clients(2, { unixFds: true });
        const [caller, callee] = all;
        const plain = await rawClient(all.open);
        const fd = openSync(import.meta.filename, "r");
        const { ino } = fstatSync(fd);
        const message = { ...call, signature: "h", body: [fd] };
        expect(await caller.call({ ...message, destination: plain.name })).toBe("NotSupported");
        await caller.connection.send({ ...message, type: "method_call", destination: callee.name, noReply: true });
        closeSync(fd);
        using received = (await callee.until(({ member }) => member === "Do")).at(-1).body[0];
        expect(fstatSync(received.fd).ino).toBe(ino);
      });
    });

    describe("match rules", () => {
      const signal = { path: "/a/b", signature: "sou", body: ["x.y.z", "/p/q", 5] };

      it.each([
        ["", true],
        ["type='signal',interface='org.example.A',member='Rang',path='/a/b'", true],
        ["type='method_call'", false],
        ["interface='org.example.B'", false],
        ["member='Rung'", false],
        ["path='/a'", false],
        ["path_namespace='/a'", true],
        ["path_namespace='/a/bc'", false],
        [`sender='${NAME}'`, true],
        ["sender=':1.0'", true],
        ["sender='org.example.Other'", false],
        [`sender='${BUS}'`, false],
        ["destination=':1.1'", false],
        ["arg0=x.y.z", true],
        ["arg0='x.y'", false],
        ["arg0namespace='x.y'", true],
        ["arg0namespace='x.yz'", false],
        ["arg1='/p/q'", false],
        ["arg1path='/p/'", true],
        ["arg1path='/p'", false],
        ["arg2='5'", false],
        ["arg3=''", false],
      ])("%j takes the signal: %s", async (rule, taken) => {
        const [sender, receiver] = await clients(2);
        await sender.ask("RequestName", "su", NAME, 0);
        await receiver.ask("AddMatch", "s", rule);
        await sender.emit(signal);
        await sender.take();
        expect(await lines(receiver)).toEqual(taken ? ["reply()", "Rang(x.y.z, /p/q, 5)"] : ["reply()"]);
      });

      it("sends one copy however many rules match, until the last is removed", async () => {
        const [client] = await clients(1);
        await client.ask("AddMatch", "s", "type='signal',member='Rang'");
        await client.ask("AddMatch", "s", "type='signal',member='Rang'");
        for (let round = 0; round < 3; round++) {
          await client.emit({});
          await client.ask("RemoveMatch", "s", "member=Rang,type=signal");
        }
        const seen = (await lines(client)).slice(2);
        expect(seen.slice(0, 4)).toEqual(["Rang()", "reply()", "Rang()", "reply()"]);
        expect(seen.slice(4)).toContain("MatchRuleNotFound");
        expect(seen.slice(4)).not.toContain("Rang()");
      });

      it("shows an addressed signal only to its destination and to a rule that eavesdrops", async () => {
        const [sender, target, bystander, eavesdropper] = await clients(4);
        await bystander.ask("AddMatch", "s", "member='Rang'");
        await eavesdropper.ask("AddMatch", "s", "member='Rang',eavesdrop='true'");
        await sender.emit({ destination: target.name });
        await sender.take();
        expect(await lines(target)).toEqual(["Rang()"]);
        expect(await lines(bystander)).toEqual(["reply()"]);
        expect(await lines(eavesdropper)).toEqual(["reply()", "Rang()"]);
      });

      it("shows a monitor all traffic, and takes its names", async () => {
        const [monitor, client] = await clients(2);
        await monitor.ask("RequestName", "su", NAME, 0);
        await monitor.take();
        const become = { destination: BUS, path: BUS_PATH, interface: `${BUS}.Monitoring`, member: "BecomeMonitor" };
        await monitor.call({ ...become, signature: "asu", body: [[], 0] });
        await client.ask("NameHasOwner", "s", monitor.name);
        await client.call({ destination: NAME, path: "/", member: "Lost" });
        await client.emit({});
        expect((await monitor.until(({ member }) => member === "Rang")).map(line)).toEqual([
          "reply()",
          "NameLost(:1.0)",
          `NameLost(${NAME})`,
          "NameHasOwner(:1.0)",
          "reply(false)",
          "Lost()",
          "ServiceUnknown",
          "Rang()",
        ]);
      });
    });

    describe("the bus's own object", () => {
      const PROPERTIES = { interface: `${BUS}.Properties` };

      it.each([
        ["Hello", "", [], {}, "Failed"],
        ["RequestName", "su", ["nodots", 0], {}, "InvalidArgs"],
        ["RequestName", "su", [":1.7", 0], {}, "InvalidArgs"],
        ["RequestName", "su", [BUS, 0], {}, "InvalidArgs"],
        ["RequestName", "s", [NAME], {}, "InvalidArgs"],
        ["ReleaseName", "s", [BUS], {}, "InvalidArgs"],
        ["GetNameOwner", "s", [NAME], {}, "NameHasNoOwner"],
        ["GetNameOwner", "s", [BUS], {}, [BUS]],
        ["GetNameOwner", "s", [":1.0"], { path: "/", interface: undefined }, [":1.0"]],
        ["NameHasOwner", "s", [BUS], {}, [true]],
        ["NameHasOwner", "s", ["not a name"], {}, [false]],
        ["ListQueuedOwners", "s", [NAME], {}, "NameHasNoOwner"],
        ["ListQueuedOwners", "s", [BUS], {}, [[BUS]]],
        ["ListActivatableNames", "", [], {}, [[BUS]]],
        ["StartServiceByName", "su", [NAME, 0], {}, "ServiceUnknown"],
        ["StartServiceByName", "su", [":1.0", 0], {}, "ServiceUnknown"],
        ["UpdateActivationEnvironment", "a{ss}", [{ A: "b" }], {}, []],
        ["ReloadConfig", "", [], {}, []],
        ["AddMatch", "s", ["colour='red'"], {}, "MatchRuleInvalid"],
        ["AddMatch", "s", [`arg0='${"x".repeat(1024)}'`], {}, "LimitsExceeded"],
        ["GetId", "", [], {}, [expect.stringMatching(/^[\da-f]{32}$/)]],
        ["GetConnectionUnixUser", "s", [":1.0"], {}, [process.getuid()]],
        ["GetConnectionUnixProcessID", "s", [":1.0"], {}, [process.pid]],
        ["GetConnectionCredentials", "s", [NAME], {}, "NameHasNoOwner"],
        [
          "GetConnectionCredentials",
          "s",
          [":1.0"],
          {},
          [expect.objectContaining({ UnixUserID: new Variant("u", process.getuid()) })],
        ],
        ["GetAdtAuditSessionData", "s", [":1.0"], {}, "AdtAuditDataUnknown"],
        ["Unheard", "", [], {}, "UnknownMethod"],
        ["GetId", "", [], { interface: "org.example.A" }, "UnknownInterface"],
        ["GetId", "", [], { destination: undefined }, "UnknownMethod"],
        ["Ping", "", [], { interface: `${BUS}.Peer`, path: "/any" }, []],
        ["Ping", "", [], { interface: `${BUS}.Peer`, destination: undefined }, []],
        ["BecomeMonitor", "asu", [[], 1], { interface: `${BUS}.Monitoring` }, "InvalidArgs"],
        ["Get", "ss", [BUS, "Interfaces"], PROPERTIES, [expect.objectContaining({ signature: "as" })]],
        ["Get", "ss", [BUS, "Colour"], PROPERTIES, "UnknownProperty"],
        ["Get", "ss", ["org.example.A", "Colour"], PROPERTIES, "UnknownInterface"],
        ["GetAll", "s", [BUS], PROPERTIES, [{ Features: expect.any(Variant), Interfaces: expect.any(Variant) }]],
        ["GetAll", "s", [`${BUS}.Peer`], PROPERTIES, [{}]],
        ["GetAll", "s", [BUS], { ...PROPERTIES, path: "/" }, "UnknownInterface"],
        ["Set", "ssv", [BUS, "Features", []], PROPERTIES, "PropertyReadOnly"],
      ])("answers %s(%s), case %#", async (member, signature, body, header, outcome) => {
        const [client] = await clients(1);
        const message = { destination: BUS, path: BUS_PATH, interface: BUS, member, signature, body, ...header };
        expect(await client.call(message)).toEqual(outcome);
      });
    });
  });
}
