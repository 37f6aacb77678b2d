"""A base class for a bench of one's own. See "A bench of your own" in docs/wire-format.md."""

from __future__ import annotations

import json
import logging
import math
import secrets
import time
from abc import ABC, abstractmethod
from contextlib import closing
from dataclasses import dataclass, field
from typing import Any, Callable, Iterable, Mapping, Sequence

from .frames import ACTUATORS, COMMAND, CROSSLINK, INPUT, OUTPUT, VERSION, Frame, Packet
from .mqtt import DEFAULT_BROKER, Connection, Message, topic_root
from .run import RunError

_ANNOUNCE_S, _RESEND_S, _LAPSE_S, _COUNTDOWN_S = 1.0, 0.2, 2.0, 1.0
_MOST_RIVALS, _MOST_COMMANDS, _LARGEST_COMMAND = 16, 16, 4096
_log = logging.getLogger("skein")


class Bench(ABC):
    """Give it sensors and physics; it does the handshake, frames, crosslink and commands.

    `terms` is the object that `skein terms` prints. `spacecraft` are the names in the scenario's
    order, and are needed only if the terms do not list them, as a formation's do.
    """

    def __init__(
        self, scenario: str, terms: Mapping[str, Any], spacecraft: Sequence[str] = ()
    ) -> None:
        self.scenario, self.terms = scenario, terms
        configuration = terms["configuration"]
        self.spacecraft = list(spacecraft or (c["name"] for c in configuration["spacecraft"]))
        self.cycle_hz = float(terms["cycle_hz"])
        self.delay_cycles = round(float(configuration.get("delay_cycles", 1)))

    @abstractmethod
    def sense(self, node: int, cycle: int) -> Iterable[Packet]:
        """One craft's sensor packets at this cycle's time."""

    @abstractmethod
    def advance(self, cycle: int, actuators: Sequence[Sequence[Packet]]) -> None:
        """Moves the world on to the next cycle, under each craft's actuator packets."""

    def run(
        self,
        duration_s: float,
        broker: str = DEFAULT_BROKER,
        realtime: bool = False,
        timeout_s: float = 60,
    ) -> list[int]:
        """Waits for the computers and flies. Returns how many outputs of each came too late.

        Raises RunError if a computer does not join, or in lockstep answer, within `timeout_s`.
        """
        root = topic_root(self.scenario)
        topics = [f"{root}/{leaf}" for leaf in ("ask", "+/hello", "+/output", "+/command")]
        with closing(Connection(broker, topics)) as connection:
            last_cycle = round(duration_s * self.cycle_hz)
            return _Session(self, connection, last_cycle, realtime, timeout_s).fly()


@dataclass
class _Seat:
    """What a bench knows of one craft's computer."""

    name: str
    computer: str = ""
    heard_at: float = -math.inf
    mismatch: str = ""
    rivals_since: dict[str, float] = field(default_factory=dict)
    commands: list[Packet] = field(default_factory=list)
    outputs: dict[int, Frame] = field(default_factory=dict)
    missed: int = 0

    def is_alive(self) -> bool:
        return bool(self.computer) and time.monotonic() - self.heard_at < _LAPSE_S

    def greet(self, hello: Mapping[str, Any]) -> None:
        computer, now = str(hello["computer"]), time.monotonic()
        if hello["mismatch"]:
            self.mismatch = str(hello["mismatch"])
            _log.warning("Refused a computer for %s: %r", self.name, self.mismatch)
        elif hello["leaving"]:
            self.computer = "" if computer == self.computer else self.computer
        elif computer == self.computer:
            self.heard_at = now
        elif not self.is_alive():
            self.computer, self.heard_at, self.mismatch, self.rivals_since = computer, now, "", {}
        elif len(self.rivals_since) < _MOST_RIVALS:
            self.rivals_since.setdefault(computer, now)

    def announced(self) -> dict[str, Any]:
        # A heartbeat just after a rival's claim may have been a dying holder's last.
        refused = [r for r, since in self.rivals_since.items() if self.heard_at > since + 0.25]
        return dict(name=self.name, computer=self.computer, alive=self.is_alive(), refused=refused)


class _Session:
    """One run of a bench."""

    def __init__(
        self, bench: Bench, link: Connection, last_cycle: int, realtime: bool, timeout_s: float
    ) -> None:
        self.bench, self.link = bench, link
        self.last_cycle, self.realtime, self.timeout_s = last_cycle, realtime, timeout_s
        self.root = topic_root(bench.scenario)
        self.seats = [_Seat(name) for name in bench.spacecraft]
        self.run, self.state, self.cycle = secrets.randbits(64), "waiting", 0
        self.announced_at = -math.inf

    def fly(self) -> list[int]:
        try:
            self.await_computers()
            self.announce("running")
            zero = self.count_down() if self.realtime else 0
            for self.cycle in range(self.last_cycle + 1):
                inputs = self.step()
                if self.realtime:
                    self.listen(zero + (self.cycle + 1) / self.bench.cycle_hz)
                else:
                    self.await_outputs(inputs)
        except BaseException:
            self.announce("aborted")
            raise
        self.announce("ended")
        return [seat.missed for seat in self.seats]

    def await_computers(self) -> None:
        def absent() -> list[_Seat]:
            return [seat for seat in self.seats if not seat.is_alive()]

        if not self.listen(time.monotonic() + self.timeout_s, lambda: not absent()):
            if not self.link.is_connected():
                raise RunError(f"No broker answered at {self.link.broker}")
            names = ", ".join(f"{s.name} ({s.mismatch or 'none came'})" for s in absent())
            raise RunError(f"No computer within {self.timeout_s} s for {names}")

    def count_down(self) -> float:
        """Returns the time of cycle 0, once it has come."""
        cycles = int(_COUNTDOWN_S * self.bench.cycle_hz)
        zero = time.monotonic() + cycles / self.bench.cycle_hz
        for cycle in range(-cycles, 0):
            for node in range(len(self.seats)):
                self.send(Frame(INPUT, node, self.run, cycle))
            self.listen(zero + (cycle + 1) / self.bench.cycle_hz)
        return zero

    def step(self) -> list[Frame]:
        """Sends this cycle's inputs, and moves the world while the computers work."""
        due = [self.take_due(seat) for seat in self.seats]
        radio: dict[int, list[Packet]] = {}
        for sender, packets in enumerate(due):
            for apid, data in packets:
                if apid in CROSSLINK:
                    delivered = Packet(apid, sender.to_bytes(2, "big") + data[2:])
                    radio.setdefault(int.from_bytes(data[:2], "big"), []).append(delivered)
        inputs = []
        for node, seat in enumerate(self.seats):
            packets = [*self.bench.sense(node, self.cycle), *radio.get(node, ()), *seat.commands]
            seat.commands.clear()
            inputs.append(Frame(INPUT, node, self.run, self.cycle, packets))
            self.send(inputs[node])
        if self.cycle < self.last_cycle:
            self.bench.advance(self.cycle, [[p for p in of if p.apid in ACTUATORS] for of in due])
        return inputs

    def take_due(self, seat: _Seat) -> Sequence[Packet]:
        cycle = self.cycle - self.bench.delay_cycles
        output = seat.outputs.pop(cycle, None)
        seat.missed += output is None and cycle >= 0
        return output.packets if output else ()

    def await_outputs(self, inputs: Sequence[Frame]) -> None:
        def unanswered() -> list[Frame]:
            return [frame for frame in inputs if self.cycle not in self.seats[frame.node].outputs]

        deadline = time.monotonic() + self.timeout_s
        while not self.listen(time.monotonic() + _RESEND_S, lambda: not unanswered()):
            for frame in unanswered():
                if time.monotonic() > deadline:
                    name = self.seats[frame.node].name
                    raise RunError(f"{name} has not answered for {self.timeout_s} s")
                self.send(frame)

    def send(self, frame: Frame) -> None:
        self.link.publish(f"{self.root}/{self.seats[frame.node].name}/input", frame.encode())

    def listen(self, until: float, done: Callable[[], bool] = lambda: False) -> bool:
        """Takes messages until that time, or until done, and says whether it is."""
        while not done():
            if time.monotonic() - self.announced_at >= _ANNOUNCE_S:
                self.announce(self.state)
            message = self.link.receive(min(until - time.monotonic(), _RESEND_S))
            if message:
                try:
                    self.take(message)
                except (ValueError, KeyError, TypeError, RecursionError) as fault:
                    _log.warning("Ignored a malformed message on %r: %r", message.topic, fault)
            elif time.monotonic() >= until:
                return False
        return True

    def take(self, message: Message) -> None:
        *_, craft, leaf = message.topic.split("/")
        if leaf == "ask":
            self.announce(self.state)
        elif craft in self.bench.spacecraft:
            seat = self.seats[self.bench.spacecraft.index(craft)]
            if leaf == "hello":
                self.take_hello(seat, json.loads(message.payload))
            else:
                self.take_frame(seat, leaf, Frame.decode(message.payload))

    def take_hello(self, seat: _Seat, hello: Mapping[str, Any]) -> None:
        before = seat.announced()
        if (hello["format"], hello["run"]) == (VERSION, f"{self.run:016x}"):
            seat.greet(hello)
        if seat.announced() != before:
            self.announce(self.state)

    def take_frame(self, seat: _Seat, leaf: str, frame: Frame) -> None:
        if frame.run != self.run:
            return
        if leaf == "command":
            for packet in frame.packets:
                fits = len(seat.commands) < _MOST_COMMANDS and len(packet.data) <= _LARGEST_COMMAND
                if packet.apid == COMMAND and fits and packet not in seat.commands:
                    seat.commands.append(packet)
        elif frame.type == OUTPUT and frame.cycle >= 0:
            if 0 <= self.cycle - frame.cycle < self.bench.delay_cycles:
                seat.outputs[frame.cycle] = frame

    def announce(self, state: str) -> None:
        self.state, self.announced_at = state, time.monotonic()
        announcement = {
            "format": VERSION,
            "name": self.bench.scenario,
            "run": f"{self.run:016x}",
            "state": state,
            "realtime": self.realtime,
            "first_cycle": 0,
            "last_cycle": self.last_cycle,
            "cycle": self.cycle,
            "spacecraft": [seat.announced() for seat in self.seats],
            "missed_deadlines": [seat.missed for seat in self.seats if state == "ended"],
            "terms": self.bench.terms,
        }
        self.link.publish(f"{self.root}/run", json.dumps(announcement).encode())
