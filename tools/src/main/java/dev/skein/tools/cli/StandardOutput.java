package dev.skein.tools.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The process's standard output. Unlike {@code System.out}, it lets a failed write be known. */
final class StandardOutput extends OutputStream {
  private static final int FILE_TYPE = 0xf000;
  private static final int PIPE = 0x1000;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException failure) {
      // A reader such as head has left because it has all that it wants.
      if (!isClosedPipe(failure)) {
        throw failure;
      }
    }
  }

  /** The JDK gives no error number, and the message is in the locale's language. */
  private static boolean isClosedPipe(IOException failure) {
    try {
      return "Broken pipe".equals(failure.getMessage())
          || ((int) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }
}
