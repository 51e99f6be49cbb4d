package org.casewell.printing;

import static java.util.Map.entry;

import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * The tags that a screen reader follows (ISO 32000-1, 14.7). Each block of the XHTML that has
 * content gets one. Inline elements, such as bold words, belong to their block's tag.
 */
final class StructureTree {
  private static final COSName TABS = COSName.getPDFName("Tabs");
  private static final Map<String, String> ROLES =
      Map.ofEntries(
          entry("html", "Document"),
          entry("div", "Div"),
          entry("p", "P"),
          entry("h1", "H1"),
          entry("h2", "H2"),
          entry("h3", "H3"),
          entry("h4", "H4"),
          entry("h5", "H5"),
          entry("h6", "H6"),
          entry("ul", "L"),
          entry("ol", "L"),
          entry("li", "LI"),
          entry("table", "Table"),
          entry("caption", "Caption"),
          entry("thead", "THead"),
          entry("tbody", "TBody"),
          entry("tfoot", "TFoot"),
          entry("tr", "TR"),
          entry("th", "TH"),
          entry("td", "TD"),
          entry("img", "Figure"));

  private final COSDictionary root = Cos.ofType(COSName.STRUCT_TREE_ROOT);
  private final IdentityHashMap<Element, COSDictionary> tags = new IdentityHashMap<>();
  private final COSArray tagsByPage = new COSArray();
  private COSDictionary page = new COSDictionary();
  private COSArray tagsOfPage = new COSArray();

  StructureTree() {
    root.setItem(COSName.K, new COSArray());
    root.setItem(COSName.PARENT_TREE, Cos.inline(COSName.NUMS, tagsByPage));
  }

  COSDictionary root() {
    return root;
  }

  void startPage(COSDictionary next) {
    int number = tagsByPage.size() / 2;
    page = next;
    page.setInt(COSName.STRUCT_PARENTS, number);
    page.setItem(TABS, COSName.S);
    tagsOfPage = new COSArray();
    tagsByPage.add(COSInteger.get(number));
    tagsByPage.add(tagsOfPage);
    root.setInt(COSName.PARENT_TREE_NEXT_KEY, number + 1);
  }

  /** The tag that the element's content belongs to. */
  COSDictionary tagOf(Element element) {
    COSDictionary tag = tags.get(element);
    if (tag == null) {
      COSDictionary parent = element.getParentNode() instanceof Element outer ? tagOf(outer) : root;
      // A row makes its cells.
      tag = tags.containsKey(element) ? tags.get(element) : create(element, parent);
    }
    return tag;
  }

  /** A table's heading is drawn again on each page, and is to be read only once. */
  boolean isRepeatedHeading(Element element) {
    for (Node node = element; node instanceof Element outer; node = node.getParentNode()) {
      if (outer.getTagName().equals("thead")) {
        return !isOnThisPage(tagOf(outer));
      }
    }
    return false;
  }

  /** Gives the tag another piece of this page's content, and returns the piece's number. */
  int addContent(COSDictionary tag) {
    int number = tagsOfPage.size();
    tagsOfPage.add(tag);
    if (isOnThisPage(tag)) {
      tag.getCOSArray(COSName.K).add(COSInteger.get(number));
    } else {
      COSDictionary elsewhere = Cos.inline(COSName.TYPE, COSName.getPDFName("MCR"));
      elsewhere.setItem(COSName.PG, page);
      elsewhere.setInt(COSName.MCID, number);
      tag.getCOSArray(COSName.K).add(elsewhere);
    }
    return number;
  }

  static void setBounds(COSDictionary figure, PDRectangle bounds) {
    attributes(figure, "Layout").setItem(COSName.BBOX, bounds);
  }

  @SuppressWarnings("ReferenceEquality") // A page is one object.
  private boolean isOnThisPage(COSDictionary tag) {
    return tag.getItem(COSName.PG) == page;
  }

  private COSDictionary create(Element element, COSDictionary parent) {
    String role = ROLES.get(element.getTagName());
    if (role == null && !element.hasAttribute("lang")) {
      tags.put(element, parent);
      return parent;
    }
    COSDictionary tag = append(role == null ? "Span" : role, parent);
    if (element.hasAttribute("lang")) {
      tag.setString(COSName.LANG, element.getAttribute("lang"));
    }
    tags.put(element, element.getTagName().equals("li") ? append("LBody", tag) : tag);
    switch (element.getTagName()) {
      case "img" -> tag.setString(COSName.ALT, element.getAttribute("alt"));
      case "ul" -> attributes(tag, "List").setName("ListNumbering", "Disc");
      case "ol" -> attributes(tag, "List").setName("ListNumbering", "Decimal");
      case "th", "td" -> describeCell(element, tag);
      case "tr" -> createCells(element, tag);
      default -> {}
    }
    return tagOf(element);
  }

  /** An empty cell needs a tag too, or the cells after it would be read under other headings. */
  private void createCells(Element row, COSDictionary tag) {
    for (Node child = row.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element cell) {
        create(cell, tag);
      }
    }
  }

  private static void describeCell(Element cell, COSDictionary tag) {
    if (cell.getTagName().equals("th")) {
      attributes(tag, "Table")
          .setName("Scope", cell.getAttribute("scope").equals("row") ? "Row" : "Column");
    }
    if (cell.hasAttribute("colspan")) {
      attributes(tag, "Table").setInt("ColSpan", Integer.parseInt(cell.getAttribute("colspan")));
    }
    if (cell.hasAttribute("rowspan")) {
      attributes(tag, "Table").setInt("RowSpan", Integer.parseInt(cell.getAttribute("rowspan")));
    }
  }

  private COSDictionary append(String role, COSDictionary parent) {
    COSDictionary tag = Cos.ofType(COSName.getPDFName("StructElem"));
    tag.setName(COSName.S, role);
    tag.setItem(COSName.PG, page);
    tag.setItem(COSName.P, parent);
    tag.setItem(COSName.K, new COSArray());
    parent.getCOSArray(COSName.K).add(tag);
    return tag;
  }

  private static COSDictionary attributes(COSDictionary tag, String owner) {
    if (!tag.containsKey(COSName.A)) {
      tag.setItem(COSName.A, Cos.inline(COSName.O, COSName.getPDFName(owner)));
    }
    return tag.getCOSDictionary(COSName.A);
  }
}
