package org.casewell.printing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/**
 * Copies the pages of letters into one file, with their streams still compressed. Only one letter
 * is in memory at a time. Paper has no use for tags, so they are left behind.
 */
final class PrintBatch {
  private static final List<COSName> INHERITED =
      List.of(COSName.RESOURCES, COSName.MEDIA_BOX, COSName.CROP_BOX, COSName.ROTATE);
  private static final Pattern SUBSET_NAME = Pattern.compile("[A-Z]{6}\\+.*");

  private final PdfWriter writer;
  private final PdfWriter.Reference pageTree;
  private final COSArray pages = new COSArray();

  // An agency's enclosure may have a form, and layers that are not to be printed.
  private final COSArray fields = new COSArray();
  private final COSArray layers = new COSArray();
  private final COSArray hiddenLayers = new COSArray();
  private final COSArray layerUses = new COSArray();

  private int subsets;

  PrintBatch(OutputStream out) throws IOException {
    writer = new PdfWriter(out);
    pageTree = writer.reserve();
  }

  void add(byte[] pdf) throws IOException {
    try (PDDocument letter = Loader.loadPDF(pdf)) {
      for (PDPage page : letter.getPages()) {
        addPage(page.getCOSObject());
      }
      if (pages.size() % 2 == 1) {
        COSDictionary blank = new PDPage(PDRectangle.LETTER).getCOSObject();
        blank.setItem(COSName.RESOURCES, Cos.inline());
        addPage(blank);
      }
      COSDictionary catalog = letter.getDocumentCatalog().getCOSObject();
      copy(catalog.getCOSDictionary(COSName.ACRO_FORM), COSName.FIELDS, fields);
      COSDictionary optional = catalog.getCOSDictionary(COSName.OCPROPERTIES);
      if (optional != null) {
        copy(optional, COSName.OCGS, layers);
        copy(optional.getCOSDictionary(COSName.D), COSName.OFF, hiddenLayers);
        copy(optional.getCOSDictionary(COSName.D), COSName.AS, layerUses);
      }
      writer.flush();
    }
  }

  void finish() throws IOException {
    COSDictionary tree = Cos.ofType(COSName.PAGES);
    tree.setItem(COSName.KIDS, pages);
    tree.setInt(COSName.COUNT, pages.size());
    writer.put(pageTree, tree);
    COSDictionary catalog = Cos.ofType(COSName.CATALOG);
    catalog.setItem(COSName.PAGES, pageTree);
    if (fields.size() > 0) {
      catalog.setItem(COSName.ACRO_FORM, Cos.inline(COSName.FIELDS, fields));
    }
    if (layers.size() > 0) {
      COSDictionary shown = Cos.inline(COSName.OFF, hiddenLayers);
      shown.setItem(COSName.AS, layerUses);
      COSDictionary optional = Cos.inline(COSName.OCGS, layers);
      optional.setItem(COSName.D, shown);
      catalog.setItem(COSName.OCPROPERTIES, optional);
    }
    var information = new COSDictionary();
    information.setString(COSName.PRODUCER, "Casewell");
    writer.finish(catalog, information);
  }

  private void addPage(COSDictionary page) {
    for (COSName key : INHERITED) {
      if (!page.containsKey(key)) {
        page.setItem(key, PDPageTree.getInheritableAttribute(page, key));
      }
    }
    page.setItem(COSName.PARENT, pageTree);
    page.removeItem(COSName.STRUCT_PARENTS);
    COSDictionary resources = page.getCOSDictionary(COSName.RESOURCES);
    COSDictionary fonts = resources == null ? null : resources.getCOSDictionary(COSName.FONT);
    if (fonts != null) {
      for (COSName key : fonts.keySet()) {
        if (fonts.getDictionaryObject(key) instanceof COSDictionary font) {
          renameSubset(font);
        }
      }
    }
    pages.add(writer.add(page));
  }

  /** Two subsets in one file may not share a name, or a printer may take one for the other. */
  private void renameSubset(COSDictionary font) {
    String name = font.getNameAsString(COSName.BASE_FONT, "");
    COSArray descendants = font.getCOSArray(COSName.DESCENDANT_FONTS);
    if (SUBSET_NAME.matcher(name).matches()
        && descendants != null
        && descendants.size() == 1
        && descendants.getObject(0) instanceof COSDictionary descendant
        && descendant.getDictionaryObject(COSName.FONT_DESC) instanceof COSDictionary descriptor) {
      String unique = EmbeddedFont.subsetTag(subsets++) + name.substring(name.indexOf('+') + 1);
      font.setName(COSName.BASE_FONT, unique);
      descendant.setName(COSName.BASE_FONT, unique);
      descriptor.setName(COSName.FONT_NAME, unique);
    }
  }

  private void copy(@Nullable COSDictionary owner, COSName key, COSArray to) {
    COSArray from = owner == null ? null : owner.getCOSArray(key);
    for (int i = 0; from != null && i < from.size(); i++) {
      if (from.getObject(i) instanceof COSDictionary item) {
        to.add(writer.add(item));
      }
    }
  }
}
