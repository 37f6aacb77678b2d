package com.example.client;

import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.NavRow;
import dev.skein.hil.bench.ScoreRow;
import dev.skein.hil.bench.TruthRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps all that an observer hears as text, each kind in its own order. */
final class Rows implements BenchObserver {
  final List<String> truth = new ArrayList<>();
  final List<String> score = new ArrayList<>();
  final List<String> links = new ArrayList<>();
  final List<String> events = new ArrayList<>();

  @Override
  public void truth(TruthRow row) {
    truth.add(row.time() + " " + row.spacecraft() + Arrays.toString(row.values()));
  }

  @Override
  public void score(ScoreRow row) {
    score.add(row.time() + " " + row.spacecraft() + Arrays.toString(row.values()));
  }

  @Override
  public void link(NavRow row) {
    links.add(
        List.of(row.time(), row.from(), row.to(), row.host())
            + Arrays.toString(row.values())
            + Arrays.toString(row.error()));
  }

  @Override
  public void event(double time, String spacecraft, EventPacket event) {
    events.add(time + " " + spacecraft + " " + event.name + " " + event.text());
  }

  List<List<String>> all() {
    return List.of(truth, score, links, events);
  }
}
