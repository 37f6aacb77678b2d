"""Against Skein's own processes. PythonPackageTest starts a broker for these, and runs them."""

import importlib
import json
import os
import subprocess
import sys
import tempfile
import threading
import time
import unittest
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from typing import Any, Iterable
from unittest import mock

from skein import CommandRejected, Device, Dictionary, Frame, Packet, Run, RunError
from skein.mqtt import Connection

EXAMPLE = Path(__file__).resolve().parents[2] / "examples/lab-bench"
PATIENCE_S = 120


def as_numbers(tree: Any) -> Any:
    """The terms as a lab's own JSON library might write them: 10.0 for "10"."""
    if isinstance(tree, dict):
        return {key: as_numbers(value) for key, value in tree.items()}
    if isinstance(tree, list):
        return [as_numbers(value) for value in tree]
    try:
        return float(tree)
    except ValueError:
        return tree


class Gyro(Device):
    """Faultless, but for one cycle in 200."""

    def step(self, request: Frame, seconds: float) -> Iterable[Packet]:
        if request.cycle % 200 == 5:
            return [Packet.of_reals(0x102, [0, 7, 0])]
        return [packet for packet in request.packets if packet.apid == 0x102]


@unittest.skipUnless("SKEIN_TEST_COMMAND" in os.environ, "run by PythonPackageTest")
class WithSkeinTest(unittest.TestCase):
    def setUp(self) -> None:
        self.broker = os.environ["SKEIN_TEST_BROKER"]
        printed = Path(os.environ["SKEIN_TEST_PRINTED"])
        self.terms = json.loads((printed / "terms.json").read_bytes())
        self.dictionary = Dictionary.load(printed / "dictionary.json")
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def start(self, name: str, command: str, *options: str) -> "subprocess.Popen[bytes]":
        words = [*os.environ["SKEIN_TEST_COMMAND"].splitlines(), command, str(EXAMPLE / "lab.yaml")]
        words += ["--broker", self.broker, "--wait", str(PATIENCE_S), "--out", name, *options]
        with open(self.folder / f"{name}.err", "wb") as err:
            process = subprocess.Popen(
                words, cwd=self.folder, stdout=subprocess.DEVNULL, stderr=err
            )
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def test_the_checksums_are_those_of_the_terms(self) -> None:
        self.assertEqual(self.terms["dictionary"], self.dictionary.checksums())

    def test_the_lab_bench_closes_the_loop(self) -> None:
        self.assertLess(len((EXAMPLE / "bench.py").read_text().splitlines()), 150)
        computers = [self.start(name, "fly", "--spacecraft", name) for name in ("lead", "wing")]
        self.assert_a_malformed_announcement_is_named()
        terms = self.folder / "terms.json"
        configuration = as_numbers(self.terms["configuration"])
        terms.write_text(json.dumps({**self.terms, "configuration": configuration}))
        with mock.patch("sys.path", [str(EXAMPLE), *sys.path]):
            lab = importlib.import_module("bench").Lab(terms)
        self.assertGreater(lab.slot_error(), 7)
        # Lockstep would be over before the ground had spoken, so it is held back until then.
        commanded, advance = threading.Event(), lab.advance
        lab.advance = lambda *given: (commanded.wait(0.2), advance(*given))
        with ThreadPoolExecutor() as pool:
            flight = pool.submit(lab.run, 80, self.broker, timeout_s=PATIENCE_S)
            with Run("lab", self.dictionary, self.broker, PATIENCE_S) as run:
                run.send("wing", "set-parameter", name="consensus.position_gain", value=0.06)
                commanded.set()
                with self.assertRaisesRegex(RunError, "The run ended"):
                    run.wait_event("wing", "never")
                self.assertEqual([], [event for event in run.events if event.severity != "info"])
            self.assertEqual([0, 0], flight.result())
        self.assertLess(lab.slot_error(), 0.01)
        self.assertEqual([0, 0], [computer.wait(PATIENCE_S) for computer in computers])

    def assert_a_malformed_announcement_is_named(self) -> None:
        wrong = json.dumps({"format": 1, "terms": {**self.terms, "cycle_hz": "fast"}}).encode()
        deadline, log = time.monotonic() + PATIENCE_S, self.folder / "wing.err"
        with closing(Connection(self.broker, ["skein/lab/ask"])) as bench:
            while "malformed" not in log.read_text() and time.monotonic() < deadline:
                if bench.receive(1):
                    bench.publish("skein/lab/run", wrong)
        self.assertRegex(log.read_text(), "malformed announcement: skein/lab/run.*terms.cycle_hz")

    def test_a_run_is_watched_and_commanded(self) -> None:
        name = "a lab/2"
        threading.Thread(
            target=Gyro().serve_mqtt, args=(name, "wing", "gyro", self.broker), daemon=True
        ).start()
        settings = ["duration_s=1e6", f"name={name}", "external={spacecraft: wing, device: gyro}"]
        self.start("run", "run", "--link", "mqtt", *(f"--set={setting}" for setting in settings))
        with Run(name, self.dictionary, self.broker, PATIENCE_S) as run:
            self.assertEqual(["lead", "wing"], run.spacecraft)
            run.send("wing", "move-slot", x_m=0, y_m=-40, z_m=0)
            run.wait_channel("wing", "ownState.y", lambda y: abs(y + 40) < 0.5)
            with self.assertRaisesRegex(CommandRejected, "wing rejected set-mode: .*nonsense"):
                run.send("wing", "set-mode", mode="nonsense")
            run.send("wing", "abort")
            self.assertEqual("info", run.wait_event("wing", "command-accepted", "abort").severity)
            with self.assertRaises(TimeoutError):
                run.wait_event("wing", "command-accepted", "abort", timeout_s=0.01)
            with self.assertRaisesRegex(RunError, "No channel is named ownState.w"):
                run.channel("wing", "ownState.w")
            dropped = run.wait_event("wing", "implausible")
            self.assertIn("it turns 7 rad in a cycle, and the most is 6.28319", dropped.text)
