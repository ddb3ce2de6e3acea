// Node's own start, with no bus at all.
console.log("org.freedesktop.DBus");
process.exit(0);
