"""A base class for a program that plays one device. See docs/external-devices.md."""

from __future__ import annotations

from abc import ABC, abstractmethod
from contextlib import closing
from typing import Iterable, NoReturn

from .frames import INPUT, OUTPUT, Frame, Packet, WireError
from .mqtt import DEFAULT_BROKER, Connection, topic_root

INTERVAL = 0x07F


class Device(ABC):
    """Answers greetings and repeated requests itself, so that `step` runs once for a cycle."""

    _last: Frame | None = None

    def reset(self) -> None:
        """Called before the first request of each run."""

    @abstractmethod
    def step(self, request: Frame, seconds: float) -> Iterable[Packet]:
        """The reply's packets. `seconds` is the length of a cycle."""

    def answer(self, message: bytes) -> bytes | None:
        """The reply to one frame, on any transport; None if it is unsound or out of date."""
        try:
            request = Frame.decode(message)
        except WireError:
            return None
        interval = request.find(INTERVAL)
        if request.type != INPUT or interval is None or len(interval.data) != 8:
            return None
        greeting = Frame(OUTPUT, request.node, request.run, -1)
        if self._last is None or self._last.run != request.run:
            self.reset()
            self._last = greeting
        if request.cycle == greeting.cycle:
            return greeting.encode()
        if request.cycle > self._last.cycle:
            packets = tuple(self.step(request, interval.reals()[0]))
            self._last = Frame(OUTPUT, request.node, request.run, request.cycle, packets)
        return self._last.encode() if request.cycle == self._last.cycle else None

    def serve_mqtt(
        self, scenario: str, spacecraft: str, device: str, broker: str = DEFAULT_BROKER
    ) -> NoReturn:
        """Answers run after run, until interrupted."""
        topic = f"{topic_root(scenario)}/{spacecraft}/device/{device}"
        with closing(Connection(broker, [f"{topic}/request"])) as connection:
            while True:
                message = connection.receive(1)
                reply = self.answer(message.payload) if message else None
                if reply:
                    connection.publish(f"{topic}/reply", reply)
