#!/usr/bin/env python3
"""A lab's own bench: two craft in orbit, with an AFF. See docs/python.md."""

import argparse
import json
import math
import random
import struct
from pathlib import Path
from typing import Iterator, Sequence

from skein import Bench, Packet

Vector = Sequence[float]
MU, RADIUS, MASS, INERTIA, THRUST = 3.986004418e14, 7e6, 100.0, 17.0, 2.5
MOTION = math.sqrt(MU / RADIUS**3)
START, SLOT = (3, -30, 4), (0, -25, 0)
CORNERS = [[0.5 if corner & bit else -0.5 for bit in (4, 2, 1)] for corner in range(8)]
WHEELS = [[c / 3**0.5 for c in (x, y, 1)] for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1))]


def add(a: Vector, b: Vector, times: float = 1) -> Vector:
    return [x + times * y for x, y in zip(a, b)]


def cross(a: Vector, b: Vector) -> Vector:
    return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]


def rotate(q: Vector, v: Vector, sense: int = 1) -> Vector:
    """From body axes into ECI, or back if the sense is -1."""
    return add(v, cross(q, add(cross(q, v), v, sense * q[3])), 2)


def turned(q: Vector, turn: Vector) -> Vector:
    angle = math.hypot(*turn)
    u, w = [c * math.sin(angle / 2) / (angle or 1) for c in turn], math.cos(angle / 2)
    return [*add(add(cross(q, u), u, q[3]), q, w), q[3] * w - sum(a * b for a, b in zip(q, u))]


class Craft:
    def __init__(self, offset: Vector, seconds: float) -> None:
        """At rest in the formation frame, whose axes are ECI's at the start."""
        self.rate: Vector = (0, 0, MOTION)
        self.position = add((RADIUS, 0, 0), offset)
        self.velocity = cross(self.rate, self.position)
        self.attitude: Vector = (0, 0, 0, 1)
        self.turn = add((0, 0, 0), self.rate, seconds)
        self.momenta: Vector = (0, 0, 0, 0)

    def antenna(self, corner: int) -> Vector:
        return add(self.position, rotate(self.attitude, CORNERS[corner]))

    def face(self, peer: "Craft") -> list[int]:
        """The corners, in rising order, of the face that points most nearly at the peer."""
        sight = rotate(self.attitude, add(peer.position, self.position, -1), -1)
        axis = max(range(3), key=lambda i: abs(sight[i]))
        return [corner for corner in range(8) if CORNERS[corner][axis] * sight[axis] > 0]

    def move(self, packets: Sequence[Packet], seconds: float) -> None:
        push: Vector = (0, 0, 0)  # the cycle's impulse and angular impulse, in body axes
        twist: Vector = (0, 0, 0)
        for packet in packets:
            if packet.apid == 0x200:
                shut, *on_times = struct.unpack(">i24d", packet.data)
                for unit, on_time in enumerate(on_times):
                    corner, impulse = CORNERS[unit // 3], THRUST * on_time * (~shut >> unit & 1)
                    inward = [-2 * corner[i] * (i == unit % 3) for i in range(3)]
                    push = add(push, inward, impulse)
                    twist = add(twist, cross(corner, inward), impulse)
            elif packet.apid == 0x201:
                self.momenta = add(self.momenta, packet.reals(), seconds)
                for axis, torque in zip(WHEELS, packet.reals()):
                    twist = add(twist, axis, -torque * seconds)
        for axis, momentum in zip(WHEELS, self.momenta):
            twist = add(twist, cross(self.rate, axis), -momentum * seconds)
        self.turn = [(w + t / INERTIA / 2) * seconds for w, t in zip(self.rate, twist)]
        self.rate = add(self.rate, twist, 1 / INERTIA)
        self.attitude = turned(self.attitude, self.turn)
        self.position = add(self.position, self.velocity, seconds / 2)  # leapfrog
        fall = -MU / math.hypot(*self.position) ** 3 * seconds
        self.velocity = add(self.velocity, self.position, fall)
        self.velocity = add(self.velocity, rotate(self.attitude, push), 1 / MASS)
        self.position = add(self.position, self.velocity, seconds / 2)


class Lab(Bench):
    def __init__(self, terms: Path) -> None:
        super().__init__("lab", json.loads(terms.read_bytes()))
        self.fleet = [Craft(offset, 1 / self.cycle_hz) for offset in ((0, 0, 0), START)]
        self.noise = random.Random(1)

    def sense(self, node: int, cycle: int) -> Iterator[Packet]:
        craft = self.fleet[node]
        yield Packet.of_reals(0x101, craft.attitude)
        yield Packet.of_reals(0x102, craft.turn)
        yield Packet.of_reals(0x105, craft.momenta)
        if cycle % round(self.cycle_hz) == 0:
            yield self.aff(craft, 1 - node)
            if node == 0:
                yield Packet.of_reals(0x103, [*craft.position, *craft.velocity])

    def aff(self, craft: Craft, peer_node: int) -> Packet:
        peer = self.fleet[peer_node]
        transmitter = 7 if 7 in peer.face(craft) else 0
        receivers = [corner for corner in craft.face(peer) if corner not in (0, 7)]
        lock = sum(1 << corner for corner in (transmitter, *receivers))  # changes with them
        d = [math.dist(peer.antenna(transmitter), craft.antenna(corner)) for corner in receivers]
        ranges = [self.noise.gauss(distance, 3.33e-3) for distance in d]
        phases = [self.noise.gauss(distance - d[0], 3.33e-6) for distance in d[1:]]
        fields = (peer_node, transmitter, *receivers, lock, *ranges, *phases)
        return Packet(0x100, struct.pack(">H4BH5d", *fields))

    def advance(self, cycle: int, actuators: Sequence[Sequence[Packet]]) -> None:
        for craft, packets in zip(self.fleet, actuators):
            craft.move(packets, 1 / self.cycle_hz)

    def slot_error(self) -> float:
        lead, wing = self.fleet
        frame = turned((0, 0, 0, 1), (0, 0, math.atan2(lead.position[1], lead.position[0])))
        return math.dist(wing.position, add(lead.position, rotate(frame, SLOT)))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("terms", type=Path, help="a file of what `skein terms lab.yaml` prints")
    parser.add_argument("--broker", default="tcp://127.0.0.1:1883")
    parser.add_argument("--seconds", type=float, default=80)
    parser.add_argument("--realtime", action="store_true")
    args = parser.parse_args()
    lab = Lab(args.terms)
    print(f"wing starts {lab.slot_error():.4f} m from its slot")
    lab.run(args.seconds, args.broker, args.realtime)
    print(f"wing ends {lab.slot_error():.4f} m from its slot")
