package org.casewell.platform.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Reads a request body through a temporary file that a second thread fills. Many clients send their
 * whole body before they read any answer; without this, a service that answers as it reads and such
 * a client would each wait for the other for ever.
 */
public final class Spool extends InputStream {
  private final FileChannel file;
  private long position;
  private long received;
  private boolean ended;
  private @Nullable Exception failure;

  private Spool(FileChannel file) {
    this.file = file;
  }

  /** Starts draining the body. The file has no name from now on, and is gone on close. */
  public static InputStream of(InputStream body) throws IOException {
    var spool =
        new Spool(
            FileChannel.open(
                Files.createTempFile("casewell", ".body"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE));
    var filler = new Thread(() -> spool.fill(body), "spool");
    filler.setDaemon(true);
    filler.start();
    return spool;
  }

  private void fill(InputStream body) {
    byte[] buffer = new byte[1 << 16];
    try {
      for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
        for (var chunk = ByteBuffer.wrap(buffer, 0, count); chunk.hasRemaining(); ) {
          file.write(chunk);
        }
        grewBy(count);
      }
      end(null);
    } catch (IOException | RuntimeException e) {
      end(e);
    }
  }

  private synchronized void grewBy(int count) {
    received += count;
    notifyAll();
  }

  private synchronized void end(@Nullable Exception cause) {
    ended = true;
    failure = cause;
    notifyAll();
  }

  @Override
  public synchronized int available() {
    return (int) Math.min(Integer.MAX_VALUE, received - position);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public synchronized int read(byte[] buffer, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    while (position == received && !ended) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
    if (position == received) {
      if (failure != null) {
        throw new IOException("The body was cut off", failure);
      }
      return -1;
    }
    int count = file.read(ByteBuffer.wrap(buffer, offset, Math.min(length, available())), position);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
