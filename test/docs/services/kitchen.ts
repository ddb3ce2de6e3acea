import { DBusError, exportObject, exportObjectManager, sessionBus } from "@dbus-gen/runtime";
import { OvenInterface } from "./dbus/index.js";

const bus = await sessionBus();
let jobs = 0;
for (const place of ["Upper", "Lower"]) {
  const oven = exportObject(bus, `/org/example/Kitchen/${place}`, OvenInterface, {
    bake(dish) {
      if (dish === "") throw new DBusError("org.example.Oven.Error.Empty", "There is nothing to bake");
      const job = ++jobs;
      setImmediate(() => oven.signals.done.emit(job, dish));
      return job;
    },
    properties: { temperature: 180, model: place },
  });
}
exportObjectManager(bus, "/org/example/Kitchen");
await bus.requestName("org.example.Kitchen");
console.log("ready");
