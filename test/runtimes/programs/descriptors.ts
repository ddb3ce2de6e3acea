import { sessionBus } from "@dbus-gen/runtime";

sessionBus({ unixFds: true }).then(
  () => console.log("connected"),
  (error) => console.log(error.message),
);
