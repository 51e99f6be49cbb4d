package org.casewell.printing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.OutputStream;
import java.util.Arrays;

/** A growing buffer for one thread. It takes no lock for each byte, and can take back its end. */
final class Bytes extends OutputStream {
  private byte[] bytes = new byte[8192];
  private int size;

  @Override
  public void write(int value) {
    makeRoom(1);
    bytes[size++] = (byte) value;
  }

  @Override
  public void write(byte[] more, int start, int length) {
    makeRoom(length);
    System.arraycopy(more, start, bytes, size, length);
    size += length;
  }

  void write(String ascii) {
    write(ascii.getBytes(US_ASCII), 0, ascii.length());
  }

  int size() {
    return size;
  }

  void cutTo(int smaller) {
    size = smaller;
  }

  /** Gives all that was written, and starts again. */
  byte[] take() {
    byte[] all = Arrays.copyOf(bytes, size);
    size = 0;
    return all;
  }

  private void makeRoom(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * bytes.length));
    }
  }
}
