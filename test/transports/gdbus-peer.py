"""org.example.Peer on GDBus.

server ADDRESS MECHANISM   listens, and prints the connectable address
client ADDRESS MECHANISM   calls Echo and Read on a peer, and prints the replies
service                    owns org.example.Peer on the session bus
"""

import os
import sys

from gi.repository import Gio, GLib

NAME, PATH = "org.example.Peer", "/org/example/Peer"
INFO = Gio.DBusNodeInfo.new_for_xml(f"""<node><interface name="{NAME}">
  <method name="Echo"><arg type="s"/><arg type="s" direction="out"/></method>
  <method name="Read"><arg type="a(ayh)"/><arg type="as" direction="out"/></method>
  <method name="Open"><arg type="as"/><arg type="a{{sv}}" direction="out"/></method>
</interface></node>""").interfaces[0]


def pipes_holding(texts):
    fds = Gio.UnixFDList()
    for text in texts:
        reader, writer = os.pipe()
        os.write(writer, text.encode())
        os.close(writer)
        fds.append(reader)
        os.close(reader)
    return fds


def read(fd):
    with os.fdopen(fd) as file:
        return file.read()


def on_call(connection, sender, path, interface, method, args, call):
    if method == "Echo":
        call.return_value(args)
    elif method == "Read":
        fds = call.get_message().get_unix_fd_list()
        entries = args.get_child_value(0)
        handles = [entries.get_child_value(i).get_child_value(1).get_handle() for i in range(entries.n_children())]
        call.return_value(GLib.Variant("(as)", ([read(fds.get(handle)) for handle in handles],)))
    else:
        handles = {text: GLib.Variant("h", index) for index, text in enumerate(args[0])}
        call.return_value_with_unix_fd_list(GLib.Variant("(a{sv})", (handles,)), pipes_holding(args[0]))


def only(mechanism):
    observer = Gio.DBusAuthObserver()
    observer.connect("allow-mechanism", lambda _, offered: offered == mechanism)
    return observer


connections = []


def serve(connection):
    connections.append(connection)
    connection.register_object(PATH, INFO, on_call, None, None)
    return True


def server(address, mechanism):
    flags = Gio.DBusServerFlags.AUTHENTICATION_ALLOW_ANONYMOUS
    listener = Gio.DBusServer.new_sync(address, flags, Gio.dbus_generate_guid(), only(mechanism), None)
    listener.connect("new-connection", lambda _, connection: serve(connection))
    listener.start()
    print(f"{listener.get_client_address()},guid={listener.get_guid()}", flush=True)
    GLib.MainLoop().run()


def client(address, mechanism):
    flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT
    connection = Gio.DBusConnection.new_for_address_sync(address, flags, only(mechanism), None)

    def call(method, args, fds=None):
        reply, _ = connection.call_with_unix_fd_list_sync(None, PATH, NAME, method, args, None, 0, -1, fds, None)
        return reply[0]

    print(call("Echo", GLib.Variant("(s)", ("hello",))))
    if connection.get_capabilities() & Gio.DBusCapabilityFlags.UNIX_FD_PASSING:
        print(*call("Read", GLib.Variant("(a(ayh))", ([(b"", 1), (b"", 0)],)), pipes_holding(["one", "two"])))


def service():
    connection = Gio.bus_get_sync(Gio.BusType.SESSION, None)
    serve(connection)
    Gio.bus_own_name_on_connection(connection, NAME, 0, lambda *_: print("ready", flush=True), None)
    GLib.MainLoop().run()


{"server": server, "client": client, "service": service}[sys.argv[1]](*sys.argv[2:])
