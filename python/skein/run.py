"""Watches a run and commands it, as a test or a script on the ground does."""

from __future__ import annotations

import json
import secrets
import threading
import time
from collections import Counter, defaultdict, deque
from decimal import Decimal
from typing import Any, Callable, Mapping, NamedTuple, TypeVar

from .dictionary import Dictionary
from .frames import INPUT, OUTPUT, VERSION, Frame, Packet, WireError
from .mqtt import DEFAULT_BROKER, Connection, Message, topic_root

_EVENT, _ACKNOWLEDGEMENT = 0x001, 0x002
_SEVERITIES = ("info", "warning", "error")
_REPEAT_S = 0.25
_KEPT_EVENTS = 100_000
_T = TypeVar("_T")


class RunError(Exception):
    """The run cannot give what was asked of it."""


class CommandRejected(RunError):
    """The flight software answered a command, and would not run it."""


class Event(NamedTuple):
    time_s: float
    spacecraft: str
    severity: str
    component: str
    name: str
    text: str


class _Announcement(NamedTuple):
    run: int
    over: bool
    spacecraft: list[str]
    cycle_hz: float
    checksums: dict[str, str]

    @classmethod
    def parse(cls, payload: bytes) -> _Announcement:
        try:
            said = json.loads(payload)
            if said["format"] != VERSION:
                raise ValueError(f"its format is {said['format']}")
            if not float(said["terms"]["cycle_hz"]) > 0:
                raise ValueError("its cycle_hz is not above 0")
            return cls(
                int(said["run"], 16),
                said["state"] in ("ended", "aborted"),
                [str(seat["name"]) for seat in said["spacecraft"]],
                float(said["terms"]["cycle_hz"]),
                dict(said["terms"]["dictionary"]),
            )
        except (ValueError, KeyError, TypeError, OverflowError, RecursionError) as cause:
            raise WireError(f"malformed announcement: {cause!r}") from cause


class Run:
    """Finds a scenario's run on a broker, and follows it on a thread of its own until closed.

    Give one dictionary, or one for each spacecraft where they differ. Every wait raises
    TimeoutError after `timeout_s` of wall-clock time, and RunError if the run ends first.
    """

    def __init__(
        self,
        scenario: str,
        dictionary: Dictionary | Mapping[str, Dictionary],
        broker: str = DEFAULT_BROKER,
        timeout_s: float = 30,
    ) -> None:
        self.timeout_s = timeout_s
        self._root = topic_root(scenario)
        self._changed = threading.Condition()
        self._sending = threading.Lock()
        self._sender = secrets.randbits(63) | 1
        self._sent: Counter[str] = Counter()
        self._answers: dict[int, dict[str, Any] | None] = {}
        self._events: deque[Event] = deque(maxlen=_KEPT_EVENTS)
        self._unclaimed: deque[Event] = deque(maxlen=_KEPT_EVENTS)
        self._channels: dict[tuple[str, str], float] = {}
        self._taps: dict[tuple[str, str], list[list[float]]] = defaultdict(list)
        self._cycles: dict[int, int] = {}
        self._open = True
        self._connection = Connection(broker, [f"{self._root}/run", f"{self._root}/+/output"])
        try:
            self._run = self._find()
            self._dictionaries = {
                craft: dictionary if isinstance(dictionary, Dictionary) else dictionary[craft]
                for craft in self.spacecraft
            }
            self._check_dictionaries()
        except BaseException:
            self._connection.close()
            raise
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()

    def __enter__(self) -> Run:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._open = False
        self._listener.join()
        self._connection.close()

    @property
    def spacecraft(self) -> list[str]:
        return list(self._run.spacecraft)

    @property
    def events(self) -> list[Event]:
        """Those heard so far, oldest first."""
        with self._changed:
            return list(self._events)

    def channel(self, spacecraft: str, name: str) -> float | None:
        """The newest value of `component.channel`; None before the first."""
        known = self._dictionary(spacecraft).channels()
        if name not in known:
            raise RunError(f"No channel is named {name}; there are {', '.join(known)}")
        return self._channels.get((spacecraft, name))

    def send(self, spacecraft: str, command: str, /, **arguments: Any) -> None:
        """Repeats a command until it is accepted; raises CommandRejected if it is not."""
        dictionary = self._dictionary(spacecraft)
        command_id = 1 << 62 | secrets.randbits(62)
        packet = dictionary.encode_command(command_id, command, **arguments)
        with self._sending, self._changed:
            settled = self._sent[spacecraft]
            self._sent[spacecraft] += 1
            order = dictionary.encode(
                "command_order", sender=self._sender, number=settled + 1, settled=settled
            )
            node = self._run.spacecraft.index(spacecraft)
            frame = Frame(INPUT, node, self._run.run, 0, [order, packet]).encode()
            self._answers[command_id] = None
            try:
                answer = self._wait(
                    f"an answer to {command} from {spacecraft}",
                    lambda: self._answers[command_id],
                    None,
                    lambda: self._connection.publish(f"{self._root}/{spacecraft}/command", frame),
                )
            finally:
                del self._answers[command_id]
        if not answer["accepted"]:
            raise CommandRejected(f"{spacecraft} rejected {command}: {answer['reason']}")

    def wait_event(
        self, spacecraft: str, name: str, containing: str = "", timeout_s: float | None = None
    ) -> Event:
        """The oldest such event that no wait has returned, even if it came before this call."""
        self._dictionary(spacecraft)

        def claim() -> Event | None:
            for event in self._unclaimed:
                if (event.spacecraft, event.name) == (spacecraft, name):
                    if containing in event.text:
                        self._unclaimed.remove(event)
                        return event
            return None

        return self._wait(f"the event {name} from {spacecraft}", claim, timeout_s)

    def wait_channel(
        self,
        spacecraft: str,
        name: str,
        holds: Callable[[float], bool],
        timeout_s: float | None = None,
    ) -> float:
        """The first value that passes, from the newest at this call onward."""
        with self._changed:
            newest = self.channel(spacecraft, name)
            tap = [] if newest is None else [newest]
            taps = self._taps[spacecraft, name]
            taps.append(tap)

            def passing() -> float | None:
                values, tap[:] = tap[:], []
                return next((value for value in values if holds(value)), None)

            try:
                return self._wait(f"{name} of {spacecraft}", passing, timeout_s)
            except (TimeoutError, RunError) as failure:
                last = self.channel(spacecraft, name)
                raise type(failure)(f"{failure}; its last value was {last}") from None
            finally:
                taps[:] = [other for other in taps if other is not tap]

    def wait_end(self, timeout_s: float | None = None) -> None:
        """Returns once the run has ended or been aborted."""
        self._wait("the run's end", lambda: self._run.over or None, timeout_s)

    def _wait(
        self,
        what: str,
        result: Callable[[], _T | None],
        timeout_s: float | None,
        repeat: Callable[[], None] = lambda: None,
    ) -> _T:
        limit = self.timeout_s if timeout_s is None else timeout_s
        start = due = time.monotonic()
        with self._changed:
            while (found := result()) is None:
                now = time.monotonic()
                if self._run.over:
                    raise RunError(f"The run ended during the wait for {what}")
                if now - start >= limit:
                    raise TimeoutError(f"Waited {limit} s for {what}")
                if now >= due:
                    repeat()
                    due = now + _REPEAT_S
                self._changed.wait(min(due, start + limit) - now)
            return found

    def _dictionary(self, spacecraft: str) -> Dictionary:
        if spacecraft not in self._dictionaries:
            raise RunError(f"No spacecraft is named {spacecraft}; there are {self.spacecraft}")
        return self._dictionaries[spacecraft]

    def _find(self) -> _Announcement:
        deadline, why = time.monotonic() + self.timeout_s, "no bench answered"
        while time.monotonic() < deadline:
            message = self._connection.receive(_REPEAT_S)
            if message is None:
                self._connection.publish(f"{self._root}/ask", b"?")
            elif message.topic == f"{self._root}/run":
                try:
                    run = _Announcement.parse(message.payload)
                    if not run.over:
                        return run
                except WireError as fault:
                    why = str(fault)
        if not self._connection.is_connected():
            why = "no broker answered"
        raise TimeoutError(f"No run on {self._root}/run at {self._connection.broker}: {why}")

    def _check_dictionaries(self) -> None:
        announced = self._run.checksums
        for craft, dictionary in self._dictionaries.items():
            for key, checksum in dictionary.checksums().items():
                if announced.get(key, announced.get(f"{craft} {key}")) != checksum:
                    raise RunError(f"The dictionary is not that of {craft}: its {key} differs")

    def _listen(self) -> None:
        while self._open:
            message = self._connection.receive(0.05)
            if message:
                with self._changed:
                    try:
                        self._take(message)
                    except WireError:
                        continue  # Noise, which every receiver skips.
                    self._changed.notify_all()

    def _take(self, message: Message) -> None:
        if message.topic == f"{self._root}/run":
            run = _Announcement.parse(message.payload)
            if run.run == self._run.run:
                self._run = self._run._replace(over=run.over)
            return
        frame = Frame.decode(message.payload)
        ours = (frame.type, frame.run) == (OUTPUT, self._run.run)
        # Lockstep repeats an answer that it takes for lost.
        is_new = frame.cycle > self._cycles.get(frame.node, -1)
        if ours and is_new and frame.node < len(self._run.spacecraft):
            self._cycles[frame.node] = frame.cycle
            for packet in frame.packets:
                self._take_packet(self._run.spacecraft[frame.node], frame.cycle, packet)

    def _take_packet(self, craft: str, cycle: int, packet: Packet) -> None:
        dictionary = self._dictionaries[craft]
        if packet.apid == _EVENT:
            event = _event(cycle / self._run.cycle_hz, craft, dictionary.decode(packet)[1])
            self._events.append(event)
            self._unclaimed.append(event)
        elif packet.apid == _ACKNOWLEDGEMENT:
            answer = dictionary.decode(packet)[1]
            if answer["id"] in self._answers:
                self._answers[answer["id"]] = answer
        elif packet.apid in dictionary.packets:
            for name, value in dictionary.decode_channels(packet).items():
                self._channels[craft, name] = value
                for tap in self._taps.get((craft, name), ()):
                    tap.append(value)


def _event(time_s: float, craft: str, fields: Mapping[str, Any]) -> Event:
    text = fields["template"]
    for mark, number in (("{0}", fields["first"]), ("{1}", fields["second"])):
        text = text.replace(mark, f"{Decimal(f'{number + 0.0:.6g}'):f}")
    text = text.replace("{subject}", fields["subject"])
    if fields["suppressed"]:
        text += f" (and {fields['suppressed']} more like it)"
    severity = _SEVERITIES[min(fields["severity"], len(_SEVERITIES) - 1)]
    return Event(time_s, craft, severity, fields["component"], fields["name"], text)
