package dev.skein.fsw.component;

import dev.skein.fsw.settings.Node;
import java.util.ArrayList;
import java.util.List;

/** Draws a topology: a box for each rate group, and a dotted arrow for each delayed wire. */
final class MermaidDiagram {
  private MermaidDiagram() {}

  static String of(Topology topology) {
    List<String> lines = new ArrayList<>(List.of("flowchart LR"));
    lines.add("  frameIn([input frame])");
    lines.add("  frameOut([output frame])");
    for (RateGroup group : topology.groups()) {
      if (!group.components.isEmpty()) {
        String hertz = Node.of(topology.rate().hertz() / group.period()).text();
        String title = group.name().replace("\"", "#quot;") + ", " + hertz + " Hz";
        lines.add("  subgraph g" + topology.groups().indexOf(group) + "[\"" + title + "\"]");
        group.componentNames().forEach(name -> lines.add("    " + id(name) + "[" + name + "]"));
        lines.add("  end");
      }
    }
    for (Connection wire : topology.connections) {
      String arrow = wire.delayed() ? " -.->" : " -->";
      lines.add(
          edge(id(wire.from().owner.name), arrow, wire.messageType(), id(wire.to().owner.name)));
    }
    for (Declarations component : topology.components) {
      String id = id(component.name);
      component.inlets.forEach(inlet -> lines.add(edge("frameIn", " ==>", inlet.kind.name(), id)));
      component.sent.forEach(kind -> lines.add(edge(id, " ==>", kind.name(), "frameOut")));
    }
    return String.join("\n", lines) + "\n";
  }

  private static String edge(String from, String arrow, String label, String to) {
    return "  " + from + arrow + "|" + label + "| " + to;
  }

  /** The prefix keeps a name such as "end" from being read as a keyword. */
  private static String id(String name) {
    return "c_" + name.replace("-", "__");
  }
}
