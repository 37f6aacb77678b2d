#!/usr/bin/env python3
"""Plays a spacecraft's reaction wheels for Skein's bench. See docs/external-devices.md."""

import argparse
import socket
import struct
import sys
import zlib

import paho.mqtt.client as mqtt

HEADER = struct.Struct(">2sBBHqq")  # mark, version, type, node, run id, cycle
PACKET = struct.Struct(">HHH")  # APID, sequence, length less one
CRC = struct.Struct(">I")
FOUR_REALS = struct.Struct(">4d")
MARK, VERSION, REQUEST, REPLY = b"SK", 1, 0, 1
INTERVAL, TORQUES, MOMENTA = 0x07F, 0x201, 0x105


def decode(frame):
    """A request's (node, run id, cycle) and its packets by APID; None if it is not sound."""
    body, crc = frame[: -CRC.size], frame[-CRC.size :]
    if len(body) < HEADER.size or CRC.pack(zlib.crc32(body)) != crc:
        return None
    mark, version, kind, *address = HEADER.unpack_from(body)
    if (mark, version, kind) != (MARK, VERSION, REQUEST):
        return None
    packets, at = {}, HEADER.size
    while at + PACKET.size < len(body):
        apid, _, length = PACKET.unpack_from(body, at)
        start = at + PACKET.size
        at = start + length + 1
        packets[apid & 0x7FF] = body[start:at]
    return tuple(address), packets


def encode(address, packets):
    body = HEADER.pack(MARK, VERSION, REPLY, *address)
    for apid, data in packets.items():
        body += PACKET.pack(apid, 0xC000, len(data) - 1) + data
    return body + CRC.pack(zlib.crc32(body))


class Wheels:
    """Four wheels with viscous drag and a limit on momentum. Put your hardware's calls in spin."""

    def __init__(self, drag, limit):
        self.drag, self.limit = drag, limit
        self.run_id, self.cycle, self.momenta = None, -1, [0.0] * 4

    def answer(self, address, packets):
        _, run_id, cycle = address
        if run_id != self.run_id:
            self.run_id, self.cycle, self.momenta = run_id, -1, [0.0] * 4
        if TORQUES not in packets:
            return {}
        if cycle > self.cycle:  # a repeated request must not act twice
            self.cycle = cycle
            (seconds,) = struct.unpack(">d", packets[INTERVAL])
            torques = FOUR_REALS.unpack(packets[TORQUES])
            self.momenta = [self.spin(h, t, seconds) for h, t in zip(self.momenta, torques)]
        return {MOMENTA: FOUR_REALS.pack(*self.momenta)}

    def spin(self, momentum, torque, seconds):
        momentum += (torque - self.drag * momentum) * seconds
        return max(-self.limit, min(self.limit, momentum))


def options():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--host", default="127.0.0.1", help="the broker's")
    parser.add_argument("--port", type=int, default=1883)
    parser.add_argument("--scenario", required=True, help="its name, as it stands in topics")
    parser.add_argument("--spacecraft", required=True)
    parser.add_argument("--drag", type=float, default=1e-4, help="N m for each N m s")
    parser.add_argument("--limit", type=float, default=1.5, help="N m s")
    return parser.parse_args()


def main():
    args = options()
    topic = f"skein/{args.scenario}/{args.spacecraft}/device/wheels"
    wheels = Wheels(args.drag, args.limit)

    def on_connect(client, *_):
        client.socket().setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        client.subscribe(topic + "/request")
        print("Answering on", topic, file=sys.stderr)

    def on_message(client, _, message):
        request = None if message.retain else decode(message.payload)
        if request:
            client.publish(topic + "/reply", encode(request[0], wheels.answer(*request)))

    paho_2 = hasattr(mqtt, "CallbackAPIVersion")
    client = mqtt.Client(mqtt.CallbackAPIVersion.VERSION2) if paho_2 else mqtt.Client()
    client.on_connect, client.on_message = on_connect, on_message
    client.reconnect_delay_set(1, 1)
    client.connect_async(args.host, args.port)
    try:
        client.loop_forever(retry_first_connection=True)
    except KeyboardInterrupt:
        client.disconnect()


if __name__ == "__main__":
    main()
