package dev.skein.tools.gateway;

import dev.skein.fsw.dictionary.Dictionary;
import dev.skein.fsw.dictionary.XtceDictionary;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLStreamException;
import org.yamcs.xtce.ArgumentEntry;
import org.yamcs.xtce.EnumeratedArgumentType;
import org.yamcs.xtce.FixedValueEntry;
import org.yamcs.xtce.IntegerArgumentType;
import org.yamcs.xtce.SequenceEntry;
import org.yamcs.xtce.SpaceSystem;
import org.yamcs.xtce.xml.XtceStaxReader;

/** Encodes commands from nothing but what Yamcs's reader makes of a dictionary. */
final class XtceEncoder {
  private final SpaceSystem system;

  XtceEncoder(Dictionary dictionary, Path folder) throws IOException, XMLStreamException {
    Path file =
        Files.writeString(folder.resolve("skein.xml"), XtceDictionary.forGateway(dictionary));
    try (XtceStaxReader reader = new XtceStaxReader(file.toString())) {
      system = reader.readXmlDocument();
    }
  }

  byte[] encode(int count, String command, Object... arguments) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    int next = 0;
    for (SequenceEntry entry :
        system.getMetaCommand(command).getCommandContainer().getEntryList()) {
      if (entry instanceof FixedValueEntry fixed) {
        out.write(fixed.getBinaryValue());
        continue;
      }
      var type = ((ArgumentEntry) entry).getArgument().getArgumentType();
      Object value = arguments[next++];
      if (type instanceof EnumeratedArgumentType choice) {
        out.writeInt((int) choice.enumValue((String) value).getValue());
      } else if (type instanceof IntegerArgumentType) {
        out.writeInt((int) value);
      } else {
        out.writeDouble((double) value);
      }
    }
    return ByteBuffer.wrap(bytes.toByteArray()).putShort(2, (short) (0xC000 | count)).array();
  }
}
