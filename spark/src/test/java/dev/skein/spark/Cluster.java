package dev.skein.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone Spark master and its workers, each a process of its own, all on loopback. */
final class Cluster implements AutoCloseable {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private static final String HOST = "127.0.0.1";
  private static final Path SPARK_HOME = Path.of(System.getProperty("spark.home"));
  private static final String SMALL_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Path folder;
  private final String master;
  private final List<Process> processes = new ArrayList<>();

  Cluster(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
      port = free.getLocalPort();
    }
    master = "spark://" + HOST + ":" + port;
    start("master", "master.Master", "--host", HOST, "--port", "" + port, "--webui-port", "0");
  }

  /** The file that holds a worker's next run for ever; see {@link Fragile#TRAP}. */
  Path trap(String worker) {
    return folder.resolve(worker + ".trap");
  }

  /** Adds a worker with one core. */
  Process addWorker(String name) throws IOException {
    String work = folder.resolve(name).toString();
    return start(
        name,
        "worker.Worker",
        "--host",
        HOST,
        "--webui-port",
        "0",
        "--cores",
        "1",
        "--memory",
        "1g",
        "--work-dir",
        work,
        master);
  }

  /** Runs spark-submit. */
  Process submit(String name, Path jar, List<String> arguments) throws IOException {
    List<String> words = new ArrayList<>(List.of("--master", master, "--executor-memory", "512m"));
    Stream.of(
            "spark.driver.host=" + HOST,
            "spark.ui.enabled=false",
            "spark.cores.max=2",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=5min",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.log.level=INFO",
            "spark.executor.extraJavaOptions=" + SMALL_JVM)
        .forEach(setting -> words.addAll(List.of("--conf", setting)));
    words.add(jar.toString());
    words.addAll(arguments);
    return start(name, "SparkSubmit", words.toArray(String[]::new));
  }

  /** What a process has printed so far. */
  String log(String name) {
    try {
      return new String(Files.readAllBytes(folder.resolve(name + ".log")), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As if its machine had lost power: SIGKILL, for it and for whatever it started. */
  void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    processes.forEach(this::kill);
  }

  private Process start(String name, String mainClass, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(List.of(SMALL_JVM.split(" ")));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
    command.addAll(List.of("-Dspark.master.rest.enabled=false", "-Djava.io.tmpdir=" + folder));
    command.addAll(List.of("-cp", SPARK_HOME.resolve("jars") + "/*"));
    command.add("org.apache.spark.deploy." + mainClass);
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                SPARK_HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_HOSTNAME",
                HOST));
    builder.environment().put(Fragile.TRAP, trap(name).toString());
    Process process = builder.start();
    processes.add(process);
    return process;
  }
}
