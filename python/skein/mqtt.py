"""Skein's topics, and a connection to a broker through Paho 1.6 or 2."""

from __future__ import annotations

import importlib
import queue
import re
import socket
import zlib
from typing import Any, Iterable, NamedTuple
from urllib.parse import urlsplit

DEFAULT_BROKER = "tcp://127.0.0.1:1883"
_WAITING_MESSAGES = 10_000


def topic_root(scenario: str) -> str:
    """`skein/S`, for a scenario's name."""
    safe = re.sub(r"[^A-Za-z0-9._-]", "_", scenario)[:64]
    if not safe or safe != scenario:
        safe += f"-{zlib.crc32(scenario.encode()):08x}"
    return f"skein/{safe}"


class Message(NamedTuple):
    topic: str
    payload: bytes


class Connection:
    """Connects in the background, and again whenever the connection is lost.

    Messages wait in a queue until they are received. When it is full the oldest are dropped,
    and counted in `dropped`.
    """

    def __init__(self, broker: str, topics: Iterable[str]) -> None:
        url = urlsplit(broker)
        if url.scheme not in ("tcp", "mqtt") or not url.hostname or url.username:
            raise ValueError(f"A broker's address is like {DEFAULT_BROKER}")
        self.broker = broker
        self.dropped = 0
        self._topics = [(topic, 0) for topic in topics]
        self._inbox: queue.Queue[Message] = queue.Queue(_WAITING_MESSAGES)
        # Imported here, so that the codec and devices on other transports need no Paho.
        paho = importlib.import_module("paho.mqtt.client")
        versions = getattr(paho, "CallbackAPIVersion", None)
        self._client = paho.Client(versions.VERSION2) if versions else paho.Client()
        self._client.on_connect = self._connected
        self._client.on_message = self._heard
        self._client.reconnect_delay_set(1, 1)
        self._client.connect_async(url.hostname, url.port or 1883)
        self._client.loop_start()

    def is_connected(self) -> bool:
        return bool(self._client.is_connected())

    def publish(self, topic: str, payload: bytes) -> None:
        """At QoS 0: a message sent with no connection is lost."""
        self._client.publish(topic, payload)

    def receive(self, timeout_s: float) -> Message | None:
        try:
            return self._inbox.get(timeout=max(0.0, timeout_s))
        except queue.Empty:
            return None

    def close(self) -> None:
        """Returns once what was published has been written."""
        self._client.disconnect()
        self._client.loop_stop()

    def _connected(self, client: Any, *_: Any) -> None:
        client.socket().setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        client.subscribe(self._topics)

    def _heard(self, _client: Any, _userdata: Any, message: Any) -> None:
        if message.retain:
            return
        if self._inbox.full() and self.receive(0):
            self.dropped += 1
        self._inbox.put_nowait(Message(message.topic, message.payload))
