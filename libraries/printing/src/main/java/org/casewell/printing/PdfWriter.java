package org.casewell.printing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfwriter.COSWriter;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/**
 * Writes PDFBox's objects as a file with object streams (ISO 32000-1, 7.5.7 and 7.5.8). PDFBox's
 * own writer needs the whole document at once. This one sends each part on as it comes, and keeps
 * eight bytes for each object.
 */
final class PdfWriter {
  private static final int OBJECTS_IN_A_STREAM = 200;

  // A cross-reference entry is a kind in one byte, a place in five and an index in two.
  private static final long FREE = 0xFFFF;
  private static final long AT_OFFSET = 1L << 56;
  private static final long IN_STREAM = 2L << 56;

  /** An object of the file being written, by its number. */
  static final class Reference extends COSObject {
    private final int number;

    private Reference(int number) {
      super(COSNull.NULL);
      this.number = number;
    }
  }

  private record Unwritten(int number, COSBase object) {}

  private final OutputStream out;
  private final IdentityHashMap<COSBase, Reference> references = new IdentityHashMap<>();
  private final Queue<Unwritten> unwritten = new ArrayDeque<>();
  private final Bytes packed = new Bytes();
  private final StringBuilder packedIndex = new StringBuilder();
  private final Bytes scratch = new Bytes();
  private long[] entries = {FREE};
  private int size = 1;
  private long position;
  private int packedNumber;
  private int packedCount;

  PdfWriter(OutputStream out) throws IOException {
    this.out = out;
    send("%PDF-1.7\n%âãÏÓ\n");
  }

  static Pdf write(PDDocument document) throws IOException {
    var file = new Bytes();
    new PdfWriter(file)
        .finish(
            document.getDocumentCatalog().getCOSObject(),
            document.getDocumentInformation().getCOSObject());
    return new Pdf(file.take(), document.getNumberOfPages());
  }

  /** A number for an object that others point to before it can be {@link #put}. */
  Reference reserve() {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    return new Reference(size++);
  }

  void put(Reference reserved, COSBase object) {
    references.put(object, reserved);
    unwritten.add(new Unwritten(reserved.number, object));
  }

  /** The next {@link #flush} writes the object, and all that it points to. */
  Reference add(COSBase object) {
    Reference reference = references.get(object);
    if (reference == null) {
      reference = reserve();
      put(reference, object);
    }
    return reference;
  }

  /** Writes what has been added and lets go of it, so that its document can be closed. */
  void flush() throws IOException {
    while (!unwritten.isEmpty()) {
      Unwritten next = unwritten.remove();
      if (next.object() instanceof COSStream stream) {
        writeEntries(stream, scratch);
        try (InputStream raw =
            stream.hasData() ? stream.createRawInputStream() : InputStream.nullInputStream()) {
          sendStream(next.number(), raw.readAllBytes());
        }
      } else {
        pack(next);
      }
    }
    references.clear();
  }

  void finish(COSDictionary catalog, COSDictionary information) throws IOException {
    String trailer = "/Root " + add(catalog).number + " 0 R/Info " + add(information).number;
    flush();
    sendPacked();
    int number = reserve().number;
    long start = position;
    entries[number] = AT_OFFSET | start << 16;
    var table = ByteBuffer.allocate(Long.BYTES * size);
    table.asLongBuffer().put(entries, 0, size);
    String id = "<" + UUID.randomUUID().toString().replace("-", "") + ">";
    scratch.write("/Type/XRef/W[1 5 2]/Filter/FlateDecode/Size " + size);
    scratch.write(trailer + " 0 R/ID[" + id + id + "]");
    sendStream(number, Cos.deflate(table.array()));
    send("startxref\n" + start + "\n%%EOF\n");
    out.flush();
  }

  private void pack(Unwritten next) throws IOException {
    if (packedCount == 0) {
      packedNumber = reserve().number;
    }
    entries[next.number()] = IN_STREAM | (long) packedNumber << 16 | packedCount;
    packedIndex.append(next.number()).append(' ').append(packed.size()).append(' ');
    writeInPlace(next.object(), packed);
    packed.write('\n');
    if (++packedCount == OBJECTS_IN_A_STREAM) {
      sendPacked();
    }
  }

  private void sendPacked() throws IOException {
    if (packedCount > 0) {
      scratch.write(packedIndex.toString());
      scratch.write(packed.take());
      byte[] content = Cos.deflate(scratch.take());
      scratch.write(
          "/Type/ObjStm/Filter/FlateDecode/N " + packedCount + "/First " + packedIndex.length());
      sendStream(packedNumber, content);
      packedIndex.setLength(0);
      packedCount = 0;
    }
  }

  /** The entries of the stream's dictionary wait in {@link #scratch}. */
  private void sendStream(int number, byte[] content) throws IOException {
    entries[number] = AT_OFFSET | position << 16;
    send(number + " 0 obj\n<</Length " + content.length);
    send(scratch.take());
    send(">>\nstream\n");
    send(content);
    send("\nendstream\nendobj\n");
  }

  private void writeValue(@Nullable COSBase value, Bytes to) throws IOException {
    Reference reference = referenceTo(value);
    if (reference != null) {
      to.write(reference.number + " 0 R");
    } else {
      writeInPlace(value instanceof COSObject indirect ? indirect.getObject() : value, to);
    }
  }

  private @Nullable Reference referenceTo(@Nullable COSBase value) {
    if (value instanceof Reference reference) {
      return reference;
    }
    if (value instanceof COSObject indirect) {
      COSBase target = indirect.getObject();
      return target instanceof COSDictionary || target instanceof COSArray ? add(target) : null;
    }
    return value instanceof COSStream || (value instanceof COSDictionary && !value.isDirect())
        ? add(value)
        : null;
  }

  private void writeInPlace(@Nullable COSBase value, Bytes to) throws IOException {
    if (value instanceof COSName name) {
      name.writePDF(to);
    } else if (value instanceof COSInteger integer) {
      integer.writePDF(to);
    } else if (value instanceof COSDictionary dictionary) {
      to.write("<<");
      writeEntries(dictionary, to);
      to.write(">>");
    } else if (value instanceof COSArray array) {
      to.write('[');
      for (int i = 0; i < array.size(); i++) {
        if (i > 0) {
          to.write(' ');
        }
        writeValue(array.get(i), to);
      }
      to.write(']');
    } else if (value instanceof COSFloat real) {
      real.writePDF(to);
    } else if (value instanceof COSString string) {
      COSWriter.writeString(string, to);
    } else if (value instanceof COSBoolean truth) {
      truth.writePDF(to);
    } else {
      to.write("null");
    }
  }

  private void writeEntries(COSDictionary dictionary, Bytes to) throws IOException {
    for (Map.Entry<COSName, COSBase> entry : dictionary.entrySet()) {
      if (!(dictionary instanceof COSStream && entry.getKey().equals(COSName.LENGTH))) {
        entry.getKey().writePDF(to);
        to.write(' ');
        writeValue(entry.getValue(), to);
      }
    }
  }

  private void send(String text) throws IOException {
    send(text.getBytes(ISO_8859_1));
  }

  private void send(byte[] bytes) throws IOException {
    out.write(bytes);
    position += bytes.length;
  }
}
