package dev.skein.tools.results;

import dev.skein.hil.bench.NavRow;
import dev.skein.hil.bench.ScoreRow;
import dev.skein.hil.bench.TruthRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The CSV files of a run's folder. */
public enum RunTable {
  TRUTH("truth.csv", "t_s,spacecraft", TruthRow.COLUMNS),
  SCORE("score.csv", "t_s,spacecraft", ScoreRow.COLUMNS),
  NAVIGATION("nav.csv", "t_s,from,to,host", NavRow.COLUMNS),
  NAVIGATION_ERROR(
      "nav-error.csv",
      "t_s,from,to,error_x_m,error_y_m,error_z_m,sigma_x_m,sigma_y_m,sigma_z_m",
      List.of()),
  EVENTS("events.csv", "t_s,spacecraft,severity,component,event,text", List.of());

  private final String fileName;
  private final String header;

  RunTable(String fileName, String first, List<String> more) {
    this.fileName = fileName;
    header = more.isEmpty() ? first : first + "," + String.join(",", more);
  }

  public Path in(Path folder) {
    return folder.resolve(fileName);
  }

  /** Its columns are numbered as Skein writes them. */
  public CsvReader reader(Path folder) throws IOException {
    return new CsvReader(in(folder), columns());
  }

  String fileName() {
    return fileName;
  }

  CsvWriter writer(Path folder) throws IOException {
    return new CsvWriter(in(folder), columns());
  }

  private List<String> columns() {
    return List.of(header.split(",", -1));
  }
}
