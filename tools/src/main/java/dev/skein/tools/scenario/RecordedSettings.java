package dev.skein.tools.scenario;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.FlightProgram;
import dev.skein.fsw.application.RunKeys;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.tools.yaml.SettingPath;
import java.util.List;

/** A recording's flight configuration, with the changes that a replay asks for. */
@Internal
public final class RecordedSettings {
  private static final SettingPath CONTROL = SettingPath.parse("control", Place.NOWHERE);
  private static final SettingPath LAW = SettingPath.parse("control.law", Place.NOWHERE);

  private RecordedSettings() {}

  /** Each change is as {@code --set} takes it. */
  public static Node.Mapping changed(Node configuration, List<String> changes) {
    Node.Mapping recorded = Keys.asMapping(configuration);
    Node.Mapping settings = assign(recorded, changes);
    if (!FlightProgram.applicationOf(recorded).equals(RunKeys.USUAL_APPLICATION)
        || law(settings).equals(law(recorded))) {
      return settings;
    }
    // A recording spells out its law's defaults, and another law would refuse those keys.
    Node.Mapping shared =
        Keys.asMapping(CONTROL.find(recorded).orElse(Node.Mapping.EMPTY))
            .keeping(ControlSettings.KEYS.names()::contains);
    return assign(CONTROL.set(recorded, shared), changes);
  }

  private static Node.Mapping assign(Node.Mapping recorded, List<String> changes) {
    Node.Mapping settings = recorded;
    for (String change : changes) {
      settings = SettingPath.assign(settings, change);
    }
    return settings;
  }

  private static String law(Node.Mapping settings) {
    return LAW.find(settings).orElse(settings) instanceof Node.Scalar name ? name.text() : "";
  }
}
