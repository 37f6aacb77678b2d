package dev.skein.tools.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.json.JsonText;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.guidance.fuel.Burn;
import dev.skein.gnc.guidance.transfer.PlannedMove;
import dev.skein.tools.results.TextTable;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioPlans;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein plan}. */
@Command(
    name = "plan",
    description =
        "Prints each craft's planned burns, their cost and the lower bound, and flies nothing.")
final class PlanCommand implements Callable<Integer> {
  private static final int FORMAT = 1;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;

  @Option(names = "--json", description = "Prints one JSON object in place of the tables.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Scenario scenario = options.read(spec.commandLine().getErr());
    List<PlannedMove> moves = ScenarioPlans.of(scenario);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.print(JsonText.indented(object -> write(object, scenario.spacecraft(), moves)));
    } else {
      print(out, scenario.spacecraft(), moves);
    }
    boolean sound =
        moves.stream().allMatch(move -> move.problem().isEmpty() && move.arrival() <= move.due());
    return sound ? ExitStatus.HELD : ExitStatus.FAILED;
  }

  private static void print(PrintWriter out, List<String> names, List<PlannedMove> moves) {
    TextTable burns =
        new TextTable(
            "spacecraft", "from_s", "until_s", "dv_x_mps", "dv_y_mps", "dv_z_mps", "cost_mps");
    TextTable totals =
        new TextTable(
            "spacecraft", "start_s", "arrival_s", "burns", "cost_mps", "lower_bound_mps", "");
    for (PlannedMove move : moves) {
      String name = names.get(move.craft());
      for (Burn burn : move.burns()) {
        Vec3 v = burn.deltaV;
        burns.row(
            name,
            time(burn.start),
            time(burn.end),
            speed(v.x),
            speed(v.y),
            speed(v.z),
            speed(burn.cost));
      }
      totals.row(
          name,
          time(move.start()),
          time(move.arrival()),
          String.valueOf(move.burns().size()),
          speed(move.cost()),
          speed(move.lowerBound()),
          remark(move));
    }
    totals.row(
        "all",
        "",
        "",
        "",
        speed(sum(moves, PlannedMove::cost)),
        speed(sum(moves, PlannedMove::lowerBound)));
    out.println(burns);
    out.print(totals);
  }

  private static String remark(PlannedMove move) {
    if (move.cutShort()) {
      return "cut short by the next command" + move.problem().map("; "::concat).orElse("");
    }
    if (move.arrival() > move.due()) {
      return time(move.arrival() - move.due())
          + " s late"
          + move.problem().map("; "::concat).orElse("");
    }
    return move.problem().orElse(move.arrival() == move.start() ? "already on its slot" : "");
  }

  private static void write(JsonGenerator json, List<String> names, List<PlannedMove> moves)
      throws IOException {
    json.writeNumberField("format", FORMAT);
    json.writeNumberField("cost_mps", sum(moves, PlannedMove::cost));
    json.writeNumberField("lower_bound_mps", sum(moves, PlannedMove::lowerBound));
    json.writeArrayFieldStart("moves");
    for (PlannedMove move : moves) {
      json.writeStartObject();
      json.writeStringField("spacecraft", names.get(move.craft()));
      json.writeNumberField("start_s", move.start());
      json.writeNumberField("arrival_s", move.arrival());
      json.writeNumberField("late_s", Math.max(0, move.arrival() - move.due()));
      json.writeNumberField("cost_mps", move.cost());
      json.writeNumberField("lower_bound_mps", move.lowerBound());
      json.writeBooleanField("cut_short", move.cutShort());
      json.writeStringField("problem", move.problem().orElse(null));
      json.writeArrayFieldStart("burns");
      for (Burn burn : move.burns()) {
        json.writeStartObject();
        json.writeNumberField("from_s", burn.start);
        json.writeNumberField("until_s", burn.end);
        json.writeFieldName("dv_mps");
        json.writeArray(new double[] {burn.deltaV.x, burn.deltaV.y, burn.deltaV.z}, 0, 3);
        json.writeNumberField("cost_mps", burn.cost);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static double sum(List<PlannedMove> moves, ToDoubleFunction<PlannedMove> figure) {
    return moves.stream().mapToDouble(figure).sum();
  }

  private static String time(double seconds) {
    return String.format(Locale.ROOT, "%.1f", seconds);
  }

  /** To a hundredth of a millimetre a second, with no sign on what rounds to nothing. */
  private static String speed(double metresPerSecond) {
    return String.format(Locale.ROOT, "%.5f", Math.rint(metresPerSecond * 1e5) / 1e5 + 0.0);
  }
}
