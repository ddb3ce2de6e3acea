import { sessionBus } from "dbus-gen/runtime";
import { NAME, servePlayer } from "./player.js";

await servePlayer(await sessionBus(), [
  { title: "First Light", artist: "The Examples", length: 185_000_000 },
  { title: "Second Wind", artist: "The Examples", length: 242_000_000 },
]);
console.log(`Serving ${NAME}`);
