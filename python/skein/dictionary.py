"""Packets and commands by name, from the JSON that `skein dictionary` prints."""

from __future__ import annotations

import json
import os
import struct
import zlib
from pathlib import Path
from typing import Any, Iterable, Mapping, NamedTuple, Sequence

from .frames import COMMAND, Packet, WireError

_FORMAT = 1
_CHANNELS_FROM = 0x600
_STATE = (0x07D, 0x07E)
_CODES = {"flag": ">?", "u8": ">B", "u16": ">H", "i32": ">i", "i64": ">q", "f64": ">d"}


class Field(NamedTuple):
    name: str
    type: str
    unit: str = ""


class Layout(NamedTuple):
    """The fields of a packet, or the arguments of a command, in their order on the wire."""

    name: str
    fields: Sequence[Field]

    def checksum(self) -> str:
        lines = "".join(f"{name} {kind.upper()} {unit}\n" for name, kind, unit in self.fields)
        return f"{zlib.crc32(lines.encode()):08x}"

    def pack(self, values: Mapping[str, Any]) -> bytes:
        names = [field.name for field in self.fields]
        if set(values) != set(names):
            raise WireError(f"{self.name} takes {_listed(names)}, and was given {_listed(values)}")
        data = b""
        for name, kind, _ in self.fields:
            value = values[name]
            try:
                if kind == "text":
                    data += struct.pack(">H", len(value.encode())) + value.encode()
                elif kind == "flag" and value not in (False, True):
                    raise struct.error("any value would pack, and the text 'false' as true")
                else:
                    data += struct.pack(_CODES[kind], value)
            except (struct.error, AttributeError, OverflowError) as cause:
                raise WireError(f"{self.name}: {name} is {kind}, not {value!r}") from cause
        return data

    def unpack(self, data: bytes) -> dict[str, Any]:
        values, rest = self.unpack_start(data)
        if rest:
            raise WireError(f"{self.name} has {len(rest)} bytes too many")
        return values

    def unpack_start(self, data: bytes) -> tuple[dict[str, Any], bytes]:
        """The fields' values, and the bytes after them."""
        values, at = {}, 0
        for name, kind, _ in self.fields:
            code = _CODES["u16" if kind == "text" else kind]
            try:
                (value,) = struct.unpack_from(code, data, at)
                at += struct.calcsize(code)
                if kind == "text":
                    (text,) = struct.unpack_from(f"{value}s", data, at)
                    value, at = text.decode(errors="replace"), at + value
            except struct.error as cause:
                raise WireError(f"{self.name} ends before its field {name} does") from cause
            values[name] = value
        return values, data[at:]


_COMMAND_HEAD = Layout("command", [Field("id", "i64"), Field("name", "text")])


class Dictionary:
    """What one flight computer sends and takes."""

    def __init__(self, parsed: Mapping[str, Any]) -> None:
        if parsed.get("format") != _FORMAT:
            raise WireError(f"its format is {parsed.get('format')}, not {_FORMAT}")
        self.packets = {int(p["apid"]): _layout(p["name"], p["fields"]) for p in parsed["packets"]}
        self.commands = {
            command["name"]: _layout(command["name"], command["arguments"])
            for component in parsed["components"]
            for command in component["commands"]
        }
        # A component's channel packet may share a device packet's name; the device's wins.
        self._apids = {self.packets[apid].name: apid for apid in sorted(self.packets)[::-1]}

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Dictionary:
        try:
            return cls(json.loads(Path(path).read_bytes()))
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as cause:
            why = f"it lacks {cause}" if isinstance(cause, KeyError) else cause
            raise WireError(f"{path} is not what `skein dictionary` prints: {why}") from cause

    def checksums(self) -> dict[str, str]:
        """As they stand in a run's terms."""
        layouts = {f"packet {a} {p.name}": p for a, p in self.packets.items() if a not in _STATE}
        layouts.update({f"command {name}": command for name, command in self.commands.items()})
        return {key: layout.checksum() for key, layout in layouts.items()}

    def apid(self, name: str) -> int:
        if name not in self._apids:
            raise WireError(f"No packet is named {name}; there are {_listed(self._apids)}")
        return self._apids[name]

    def encode(self, name: str, /, **fields: Any) -> Packet:
        apid = self.apid(name)
        return Packet(apid, self.packets[apid].pack(fields))

    def decode(self, packet: Packet) -> tuple[str, dict[str, Any]]:
        """A packet's name, and its fields in order."""
        if packet.apid not in self.packets:
            raise WireError(f"The dictionary has no packet {packet.apid:#05x}")
        layout = self.packets[packet.apid]
        return layout.name, layout.unpack(packet.data)

    def encode_command(self, command_id: int, name: str, /, **arguments: Any) -> Packet:
        head = _COMMAND_HEAD.pack({"id": command_id, "name": name})
        return Packet(COMMAND, head + self._command(name).pack(arguments))

    def decode_command(self, packet: Packet) -> tuple[int, str, dict[str, Any]]:
        """A command's id, name and arguments."""
        head, rest = _COMMAND_HEAD.unpack_start(packet.data)
        return head["id"], head["name"], self._command(head["name"]).unpack(rest)

    def channels(self) -> list[str]:
        """Every channel's name, as `component.channel`."""
        return [
            f"{layout.name}.{field.name}"
            for apid, layout in self.packets.items()
            if apid >= _CHANNELS_FROM
            for field in layout.fields
        ]

    def decode_channels(self, packet: Packet) -> dict[str, float]:
        """The channels' values in a packet; empty for a packet of another kind."""
        if packet.apid < _CHANNELS_FROM:
            return {}
        component, values = self.decode(packet)
        return {f"{component}.{name}": value for name, value in values.items()}

    def _command(self, name: str) -> Layout:
        if name not in self.commands:
            raise WireError(f"No command is named {name}; there are {_listed(self.commands)}")
        return self.commands[name]


def _layout(name: str, fields: Iterable[Mapping[str, Any]]) -> Layout:
    layout = Layout(name, [Field(f["name"], f["type"], f.get("unit", "")) for f in fields])
    for field in layout.fields:
        if field.type != "text" and field.type not in _CODES:
            raise WireError(f"{name}: {field.name} has the unknown type {field.type}")
    return layout


def _listed(names: Iterable[str]) -> str:
    return ", ".join(names) or "nothing"
