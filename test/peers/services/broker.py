"""Runs dbus-broker, which insists on a journal. To be started in a mount namespace with a /run of its own."""
import os
import select
import socket
import sys

path, config = sys.argv[1:]
os.makedirs("/run/systemd/journal")
journal = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM)
journal.bind("/run/systemd/journal/socket")

# The journal is read until standard input closes, which it does when the broker is stopped.
if os.fork() == 0:
    while sys.stdin not in select.select([journal, sys.stdin], [], [])[0]:
        journal.recv(65536)
    sys.exit()

environment = ["-E", "XDG_RUNTIME_DIR=/run", "-E", f"DBUS_SESSION_BUS_ADDRESS=unix:path={path}"]
launch = ["dbus-broker-launch", "--scope", "user", "--config-file", config]
os.execvp("systemd-socket-activate", ["systemd-socket-activate", *environment, "-l", path, *launch])
