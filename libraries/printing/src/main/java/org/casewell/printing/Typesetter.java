package org.casewell.printing;

import com.openhtmltopdf.bidi.BidiReorderer;
import com.openhtmltopdf.bidi.SimpleBidiReorderer;
import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxFontResolver;
import com.openhtmltopdf.pdfboxout.PdfBoxFontResolver.FontGroup;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Takes one document at a time from XHTML to PDF, and keeps its parsers for the next. */
final class Typesetter {
  private static final int REGULAR = 400;
  private static final int BOLD = 700;

  private final Typefaces faces;
  private final DocumentBuilder parser = parser();
  private final Stylesheets stylesheets = new Stylesheets();
  private final Images images = new Images();

  Typesetter(Typefaces faces) {
    this.faces = faces;
  }

  Pdf typeset(String xhtml) throws IOException {
    Document source = parse(xhtml);
    var allText = new StringBuilder();
    joinLetters(source, allText);
    boolean bothWays = RightToLeft.isIn(allText.toString());
    BidiReorderer reorderer = bothWays ? new RightToLeft() : new SimpleBidiReorderer();
    try (var document = new PDDocument();
        PdfBoxRenderer layout =
            new PdfRendererBuilder()
                .usePDDocument(document)
                .usePdfUaAccessibility(true)
                .useNamespaceHandler(stylesheets)
                .useUriResolver((base, uri) -> null)
                .useReplacementText(String.valueOf(Typefaces.REPLACEMENT))
                .useUnicodeBidiReorderer(reorderer)
                .useUnicodeBidiSplitter(RightToLeft.Splitter::new)
                .withW3cDocument(source, null)
                .buildPdfRenderer()) {
      images.serve(layout);
      List<EmbeddedFont> fonts = addFonts(layout.getFontResolver(), allText);
      layout.layout();
      var pages = new TaggedPages(layout, reorderer);
      pages.paint();
      for (EmbeddedFont font : fonts) {
        font.subset();
      }
      new DocumentProperties(
              source.getDocumentElement().getAttribute("lang"),
              pages.getMetadataByName("title"),
              pages.getMetadataByName("author"),
              pages.getMetadataByName("subject"))
          .addTo(document);
      return PdfWriter.write(document);
    }
  }

  private Document parse(String xhtml) throws IOException {
    try {
      return parser.parse(new InputSource(new StringReader(xhtml)));
    } catch (SAXException e) {
      throw new IllegalArgumentException("The document is not well-formed XHTML.", e);
    }
  }

  /** Joins the Arabic in the document's body, and gathers the text that will be drawn. */
  private void joinLetters(Node node, StringBuilder allText) {
    if (node instanceof Text text) {
      text.setData(faces.joined(text.getData()));
      allText.append(text.getData());
    } else if (!node.getNodeName().equals("head")) {
      for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
        joinLetters(child, allText);
      }
    }
  }

  /** The layout thickens the strokes of a fallback font where the text is bold. */
  private List<EmbeddedFont> addFonts(PdfBoxFontResolver resolver, CharSequence text) {
    var codes = new CharacterCodes();
    var fonts = new ArrayList<EmbeddedFont>();
    fonts.add(addFont(resolver, codes, faces.regular(), REGULAR, FontGroup.MAIN));
    fonts.add(addFont(resolver, codes, faces.bold(), BOLD, FontGroup.MAIN));
    for (Typeface face : faces.fallbacksFor(text)) {
      fonts.add(addFont(resolver, codes, face, REGULAR, FontGroup.FINAL_FALLBACK));
    }
    return fonts;
  }

  private static EmbeddedFont addFont(
      PdfBoxFontResolver resolver,
      CharacterCodes codes,
      Typeface face,
      int weight,
      FontGroup group) {
    var font = new EmbeddedFont(face, codes, group == FontGroup.MAIN);
    resolver.addFont(
        new PDFontSupplier(font), Typefaces.FAMILY, weight, IdentValue.NORMAL, true, group);
    return font;
  }

  private static DocumentBuilder parser() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
      DocumentBuilder parser = factory.newDocumentBuilder();
      // The default handler would also print each error to the console.
      parser.setErrorHandler(new DefaultHandler());
      return parser;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
