package dev.skein.fsw.uplink;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import java.util.Arrays;
import java.util.List;

/**
 * One command as the bench carries it.
 *
 * @param data of its packet, which the computer alone judges
 * @param urgent whether it goes up ahead of a backlog
 */
@Internal
public record Telecommand(long id, byte[] data, boolean urgent) {
  public static Telecommand of(CommandPacket command, List<CommandSpec> known) {
    FrameWriter writer = new FrameWriter().begin(Frame.INPUT, 0, 0, 0);
    writer.add(CommandPacket.kind(known), command);
    Frame frame = writer.finish();
    FrameReader reader = new FrameReader();
    reader.start(frame);
    reader.next();
    return read(frame, reader, known);
  }

  /** Of the command packet that a reader stands at. */
  static Telecommand read(Frame frame, FrameReader at, List<CommandSpec> known) {
    CommandPacket command = CommandPacket.kind(known).create();
    boolean urgent =
        at.decodeAnyValues(command) && known.stream().anyMatch(spec -> spec.isUrgent(command));
    return new Telecommand(
        command.id(),
        Arrays.copyOfRange(frame.bytes(), at.dataOffset(), at.dataOffset() + at.dataLength()),
        urgent);
  }
}
