"""Frames and the CCSDS space packets in them. See docs/wire-format.md."""

from __future__ import annotations

import struct
import zlib
from dataclasses import dataclass
from typing import NamedTuple, Sequence

VERSION = 1
INPUT, OUTPUT = 0, 1
LARGEST_FRAME = 128 * 1024
COMMAND, COMMAND_ORDER = 0x080, 0x081
ACTUATORS = range(0x200, 0x300)
CROSSLINK = range(0x300, 0x500)

_MARK = b"SK"
_HEADER = struct.Struct(">2sBBHQq")
_PACKET = struct.Struct(">HHH")
_CRC = struct.Struct(">I")
_TELECOMMAND, _UNSEGMENTED, _APID_MASK = 0x1000, 0xC000, 0x7FF


class WireError(ValueError):
    """Bytes or values that do not fit the wire format."""


class Packet(NamedTuple):
    """A space packet's APID and its data."""

    apid: int
    data: bytes

    @classmethod
    def of_reals(cls, apid: int, values: Sequence[float]) -> Packet:
        """A packet that holds only f64, as most devices' do."""
        return cls(apid, struct.pack(f">{len(values)}d", *values))

    def reals(self) -> tuple[float, ...]:
        """The data of a packet that holds only f64."""
        if len(self.data) % 8:
            raise WireError(f"Packet {self.apid:#05x} has {len(self.data)} bytes, so not only f64")
        return struct.unpack(f">{len(self.data) // 8}d", self.data)

    def encode(self) -> bytes:
        """The packet with its CCSDS header."""
        if not 0 <= self.apid <= _APID_MASK or not 0 < len(self.data) <= 0x10000:
            raise WireError(f"No packet has APID {self.apid:#x} and {len(self.data)} bytes")
        commands = self.apid in (COMMAND, COMMAND_ORDER) or self.apid in ACTUATORS
        first = self.apid | (_TELECOMMAND if commands else 0)
        return _PACKET.pack(first, _UNSEGMENTED, len(self.data) - 1) + self.data


def decode_packets(data: bytes) -> tuple[Packet, ...]:
    """Splits packets that lie end to end."""
    packets, at = [], 0
    while at < len(data):
        start = at + _PACKET.size
        if start > len(data):
            raise WireError("The last packet's header is cut short")
        first, _, length = _PACKET.unpack_from(data, at)
        at = start + length + 1
        if at > len(data):
            raise WireError(f"Packet {first & _APID_MASK:#05x} is cut short")
        packets.append(Packet(first & _APID_MASK, data[start:at]))
    return tuple(packets)


@dataclass(frozen=True)
class Frame:
    """One message. Its type is INPUT or OUTPUT, and its run id is unsigned."""

    type: int
    node: int
    run: int
    cycle: int
    packets: Sequence[Packet] = ()

    def find(self, apid: int) -> Packet | None:
        """The first packet with this APID."""
        return next((packet for packet in self.packets if packet.apid == apid), None)

    def encode(self) -> bytes:
        body = _HEADER.pack(_MARK, VERSION, self.type, self.node, self.run, self.cycle)
        body += b"".join(packet.encode() for packet in self.packets)
        if len(body) + _CRC.size > LARGEST_FRAME:
            raise WireError(f"A frame has at most {LARGEST_FRAME} bytes")
        return body + _CRC.pack(zlib.crc32(body))

    @classmethod
    def decode(cls, message: bytes) -> Frame:
        """Raises WireError for anything but one whole frame."""
        if not _HEADER.size + _CRC.size <= len(message) <= LARGEST_FRAME:
            raise WireError(f"No frame has {len(message)} bytes")
        body, crc = message[:-_CRC.size], message[-_CRC.size:]
        mark, version, kind, node, run, cycle = _HEADER.unpack_from(body)
        if mark != _MARK or version != VERSION or kind not in (INPUT, OUTPUT):
            raise WireError(f"Not a frame of version {VERSION}")
        if _CRC.pack(zlib.crc32(body)) != crc:
            raise WireError("The frame's CRC is wrong")
        return cls(kind, node, run, cycle, decode_packets(body[_HEADER.size:]))
