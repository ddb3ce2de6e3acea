import {
  connect,
  DBusError,
  defineInterface,
  exportObject,
  exportObjectManager,
  toPlain,
  Variant,
} from "@dbus-gen/runtime";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { lacks, PERL, PYTHON } from "../support/peers.js";
import { type PrivateBus, startBus } from "../support/private-bus.js";
import { run, start } from "../support/processes.js";
import { outputOf } from "../support/projects.js";

const NAME = "org.example.Kettle";
const PATH = "/org/example/Kettle";
const ERROR = "org.freedesktop.DBus.Error";

const Kettle = defineInterface({
  name: NAME,
  methods: {
    boil: { name: "Boil", in: [{ name: "degrees", type: "u" }], out: [{ name: "report", type: "s" }] },
    mirror: { name: "Mirror", in: "xa{sv}(sd)", out: "xa{sv}(sd)" },
    whoAmI: { name: "WhoAmI", out: "uu" },
  },
  properties: {
    target: { name: "Target", type: "u", access: "readwrite" },
    brand: { name: "Brand", type: "s", access: "read" },
  },
  signals: { boiled: { name: "Boiled", args: [{ name: "degrees", type: "u" }] } },
});

describe.skipIf(lacks("dbus-daemon"))("our service", () => {
  let daemon: PrivateBus;
  let service: Awaited<ReturnType<typeof connect>>;
  let kettle: ReturnType<typeof serve>;
  let mirrored: unknown;

  function serve() {
    return exportObject(service, PATH, Kettle, {
      async boil(degrees) {
        if (degrees > 100) throw new DBusError("org.example.Error.TooHot", "Water boils at 100");
        kettle.signals.boiled.emit(degrees);
        return `${degrees} degrees`;
      },
      mirror: (big, options, pair) => (mirrored = [big, options, pair] as const),
      whoAmI: (call) => call.credentials().then(({ uid, pid }) => [uid!, pid!] as const),
      properties: { target: 80, brand: { get: async () => "Café" } },
    });
  }

  beforeAll(async () => {
    daemon = await startBus();
    service = await connect(daemon.address);
    exportObjectManager(service, "/org/example");
    kettle = serve();
    await service.requestName(NAME);
  });
  beforeEach(() => kettle.properties.target.set(80));
  afterAll(async () => {
    await service.close();
    await daemon.stop();
  });

  const options = () => ({ env: { ...daemon.env, LC_ALL: "C.UTF-8" } });
  const output = (command: string, ...args: string[]) => outputOf(command, args, options());

  describe.skipIf(lacks("gdbus"))("as gdbus sees it", () => {
    const gdbus = (verb: string, path: string, ...args: string[]) => [
      verb,
      "--session",
      "-d",
      NAME,
      "-o",
      path,
      ...args,
    ];
    const call = (method: string, ...args: string[]) => output("gdbus", ...gdbus("call", PATH, "-m", method, ...args));

    it("is found from /, with its members and values", async () => {
      const tree = await output("gdbus", ...gdbus("introspect", "/", "--recurse"));
      expect(tree).toContain(`node ${PATH} {`);
      expect(tree).toMatch(/Boil\(in +u degrees,\s+out s report\);[^]*Boiled\(u degrees\);/);
      expect(tree).toMatch(/readwrite u Target = 80;\s+readonly s Brand = 'Café';/);
    });

    it("takes arguments in the types that it introspects", async () => {
      expect(await call(`${NAME}.Mirror`, "9007199254740993", "{'k': <@ay [1]>}", "('s', 1)")).toBe(
        "(int64 9007199254740993, {'k': <[byte 0x01]>}, ('s', 1.0))\n",
      );
      expect(mirrored).toEqual([9007199254740993n, { k: new Variant("ay", Uint8Array.of(1)) }, ["s", 1]]);
    });

    it("announces signals and changes", async () => {
      await using monitor = start("gdbus", gdbus("monitor", PATH), options());
      while (!(await monitor.nextLine()).includes("is owned by"));
      // It subscribes just after it prints that, so the first signals may be too early.
      const repeating = setInterval(() => kettle.signals.boiled.emit(1), 5);
      expect(await monitor.nextLine().finally(() => clearInterval(repeating))).toContain(`${NAME}.Boiled (uint32 1,)`);
      kettle.properties.target.set(90);
      kettle.properties.brand.invalidate();
      let line: string;
      while ((line = await monitor.nextLine()).includes("Boiled"));
      expect(line).toContain(`PropertiesChanged ('${NAME}', {'Target': <uint32 90>}, ['Brand'])`);
    });
  });

  it.skipIf(lacks("python3-gi"))("is listed by GLib's object manager client", async () => {
    const program = `
from gi.repository import Gio
manager = Gio.DBusObjectManagerClient.new_for_bus_sync(Gio.BusType.SESSION, 0, "${NAME}", "/org/example", None, None, None)
for found in manager.get_objects():
    print(found.get_object_path(), found.get_interface("${NAME}").get_cached_property("Target").unpack())`;
    expect(await output(PYTHON, "-c", program)).toBe(`${PATH} 80\n`);
  });

  describe.skipIf(lacks("busctl"))("as busctl sees it", () => {
    const busctl = (...args: string[]) => output("busctl", `--address=${daemon.address}`, ...args);

    it("is a tree with typed members", async () => {
      expect(await busctl("tree", "--list", NAME)).toBe(`/\n/org\n/org/example\n${PATH}\n`);
      const table = await busctl("introspect", NAME, PATH);
      expect(table).toMatch(/\.Boil +method +u +s/);
      expect(table).toMatch(/\.Target +property +u +80 +emits-change writable/);
    });

    it("answers calls, and has properties read and written", async () => {
      expect(await busctl("call", NAME, PATH, NAME, "Boil", "u", "70")).toBe('s "70 degrees"\n');
      await busctl("set-property", NAME, PATH, NAME, "Target", "u", "60");
      expect(await busctl("get-property", NAME, PATH, NAME, "Target")).toBe("u 60\n");
      expect(kettle.properties.target.get()).toBe(60);
    });
  });

  describe.skipIf(lacks("dbus-send"))("as dbus-send sees it", () => {
    const send = (...args: string[]) => ["--session", "--print-reply", `--dest=${NAME}`, ...args];
    const set = [PATH, "org.freedesktop.DBus.Properties.Set", `string:${NAME}`];

    it("knows who calls", async () => {
      await using caller = start("dbus-send", send(PATH, `${NAME}.WhoAmI`), options());
      await caller.nextLine();
      const answer = [await caller.nextLine(), await caller.nextLine()].map((line) => line.trim());
      expect(answer).toEqual([`uint32 ${process.getuid!()}`, `uint32 ${caller.child.pid}`]);
    });

    it("gives the machine's id, or says that there is none", async () => {
      const { stdout, stderr } = await run(
        "dbus-send",
        send("/any", "org.freedesktop.DBus.Peer.GetMachineId"),
        options(),
      );
      const { status, stdout: id } = await run("dbus-uuidgen", ["--get"]);
      expect(stdout + stderr).toContain(status === 0 ? `string "${id.trim()}"` : `${ERROR}.FileNotFound`);
    });

    it.each([
      ["org.example.Error.TooHot: Water boils at 100", [PATH, `${NAME}.Boil`, "uint32:200"]],
      [`${ERROR}.InvalidArgs`, [PATH, `${NAME}.Boil`, "string:hot"]],
      [`${ERROR}.UnknownObject`, ["/nowhere", `${NAME}.Boil`]],
      [`${ERROR}.UnknownInterface`, [PATH, "org.example.Other.Boil"]],
      [`${ERROR}.UnknownMethod`, [PATH, `${NAME}.constructor`]],
      [`${ERROR}.UnknownProperty`, [...set, "string:__proto__", "variant:string:x"]],
      [`${ERROR}.PropertyReadOnly`, [...set, "string:Brand", "variant:string:x"]],
    ])("fails with %s", async (error, args) => {
      expect((await run("dbus-send", send(...args), options())).stderr).toContain(`Error ${error}`);
    });
  });

  it.skipIf(lacks("ruby-dbus"))("works with ruby-dbus, which builds its proxy by introspection", async () => {
    const program = `
      bus = DBus::SessionBus.instance
      kettle = bus["${NAME}"]["${PATH}"]["${NAME}"]
      main = DBus::Main.new
      main << bus
      kettle.on_signal("Boiled") { |degrees| puts "boiled #{degrees}"; main.quit }
      kettle["Target"] = 65
      puts kettle.all_properties.map { |name, value| "#{name}=#{value}" }
      kettle.Mirror(-5, { "k" => "v" }, ["s", 0.5])
      begin; kettle.Boil(200); rescue DBus::Error => error; puts error.name; end
      kettle.Boil(90) {}
      main.run`;
    expect(await output("ruby", "-rdbus", "-e", program)).toBe(
      "Target=65\nBrand=Café\norg.example.Error.TooHot\nboiled 90\n",
    );
    expect(toPlain(mirrored)).toEqual([-5n, { k: "v" }, ["s", 0.5]]);
  });

  it.skipIf(lacks("Net::DBus"))("works with Net::DBus, which builds its proxy by introspection", async () => {
    const program = `
      use Net::DBus::Reactor;
      my $reactor = Net::DBus::Reactor->main;
      my $kettle = Net::DBus->session->get_service("${NAME}")->get_object("${PATH}", "${NAME}");
      $kettle->connect_to_signal("Boiled", sub { print "boiled $_[0]\\n"; $reactor->shutdown });
      $kettle->Target(Net::DBus::dbus_uint32(55));
      print $kettle->Target, "\\n";
      eval { $kettle->Boil(200) }; print $@->name, "\\n";
      print $kettle->Boil(90), "\\n";
      $reactor->run;`;
    expect(await output(PERL, "-MNet::DBus", "-e", program)).toBe(
      "55\norg.example.Error.TooHot\n90 degrees\nboiled 90\n",
    );
  });
});
