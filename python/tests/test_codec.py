"""The codec and the device's exchange, with no broker."""

import json
import random
import struct
import tempfile
import unittest
import zlib
from pathlib import Path
from typing import Any, Iterable

from skein import INPUT, OUTPUT, Device, Dictionary, Frame, Packet, WireError
from skein.mqtt import topic_root

KINDS = ["flag", "u8", "u16", "i32", "i64", "f64", "text"]
FIELDS = [{"name": kind, "type": kind} for kind in KINDS]
DECLARED = {
    "format": 1,
    "packets": [{"apid": 0x180, "name": "all", "fields": FIELDS}],
    "components": [{"commands": [{"name": "do", "arguments": FIELDS}]}],
}
VALUES: dict[str, Any] = dict(zip(KINDS, [True, 255, 258, -2, 3, 1.0, "é"]))
DATA = bytes.fromhex("01 ff 0102 fffffffe 0000000000000003 3ff0000000000000 0002c3a9")


class CodecTest(unittest.TestCase):
    dictionary = Dictionary(DECLARED)

    def test_every_type_lies_as_the_manual_says(self) -> None:
        self.assertEqual(Packet(0x180, DATA), self.dictionary.encode("all", **VALUES))
        self.assertEqual(("all", VALUES), self.dictionary.decode(Packet(0x180, DATA)))
        command = self.dictionary.encode_command(7, "do", **VALUES)
        self.assertEqual(bytes(7) + b"\x07\x00\x02do" + DATA, command.data)
        self.assertEqual((7, "do", VALUES), self.dictionary.decode_command(command))

    def test_a_wrong_value_or_length_is_named(self) -> None:
        with self.assertRaisesRegex(WireError, "all: u8 is u8, not 256"):
            self.dictionary.encode("all", **{**VALUES, "u8": 256})
        for wrong in ("false", "off", None, 2):
            with self.assertRaisesRegex(WireError, f"do: flag is flag, not {wrong!r}"):
                self.dictionary.encode_command(1, "do", **{**VALUES, "flag": wrong})
        with self.assertRaisesRegex(WireError, "do takes flag, .* and was given nothing"):
            self.dictionary.encode_command(1, "do")
        for data in [DATA[:length] for length in range(len(DATA))] + [DATA + b"\0"]:
            with self.assertRaisesRegex(WireError, "all (ends before|has 1 bytes too many)"):
                self.dictionary.decode(Packet(0x180, data))

    def test_a_dictionary_is_read_however_it_was_saved(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "d.json")
            for encoding in ("utf-8", "utf-8-sig", "utf-16"):
                file.write_text(json.dumps(DECLARED), encoding)
                self.assertEqual(self.dictionary.packets, Dictionary.load(file).packets)
            for text in ("", "[]", '{"format": 1}', '{"format": 2}', "[" * 100_000):
                file.write_text(text)
                with self.assertRaisesRegex(WireError, "d.json is not what"):
                    Dictionary.load(file)

    def test_frames_survive_the_wire_and_damage_is_noticed(self) -> None:
        draw = random.Random(1)
        for _ in range(300):
            packets = tuple(
                Packet(draw.randrange(0x800), draw.randbytes(draw.randint(1, 40)))
                for _ in range(draw.randrange(4))
            )
            frame = Frame(draw.randrange(2), 9, draw.getrandbits(64), draw.randint(-9, 9), packets)
            sound = frame.encode()
            self.assertEqual(frame, Frame.decode(sound))
            flipped = bytearray(sound)
            flipped[draw.randrange(len(sound))] ^= 1 << draw.randrange(8)
            cut = sound[:-5]
            for damaged in (bytes(flipped), cut + struct.pack(">I", zlib.crc32(cut))):
                self.assertRaises(WireError, Frame.decode, damaged)

    def test_a_name_cannot_leave_its_topic(self) -> None:
        self.assertEqual(f"skein/a___-{zlib.crc32(b'a/+#'):08x}", topic_root("a/+#"))


class Counter(Device):
    def reset(self) -> None:
        self.total = 0.0

    def step(self, request: Frame, seconds: float) -> Iterable[Packet]:
        self.total += seconds
        yield Packet.of_reals(0x180, [self.total])


class DeviceTest(unittest.TestCase):
    def test_it_acts_once_for_a_cycle_and_starts_afresh_for_a_run(self) -> None:
        device = Counter()
        for run, cycle, total in [(1, -1, 0), (1, 0, 2), (1, 0, 2), (1, 1, 4), (2, 0, 2)]:
            request = Frame(INPUT, 3, run, cycle, [Packet.of_reals(0x07F, [2])])
            packets = [Packet.of_reals(0x180, [total])] if total else []
            reply = Frame(OUTPUT, 3, run, cycle, packets)
            self.assertEqual(reply.encode(), device.answer(request.encode()))
        self.assertIsNone(device.answer(b"noise"))
