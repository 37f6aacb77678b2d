package dev.skein.tools.results;

import dev.skein.fsw.application.Table;
import dev.skein.hil.bench.FormationTables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The CSV files of a formation's run folder. */
public enum RunTable {
  TRUTH(FormationTables.TRUTH),
  SCORE(FormationTables.SCORE),
  NAVIGATION(FormationTables.NAVIGATION),
  NAVIGATION_ERROR(FormationTables.NAVIGATION_ERROR),
  EVENTS("events.csv", "t_s,spacecraft,severity,component,event,text");

  private final String fileName;
  private final String header;

  RunTable(Table table) {
    this(table.fileName(), String.join(",", table.header()));
  }

  RunTable(String fileName, String header) {
    this.fileName = fileName;
    this.header = header;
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
