package org.casewell.printing;

import com.openhtmltopdf.bidi.BidiReorderer;
import com.openhtmltopdf.css.style.CalculatedStyle;
import com.openhtmltopdf.extend.StructureType;
import com.openhtmltopdf.layout.Layer;
import com.openhtmltopdf.pdfboxout.PdfBoxFastOutputDevice;
import com.openhtmltopdf.pdfboxout.PdfBoxFontContext;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.DisplayListItem;
import com.openhtmltopdf.render.InlineLayoutBox;
import com.openhtmltopdf.render.PageBox;
import com.openhtmltopdf.render.RenderingContext;
import com.openhtmltopdf.render.displaylist.DisplayListCollector;
import com.openhtmltopdf.render.displaylist.DisplayListContainer;
import com.openhtmltopdf.render.displaylist.DisplayListContainer.DisplayListPageContainer;
import com.openhtmltopdf.render.displaylist.DisplayListOperation;
import com.openhtmltopdf.render.displaylist.DisplayListPainter;
import com.openhtmltopdf.render.displaylist.PaintInlineContent;
import java.awt.Point;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Paints a finished layout with openhtmltopdf's own drawing, and marks each thing drawn as content
 * or as decoration. The library's marking adds two objects for every line, even for an empty
 * background, which would be a fifth of a letter's size.
 */
final class TaggedPages extends PdfBoxFastOutputDevice {
  private static final String END = "EMC\n";

  /** A mark that is open. {@code start} and {@code end} are where its opening was written. */
  private record Mark(@Nullable COSDictionary tag, int start, int end) {}

  private final PdfBoxRenderer layout;
  private final RenderingContext context;
  private final StructureTree structure = new StructureTree();
  private final Bytes content = new Bytes();
  private final Set<DisplayListItem> nestedInlines = new HashSet<>();
  private final Point origin = new Point();
  private float pageHeight;
  private boolean marking;
  private @Nullable COSDictionary lastTag;
  private int lastTagEnd;

  TaggedPages(PdfBoxRenderer layout, BidiReorderer reorderer) {
    super(layout.getDotsPerPoint(), false, false, false);
    this.layout = layout;
    context = layout.getSharedContext().newRenderingContextInstance();
    context.setFontContext(new PdfBoxFontContext());
    context.setOutputDevice(this);
    context.setBidiReorderer(reorderer);
    context.setRootLayer(layout.getRootBox().getLayer());
    context.setFastRenderer(true);
    setBidiReorderer(reorderer);
    setRenderingContext(context);
    setWriter(layout.getPdfDocument());
    setSharedContext(layout.getSharedContext());
    setRoot(layout.getRootBox());
    start(layout.getDocument());
  }

  /** Adds the pages and their tags to the layout's document. */
  void paint() throws IOException {
    PDDocument document = layout.getPdfDocument();
    Layer root = layout.getRootBox().getLayer();
    List<PageBox> boxes = root.getPages();
    root.assignPagePaintingPositions(context, Layer.PAGED_MODE_PRINT);
    context.setPageCount(boxes.size());
    DisplayListContainer drawing = new DisplayListCollector(boxes).collectRoot(context, root);
    // PDFBox draws into a buffer of the caller's only for an appearance, which holds the resources.
    var holder = new PDAppearanceStream(document);
    holder.setResources(new PDResources());
    for (int number = 0; number < boxes.size(); number++) {
      PageBox box = boxes.get(number);
      pageHeight = getDeviceLength(box.getHeight(context));
      var page = new PDPage(new PDRectangle(getDeviceLength(box.getWidth(context)), pageHeight));
      page.setResources(holder.getResources());
      document.addPage(page);
      structure.startPage(page.getCOSObject());
      lastTag = null;
      context.setPage(number, box);
      context.setShadowPageNumber(-1);
      initializePage(new PDPageContentStream(document, holder, content), page, pageHeight);
      paint(box, drawing.getPageInstructions(number));
      finishPage();
      page.getCOSObject().setItem(COSName.CONTENTS, Cos.deflated(content.take()));
    }
    document
        .getDocumentCatalog()
        .getCOSObject()
        .setItem(COSName.STRUCT_TREE_ROOT, structure.root());
  }

  private void paint(PageBox page, DisplayListPageContainer drawing) {
    Mark margins = open(null, "/Artifact<</Type/Pagination>>BDC\n");
    page.paintBackground(context, 0, Layer.PAGED_MODE_PRINT);
    context.setInPageMargins(true);
    page.paintMarginAreas(context, 0, Layer.PAGED_MODE_PRINT);
    context.setInPageMargins(false);
    page.paintBorder(context, 0, Layer.PAGED_MODE_PRINT);
    endStructure(margins);

    pushClip(page.getPrintClippingBounds(context));
    origin.move(
        page.getMarginBorderPadding(context, CalculatedStyle.LEFT),
        page.getMarginBorderPadding(context, CalculatedStyle.TOP) - page.getPaintingTop());
    translate(origin.x, origin.y);
    takeOutNestedInlines(drawing);
    new DisplayListPainter().paint(context, drawing);
    translate(-origin.x, -origin.y);
    popClip();
  }

  /**
   * The library would draw a bold word after the rest of its line. Such boxes are drawn in their
   * turn instead, so that the words are read, copied and searched in their order.
   */
  private void takeOutNestedInlines(DisplayListPageContainer drawing) {
    for (DisplayListOperation operation : drawing.getOperations()) {
      if (operation instanceof PaintInlineContent lines) {
        Set<DisplayListItem> all = new HashSet<>(lines.getInlines());
        for (DisplayListItem item : lines.getInlines()) {
          if (item instanceof InlineLayoutBox inner
              && inner.getParent() instanceof InlineLayoutBox outer
              && all.contains(outer)) {
            nestedInlines.add(inner);
          }
        }
        lines.getInlines().removeIf(nestedInlines::contains);
      }
    }
  }

  @Override
  public @Nullable Object startStructure(StructureType type, Box box) {
    if (type == StructureType.INLINE_CHILD_BOX
        && box instanceof InlineLayoutBox inner
        && nestedInlines.remove(inner)) {
      inner.paintInline(context);
    }
    if (marking) {
      return null;
    }
    return switch (type) {
      case TEXT -> openText(elementOf(box));
      case REPLACED -> openFigure(box);
      case BACKGROUND, LIST_MARKER, RUNNING -> openDecoration();
      default -> null;
    };
  }

  @Override
  public void endStructure(@Nullable Object opened) {
    if (opened instanceof Mark mark) {
      marking = false;
      if (mark.tag() == null && content.size() == mark.end()) {
        content.cutTo(mark.start());
      } else {
        content.write(END);
        lastTag = mark.tag();
        lastTagEnd = content.size();
      }
    }
  }

  /** The lines of a paragraph share one mark, if nothing was drawn between them. */
  @SuppressWarnings("ReferenceEquality") // A tag is one object.
  private Mark openText(Element element) {
    if (structure.isRepeatedHeading(element)) {
      return openDecoration();
    }
    COSDictionary tag = structure.tagOf(element);
    if (tag == lastTag && content.size() == lastTagEnd) {
      content.cutTo(lastTagEnd - END.length());
      return open(tag, "");
    }
    return openContent(tag);
  }

  private Mark openFigure(Box box) {
    COSDictionary tag = structure.tagOf(elementOf(box));
    StructureTree.setBounds(
        tag,
        new PDRectangle(
            getDeviceLength(origin.x + box.getAbsX()),
            pageHeight - getDeviceLength(origin.y + box.getAbsY() + box.getHeight()),
            getDeviceLength(box.getWidth()),
            getDeviceLength(box.getHeight())));
    return openContent(tag);
  }

  private Mark openContent(COSDictionary tag) {
    int number = structure.addContent(tag);
    return open(tag, "/" + tag.getNameAsString(COSName.S) + "<</MCID " + number + ">>BDC\n");
  }

  private Mark openDecoration() {
    return open(null, "/Artifact BMC\n");
  }

  private Mark open(@Nullable COSDictionary tag, String opening) {
    int start = content.size();
    content.write(opening);
    marking = true;
    return new Mark(tag, start, content.size());
  }

  private static Element elementOf(Box box) {
    return box.getElement() != null ? box.getElement() : elementOf(box.getParent());
  }
}
