"""Skein from Python. See docs/python.md."""

from .bench import Bench
from .device import Device
from .dictionary import Dictionary
from .frames import INPUT, OUTPUT, Frame, Packet, WireError
from .run import CommandRejected, Event, Run, RunError

__all__ = [
    "INPUT",
    "OUTPUT",
    "Bench",
    "CommandRejected",
    "Device",
    "Dictionary",
    "Event",
    "Frame",
    "Packet",
    "Run",
    "RunError",
    "WireError",
]
