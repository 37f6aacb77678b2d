"""Skein from Python. See docs/python.md."""

from .device import Device
from .dictionary import Dictionary
from .frames import INPUT, OUTPUT, Frame, Packet, WireError

__all__ = ["INPUT", "OUTPUT", "Device", "Dictionary", "Frame", "Packet", "WireError"]
