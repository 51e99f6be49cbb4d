package org.casewell.printing;

import com.openhtmltopdf.css.parser.CSSParser;
import com.openhtmltopdf.css.sheet.Stylesheet;
import com.openhtmltopdf.css.sheet.StylesheetInfo;
import com.openhtmltopdf.simple.extend.XhtmlNamespaceHandler;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Keeps the last style sheet parsed, since a template gives every document the same one. It serves
 * one thread at a time, because the layout numbers a sheet's rules in place.
 */
final class Stylesheets extends XhtmlNamespaceHandler {
  private String lastText = "";
  private @Nullable Stylesheet last;

  @Override
  protected @Nullable StylesheetInfo readStyleElement(Element style) {
    StylesheetInfo info = super.readStyleElement(style);
    if (info == null) {
      return null;
    }
    if (!info.getContent().equals(lastText)) {
      last = parse(info.getContent());
      lastText = info.getContent();
    }
    info.setContent(null);
    info.setUri("");
    info.setStylesheet(last);
    return info;
  }

  /** A rule that cannot be understood is left out, as in a browser. */
  private static Stylesheet parse(String text) {
    try {
      return new CSSParser((uri, problem) -> {})
          .parseStylesheet("", StylesheetInfo.AUTHOR, new StringReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
