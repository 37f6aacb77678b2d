package dev.skein.tools.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.Application;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Type;
import dev.skein.gnc.computer.FlightSoftware;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.hil.fault.FaultReader;
import dev.skein.tools.dispersion.Dispersions;
import dev.skein.tools.results.JsonOutput;
import dev.skein.tools.scenario.FormationApplication;
import dev.skein.tools.scenario.ScenarioKeys;
import java.io.IOException;
import java.util.Map;

/**
 * The schema of a scenario. It knows each key, type and range. What depends on several keys at
 * once, such as whether the links connect everyone, is left to the reader.
 */
public final class ScenarioSchema {
  private final Shapes shapes = new Shapes();

  private ScenarioSchema() {}

  /** As JSON text, with the laws and components of this software. */
  public static String of(FlightSoftware software) throws IOException {
    return ofApplication(new FormationApplication(software));
  }

  /** As JSON text, for the scenarios of any application. */
  @Internal
  public static String ofApplication(Application application) throws IOException {
    ScenarioSchema schema = new ScenarioSchema();
    ObjectNode scenario = schema.scenario(application);
    scenario.putObject("definitions").setAll(schema.shapes.definitions());
    JsonMapper mapper = new JsonMapper();
    return JsonOutput.text(
        json -> {
          json.writeStringField("$schema", "http://json-schema.org/draft-07/schema#");
          json.writeStringField("title", "Skein scenario");
          json.writeStringField("$comment", "Written by: skein schema");
          for (Map.Entry<String, JsonNode> member : scenario.properties()) {
            json.writeFieldName(member.getKey());
            mapper.writeTree(json, member.getValue());
          }
        });
  }

  private ObjectNode scenario(Application application) {
    ObjectNode scenario = shapes.group(ScenarioKeys.of(application));
    // The paths are the user's, so no key declares this shape.
    property(scenario, Dispersions.KEY)
        .put("type", "object")
        .set("additionalProperties", oneOf(Dispersions.DISTRIBUTION));
    if (application instanceof FormationApplication formation) {
      addFormation(scenario, formation.software());
    } else {
      property(scenario, RunKeys.APPLICATION).put("const", application.name()).remove("default");
      scenario.withArrayProperty("required").add(RunKeys.APPLICATION.name());
    }
    return scenario;
  }

  /** What laws and plugins add to the declared keys, and random faults. */
  private void addFormation(ObjectNode scenario, FlightSoftware software) {
    ObjectNode control = byLaw(ControlSettings.KEYS, software);
    property(control, ControlSettings.ALTERNATIVES).set("items", byLaw(LawSettings.KEYS, software));
    property(scenario, FlightConfiguration.CONTROL).setAll(control);
    property(scenario, FlightConfiguration.PLUGINS).setAll(shapes.group(software.extensionKeys()));
    property(scenario, Dispersions.KEY)
        .putObject("properties")
        .set(FaultReader.KEY.name(), oneOf(Dispersions.FAULTS));
  }

  /** A mapping that has exactly one of its keys. */
  private ObjectNode oneOf(Type<?> mapping) {
    return shapes.of(mapping.shape()).put("minProperties", 1).put("maxProperties", 1);
  }

  /** A mapping with the shared keys, and with those of the law that it names. */
  private ObjectNode byLaw(Keys shared, FlightSoftware software) {
    ObjectNode schema = shapes.group(shared).without("additionalProperties");
    ArrayNode names =
        property(schema, LawSettings.LAW).<ObjectNode>without("type").putArray("enum");
    ArrayNode cases = schema.putArray("allOf");
    software
        .lawKeys()
        .forEach(
            (law, own) -> {
              names.add(law);
              ObjectNode branch = cases.addObject();
              ObjectNode condition = branch.putObject("if");
              property(condition, LawSettings.LAW).put("const", law);
              condition.putArray("required").add(LawSettings.LAW.name());
              ObjectNode allowed = shapes.group(own);
              shared
                  .names()
                  .forEach(name -> allowed.withObjectProperty("properties").put(name, true));
              branch.set("then", allowed);
            });
    return schema;
  }

  private static ObjectNode property(ObjectNode schema, Key<?> key) {
    return schema.withObjectProperty("properties").withObjectProperty(key.name());
  }
}
