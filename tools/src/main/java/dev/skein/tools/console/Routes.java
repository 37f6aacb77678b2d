package dev.skein.tools.console;

import com.sun.net.httpserver.HttpExchange;
import dev.skein.fsw.json.JsonInput;
import dev.skein.fsw.settings.Section;
import dev.skein.tools.console.WebServer.Reply;
import dev.skein.tools.page.Page;
import dev.skein.tools.results.JsonOutput;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What each address gives. All but the page name the run that they are for, so a page left open
 * cannot read or command a later run by mistake.
 */
final class Routes implements WebServer.Handler {
  private static final int LONGEST_FORM_BYTES = 1 << 15;
  private static final Pattern ROUTE =
      Pattern.compile("(GET|POST) /(\\w+)/(state|channel|command|acknowledge)(?:/(\\d{1,15}))?");

  /** How the console stands. {@code problem} says why a run could not be joined, if one was not. */
  record Standing(Optional<LiveRun> run, boolean connected, String broker, String problem) {}

  private final Supplier<Standing> standing;
  private final Gate gate = new Gate();
  private final String instance = UUID.randomUUID().toString().substring(0, 8);

  Routes(Supplier<Standing> standing) {
    this.standing = standing;
  }

  @Override
  public Reply answer(HttpExchange request) throws IOException, InterruptedException {
    gate.admitReader(request.getRequestHeaders());
    Standing now = standing.get();
    String line = request.getRequestMethod() + " " + request.getRequestURI().getRawPath();
    if (line.equals("GET /") || line.equals("HEAD /")) {
      return page(now);
    }
    Matcher route = ROUTE.matcher(line);
    if (!route.matches()) {
      throw notFound();
    }
    long number = route.group(4) == null ? 0 : Long.parseLong(route.group(4));
    String view = route.group(2);
    return switch (route.group(1) + " " + route.group(3)) {
      case "GET state" -> state(now, view, number);
      case "GET channel" -> Reply.json(json -> run(now, view).writeChannel(json, number));
      case "POST command" -> command(request, now, view);
      case "POST acknowledge" -> {
        Section form = form(request);
        run(now, view).acknowledge(form);
        yield Reply.json(json -> {});
      }
      default -> throw notFound();
    };
  }

  private Reply page(Standing now) throws IOException {
    String title = now.run().map(run -> run.name() + " · ").orElse("") + "Skein console";
    JsonOutput.Members data =
        json -> {
          json.writeStringField("token", gate.token());
          json.writeStringField("view", view(now));
          json.writeStringField("broker", now.broker());
          if (now.run().isPresent()) {
            now.run().get().describe(json);
          }
        };
    return Reply.html(Page.render(title, "console/console.js", data));
  }

  private Reply state(Standing now, String view, long eventsSeen) throws IOException {
    return Reply.json(
        json -> {
          json.writeBooleanField("outdated", !view.equals(view(now)));
          json.writeBooleanField("connected", now.connected());
          json.writeStringField("problem", now.problem());
          if (now.run().isPresent()) {
            now.run().get().writeState(json, eventsSeen);
          }
        });
  }

  private Reply command(HttpExchange request, Standing now, String view)
      throws IOException, InterruptedException {
    Section form = form(request);
    LiveRun run = run(now, view);
    if (run.isOver()) {
      throw new Refusal(HttpURLConnection.HTTP_CONFLICT, "The run is over");
    }
    return Reply.json(run.commands().send(form));
  }

  /** Only the console's own page may send one. */
  private Section form(HttpExchange request) throws IOException {
    gate.admitCommander(request.getRequestHeaders());
    byte[] form = request.getRequestBody().readNBytes(LONGEST_FORM_BYTES + 1);
    if (form.length > LONGEST_FORM_BYTES) {
      throw new Refusal(
          HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
          "A command is at most " + LONGEST_FORM_BYTES + " bytes");
    }
    return JsonInput.parse(new String(form, StandardCharsets.UTF_8), "form");
  }

  private LiveRun run(Standing now, String view) {
    return now.run()
        .filter(run -> view.equals(view(now)))
        .orElseThrow(
            () ->
                new Refusal(HttpURLConnection.HTTP_CONFLICT, "That run has gone; reload the page"));
  }

  /** It changes with the run, and with the console's process. */
  private String view(Standing now) {
    return instance + now.run().map(LiveRun::id).orElse("");
  }

  private static Refusal notFound() {
    return new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "There is nothing here; the page is at /");
  }
}
