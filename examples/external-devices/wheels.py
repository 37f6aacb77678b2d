"""Plays reaction wheels with viscous drag. See docs/external-devices.md."""

from __future__ import annotations

import argparse
import signal
from contextlib import ExitStack, closing, suppress

from skein import Device, Frame, Packet
from skein.ports import Port, open_port, serve

TORQUES, MOMENTA = 0x201, 0x105


class Wheels(Device):
    """Spins every wheel. The scenario's `unit` says whose momentum counts."""

    def __init__(self, drag: float, computer: Port | None) -> None:
        self.drag, self.computer = drag, computer
        self.momenta: list[float] = []

    def reset(self) -> None:
        self.momenta = []

    def step(self, request: Frame, seconds: float) -> list[Packet]:
        command = request.find(TORQUES)
        if command is None:
            return []
        torques = command.reals()
        before = self.momenta or [0.0] * len(torques)
        if self.computer:
            # Hardware would act on these. The request holds the same torques, with their cycle.
            self.computer.receive()
            self.computer.send([Packet.of_reals(MOMENTA, before)])
        self.momenta = [h + (t - self.drag * h) * seconds for h, t in zip(before, torques)]
        return [Packet.of_reals(MOMENTA, self.momenta)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bench", help="the port on which the bench asks for the momenta")
    parser.add_argument("--computer", help="the port to the computer, if the wheel is at it")
    parser.add_argument("--drag", type=float, default=0, help="the share lost in a second")
    options = parser.parse_args()
    # So that a kill removes the link to a pseudo-terminal, whose number will be used again.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with ExitStack() as ports, suppress(KeyboardInterrupt):
        bench = ports.enter_context(closing(open_port(options.bench)))
        computer = options.computer and ports.enter_context(closing(open_port(options.computer)))
        print("The wheel is plugged in", flush=True)
        serve(Wheels(options.drag, computer), bench)


if __name__ == "__main__":
    main()
