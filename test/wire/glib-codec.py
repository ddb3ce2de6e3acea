"""Turns JSON descriptions of messages into GLib's bytes, and our bytes into GLib's description.

Each line holds {"message": description, "blob": hex}. The answer to each has the same shape.
In a description, integers are decimal text, doubles the hex of their bits, and a variant [signature, value].
"""

import json
import struct
import sys

from gi.repository import Gio, GLib

TYPES = [None, "method_call", "method_return", "error", "signal"]
FIELDS = {
    "path": "path",
    "interface": "interface",
    "member": "member",
    "errorName": "error_name",
    "replySerial": "reply_serial",
    "destination": "destination",
    "sender": "sender",
    "serial": "serial",
}
ENDIANS = {"little": Gio.DBusMessageByteOrder.LITTLE_ENDIAN, "big": Gio.DBusMessageByteOrder.BIG_ENDIAN}


def build(kind, value):
    code = kind.dup_string()[0]
    if code == "v":
        return GLib.Variant.new_variant(build(GLib.VariantType(value[0]), value[1]))
    if code == "a":
        return GLib.Variant.new_array(kind.element(), [build(kind.element(), each) for each in value])
    if code == "{":
        return GLib.Variant.new_dict_entry(build(kind.key(), value[0]), build(kind.value(), value[1]))
    if code == "(":
        fields = GLib.Variant.split_signature(kind.dup_string())
        return GLib.Variant.new_tuple(*[build(GLib.VariantType(f), each) for f, each in zip(fields, value)])
    if code == "d":
        return GLib.Variant.new_double(struct.unpack(">d", bytes.fromhex(value))[0])
    return GLib.Variant(code, int(value) if code in "ynqiuxt" else value)


def describe(variant):
    code = variant.get_type_string()[0]
    if code == "v":
        return [variant.get_variant().get_type_string(), describe(variant.get_variant())]
    if code in "a({":
        return [describe(variant.get_child_value(index)) for index in range(variant.n_children())]
    if code == "d":
        return struct.pack(">d", variant.get_double()).hex()
    return str(variant.unpack()) if code in "ynqiuxt" else variant.unpack()


def encode(description):
    message = Gio.DBusMessage.new()
    message.set_message_type(Gio.DBusMessageType(TYPES.index(description["type"])))
    message.set_flags(Gio.DBusMessageFlags(description["flags"]))
    message.set_byte_order(ENDIANS[description["endian"]])
    for key, name in FIELDS.items():
        if key in description:
            getattr(message, f"set_{name}")(description[key])
    if description["signature"]:
        message.set_body(build(GLib.VariantType(f"({description['signature']})"), description["body"]))
    return message.to_blob(Gio.DBusCapabilityFlags.NONE)


def decode(blob):
    message = Gio.DBusMessage.new_from_blob(blob, Gio.DBusCapabilityFlags.NONE)
    fields = {key: getattr(message, f"get_{name}")() for key, name in FIELDS.items()}
    return {
        **{key: value for key, value in fields.items() if value},
        "type": TYPES[int(message.get_message_type())],
        "flags": int(message.get_flags()),
        "endian": "big" if message.get_byte_order() == ENDIANS["big"] else "little",
        "signature": message.get_signature(),
        "body": describe(message.get_body()) if message.get_signature() else [],
    }


def can_read(blob):
    """GLib 2.74 misreads some empty arrays of arrays of dictionaries, also in its own bytes."""
    try:
        return bool(decode(blob))
    except GLib.Error:
        return False


for line in sys.stdin:
    case = json.loads(line)
    own = encode(case["message"])
    print(json.dumps({"blob": own.hex(), "message": decode(bytes.fromhex(case["blob"])) if can_read(own) else None}))
