package org.casewell.printing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/** Short ways to make PDF's own objects, which PDFBox calls COS objects. */
final class Cos {
  private Cos() {}

  static COSDictionary ofType(COSName type) {
    var dictionary = new COSDictionary();
    dictionary.setItem(COSName.TYPE, type);
    return dictionary;
  }

  /** A dictionary that is written inside its owner, and not as an object with a number. */
  static COSDictionary inline() {
    var dictionary = new COSDictionary();
    dictionary.setDirect(true);
    return dictionary;
  }

  static COSDictionary inline(COSName key, COSBase value) {
    COSDictionary dictionary = inline();
    dictionary.setItem(key, value);
    return dictionary;
  }

  static COSArray array(COSBase... items) {
    var array = new COSArray();
    for (COSBase item : items) {
      array.add(item);
    }
    return array;
  }

  static COSStream deflated(byte[] content) throws IOException {
    var stream = new COSStream();
    try (OutputStream out = stream.createRawOutputStream()) {
      out.write(deflate(content));
    }
    stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
    return stream;
  }

  static byte[] deflate(byte[] content) {
    var deflater = new Deflater();
    try {
      deflater.setInput(content);
      deflater.finish();
      var deflated = new ByteArrayOutputStream();
      byte[] chunk = new byte[4096];
      while (!deflater.finished()) {
        deflated.write(chunk, 0, deflater.deflate(chunk));
      }
      return deflated.toByteArray();
    } finally {
      deflater.end();
    }
  }
}
