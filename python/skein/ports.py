"""A device's end of a serial or UDP port. See docs/external-devices.md."""

from __future__ import annotations

import os
import re
import select
import socket
import struct
import zlib
from abc import ABC, abstractmethod
from typing import Iterable, NoReturn

from .device import Device
from .frames import INPUT, VERSION, Packet, WireError, decode_packets

_REQUEST_START = b"SK" + bytes([VERSION, INPUT])
_FRAME_HEADER, _PACKET_HEADER, _CRC = 22, 6, 4
_LONGEST_REQUEST = 16384
_LONGEST_COMMAND = 1024
_MOST_AT_ONCE = 65536

# Less than the 0.2 s after which the bench repeats a request.
_SILENCE_SECONDS = 0.1


class Port(ABC):
    """Carries bytes to and from a bench or a computer."""

    _unread = b""

    @abstractmethod
    def read(self, timeout: float) -> bytes:
        """What has come, or nothing after so many seconds."""

    @abstractmethod
    def write(self, data: bytes) -> None:
        """Never blocks. What nobody is there to take is dropped."""

    @abstractmethod
    def close(self) -> None:
        """Unplugs the device."""

    def send(self, packets: Iterable[Packet]) -> None:
        """Gives a computer the device's own packets."""
        data = b"".join(packet.encode() for packet in packets)
        if data:
            self.write(data)

    def receive(self, timeout: float = 0) -> list[Packet]:
        """The actuator packets that a computer has sent since the last call."""
        self._unread += self.read(timeout)
        found: list[Packet] = []
        while len(self._unread) >= _PACKET_HEADER:
            first, second, length = struct.unpack_from(">HHH", self._unread)
            end = _PACKET_HEADER + length + 1
            if first >> 8 != 0x12 or second >> 14 != 3 or end > _LONGEST_COMMAND:
                end = 1
            elif end > len(self._unread):
                break
            else:
                found += decode_packets(self._unread[:end])
            self._unread = self._unread[end:]
        return found


class UdpPort(Port):
    """Listens, and sends to whoever last sent to it. Port 0 takes a free one: see `number`."""

    def __init__(self, host: str, number: int) -> None:
        family, kind, _, _, address = socket.getaddrinfo(host, number, type=socket.SOCK_DGRAM)[0]
        self._socket = socket.socket(family, kind)
        try:
            self._socket.bind(address)
        except OSError:
            self._socket.close()
            raise
        self._peer: tuple[str, int] | None = None
        self._waiting = b""
        self.number: int = self._socket.getsockname()[1]

    def read(self, timeout: float) -> bytes:
        self._drain(0 if self._waiting else timeout)
        data, self._waiting = self._waiting, b""
        return data

    def write(self, data: bytes) -> None:
        # A computer makes itself known by an empty datagram, which may not have been read yet.
        self._drain(0)
        if self._peer:
            self._socket.sendto(data, self._peer)

    def close(self) -> None:
        self._socket.close()

    def _drain(self, timeout: float) -> None:
        while select.select([self._socket], [], [], timeout)[0]:
            data, self._peer = self._socket.recvfrom(_MOST_AT_ONCE)
            self._waiting = (self._waiting + data)[-_MOST_AT_ONCE:]
            timeout = 0


class SerialPort(Port):
    """A serial port, with 8 data bits and no parity. It needs Linux or macOS."""

    def __init__(self, path: str, baud: int) -> None:
        self._file = os.open(path, os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK)
        _make_raw(self._file, baud)

    def read(self, timeout: float) -> bytes:
        if not select.select([self._file], [], [], timeout)[0]:
            return b""
        data = os.read(self._file, _MOST_AT_ONCE)
        if not data:
            raise ConnectionError("The serial port was unplugged")
        return data

    def write(self, data: bytes) -> None:
        try:
            os.write(self._file, data)
        except BlockingIOError:
            pass

    def close(self) -> None:
        os.close(self._file)


class PseudoTerminal(SerialPort):
    """A serial port with no cable. `link` is made a symbolic link to the end that Skein opens."""

    def __init__(self, link: str) -> None:
        # The far end is held open too, so that Skein may come and go.
        self._file, self._far = os.openpty()
        self._link = link
        _make_raw(self._far, 115200)
        os.set_blocking(self._file, False)
        if os.path.islink(link) and re.match(r"/dev/(pts/|ttys)\d+$", os.readlink(link)):
            os.unlink(link)
        os.symlink(os.ttyname(self._far), link)

    def close(self) -> None:
        os.unlink(self._link)
        os.close(self._far)
        super().close()


def open_port(address: str) -> Port:
    """Opens `udp://HOST:PORT`, `serial:PATH?baud=N` or `pty:LINK`."""
    if udp := re.fullmatch(r"udp://\[?([^\[\]]*?)\]?:(\d{1,5})", address):
        if int(udp[2]) <= 0xFFFF:
            return UdpPort(udp[1] or "127.0.0.1", int(udp[2]))
    if serial := re.fullmatch(r"serial:([^?]+)(?:\?baud=(\d+))?", address):
        return SerialPort(serial[1], int(serial[2] or 115200))
    if terminal := re.fullmatch(r"pty:(.+)", address):
        return PseudoTerminal(terminal[1])
    raise ValueError(f"{address!r} is not udp://HOST:PORT, serial:PATH?baud=N or pty:LINK")


def serve(device: Device, port: Port) -> NoReturn:
    """Answers a bench on a port, run after run, until interrupted."""
    unread = b""
    while True:
        data = port.read(_SILENCE_SECONDS)
        requests, unread = split_requests(unread + data if data else b"")
        for request in requests:
            reply = device.answer(request)
            if reply:
                port.write(reply)


def split_requests(data: bytes) -> tuple[list[bytes], bytes]:
    """The whole requests in a stream, and what may be the start of another. Noise is skipped."""
    requests: list[bytes] = []
    while (start := data.find(_REQUEST_START)) >= 0:
        data = data[start:]
        try:
            length = _frame_length(data)
        except WireError:
            data = data[1:]
            continue
        if length is None:
            return requests, data
        requests.append(data[:length])
        data = data[length:]
    return requests, data[1 - len(_REQUEST_START):]


def _frame_length(data: bytes) -> int | None:
    """A frame ends at the first boundary between packets that is followed by its CRC."""
    end = _FRAME_HEADER
    while end + _CRC <= len(data):
        if data[end:end + _CRC] == zlib.crc32(data[:end]).to_bytes(_CRC, "big"):
            return end + _CRC
        if end + _PACKET_HEADER > len(data):
            break
        end += _PACKET_HEADER + struct.unpack_from(">H", data, end + 4)[0] + 1
        if end > _LONGEST_REQUEST:
            raise WireError("No request is so long")
    return None


def _make_raw(file: int, baud: int) -> None:
    # Windows has neither module, and can still use UDP.
    import termios
    import tty

    speed = getattr(termios, f"B{baud}", None)
    if speed is None:
        raise ValueError(f"This system has no baud rate of {baud}")
    tty.setraw(file)
    settings = termios.tcgetattr(file)
    settings[2] |= termios.CLOCAL | termios.CREAD
    settings[4] = settings[5] = speed
    termios.tcsetattr(file, termios.TCSANOW, settings)
