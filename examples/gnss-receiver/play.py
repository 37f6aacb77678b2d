#!/usr/bin/env python3
"""Plays a receiver's log into a pseudo-terminal, until Ctrl-C."""

import argparse
import os
import pty
import signal
import sys
import time
import tty
from pathlib import Path

CHUNK_BYTES = 256


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("log", type=Path)
    parser.add_argument("link", type=Path, help="a new name for the terminal")
    parser.add_argument("--baud", type=int, default=0, help="by default, as fast as it is read")
    args = parser.parse_args()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    master, terminal = pty.openpty()
    tty.setraw(terminal)
    try:
        data = args.log.read_bytes()
        args.link.symlink_to(os.ttyname(terminal))
    except OSError as error:
        parser.error(str(error))
    try:
        for at in range(0, len(data), CHUNK_BYTES):
            os.write(master, data[at : at + CHUNK_BYTES])
            if args.baud > 0:
                time.sleep(10 * CHUNK_BYTES / args.baud)
        while True:
            print("received", os.read(master, 4096).hex(), flush=True)
    except KeyboardInterrupt:
        pass
    finally:
        args.link.unlink()


if __name__ == "__main__":
    main()
