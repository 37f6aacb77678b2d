import os
import random
import socket
import tempfile
import unittest
from contextlib import closing

from skein import INPUT, Frame, Packet
from skein.ports import UdpPort, open_port, split_requests

TORQUES = Packet.of_reals(0x201, [0.1, 0, 0, -0.2])


class PortsTest(unittest.TestCase):
    def test_requests_are_found_among_noise_wherever_the_stream_is_cut(self) -> None:
        chance = random.Random(1)
        sent = [Frame(INPUT, 0, 7, k, [TORQUES] * (k % 3)).encode() for k in range(200)]
        stream = b"".join(chance.randbytes(chance.randrange(9)) + frame for frame in sent)
        found, unread = [], b""
        while stream:
            cut = chance.randrange(1, 80)
            requests, unread = split_requests(unread + stream[:cut])
            found += requests
            stream = stream[cut:]
        self.assertEqual(sent, found)

    def test_a_pseudo_terminal_carries_packets_both_ways(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            link = os.path.join(folder, "wheel")
            with closing(open_port(f"pty:{link}")) as device:
                with closing(open_port(f"serial:{link}?baud=9600")) as computer:
                    computer.write(b"\xff\r\n" + TORQUES.encode()[:9])
                    self.assertEqual([], device.receive(10))
                    computer.write(TORQUES.encode()[9:])
                    self.assertEqual([TORQUES], device.receive(10))
                    device.send([TORQUES])
                    self.assertEqual(TORQUES.encode(), computer.read(10))
            self.assertFalse(os.path.lexists(link))

    def test_a_pseudo_terminal_never_replaces_a_file(self) -> None:
        with tempfile.NamedTemporaryFile() as kept, self.assertRaises(FileExistsError):
            open_port(f"pty:{kept.name}")

    def test_udp_sends_to_whoever_knocked(self) -> None:
        with closing(UdpPort("127.0.0.1", 0)) as device:
            with socket.socket(type=socket.SOCK_DGRAM) as computer:
                computer.settimeout(10)
                computer.sendto(b"", ("127.0.0.1", device.number))
                self.assertEqual([], device.receive(10))
                device.send([TORQUES])
                self.assertEqual(TORQUES.encode(), computer.recv(100))

    def test_a_wrong_address_is_named(self) -> None:
        with self.assertRaisesRegex(ValueError, "'COM1' is not udp://"):
            open_port("COM1")
