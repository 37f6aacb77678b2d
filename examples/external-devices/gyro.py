"""Plays a gyro with a constant bias. See docs/external-devices.md."""

from __future__ import annotations

import argparse
import signal
from contextlib import ExitStack, closing, suppress

from skein import Device, Frame, Packet
from skein.ports import Port, open_port, serve

ROTATION = 0x102


class Gyro(Device):
    def __init__(self, bias: float, computer: Port | None) -> None:
        self.bias, self.computer = bias, computer

    def step(self, request: Frame, seconds: float) -> list[Packet]:
        samples = [
            Packet.of_reals(ROTATION, [angle + self.bias * seconds for angle in truth.reals()])
            for truth in request.packets
            if truth.apid == ROTATION
        ]
        if self.computer:
            self.computer.send(samples)
        return samples


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bench", help="the port on which the bench gives the true rotation")
    parser.add_argument("--computer", help="the port to the computer, if the gyro is at it")
    parser.add_argument("--bias", type=float, default=0, help="on each axis, in rad/s")
    options = parser.parse_args()
    # So that a kill removes the link to a pseudo-terminal, whose number will be used again.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with ExitStack() as ports, suppress(KeyboardInterrupt):
        bench = ports.enter_context(closing(open_port(options.bench)))
        computer = options.computer and ports.enter_context(closing(open_port(options.computer)))
        print("The gyro is plugged in", flush=True)
        serve(Gyro(options.bias, computer), bench)


if __name__ == "__main__":
    main()
