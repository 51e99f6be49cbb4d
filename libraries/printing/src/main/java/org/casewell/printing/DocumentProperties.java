package org.casewell.printing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.jspecify.annotations.Nullable;

/** What PDF/UA asks a document to say of itself: its title, its language and that it is tagged. */
record DocumentProperties(
    String language, @Nullable String title, @Nullable String author, @Nullable String subject) {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("'D:'yyyyMMddHHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
  private static final String DEFAULT_LANGUAGE = "<rdf:li xml:lang=\"x-default\">";

  void addTo(PDDocument document) throws IOException {
    PDDocumentInformation information = document.getDocumentInformation();
    information.setTitle(title);
    information.setAuthor(author);
    information.setSubject(subject);
    information.setProducer("Casewell");
    information.getCOSObject().setString(COSName.CREATION_DATE, DATE.format(Instant.now()));

    COSStream metadata = Cos.deflated(xmp().getBytes(UTF_8));
    metadata.setItem(COSName.TYPE, COSName.METADATA);
    metadata.setName(COSName.SUBTYPE, "XML");
    COSDictionary catalog = document.getDocumentCatalog().getCOSObject();
    catalog.setItem(COSName.METADATA, metadata);
    catalog.setString(COSName.LANG, language.isEmpty() ? "en-US" : language);
    catalog.setItem(COSName.MARK_INFO, Cos.inline(COSName.getPDFName("Marked"), COSBoolean.TRUE));
    catalog.setItem(
        COSName.VIEWER_PREFERENCES, Cos.inline(COSName.DISPLAY_DOC_TITLE, COSBoolean.TRUE));
  }

  private String xmp() {
    return "<?xpacket begin=\"\uFEFF\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>"
        + "<x:xmpmeta xmlns:x=\"adobe:ns:meta/\">"
        + "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">"
        + "<rdf:Description rdf:about=\"\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\""
        + " xmlns:pdfuaid=\"http://www.aiim.org/pdfua/ns/id/\">"
        + "<pdfuaid:part>1</pdfuaid:part>"
        + property("dc:title", "rdf:Alt", DEFAULT_LANGUAGE, title)
        + property("dc:description", "rdf:Alt", DEFAULT_LANGUAGE, subject)
        + property("dc:creator", "rdf:Seq", "<rdf:li>", author)
        + "</rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end=\"r\"?>";
  }

  private static String property(String name, String list, String item, @Nullable String value) {
    if (value == null) {
      return "";
    }
    String escaped = value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return "<"
        + name
        + "><"
        + list
        + ">"
        + item
        + escaped
        + "</rdf:li></"
        + list
        + "></"
        + name
        + ">";
  }
}
