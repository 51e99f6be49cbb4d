package org.casewell.printing;

import java.io.IOException;

/** A font that cannot be embedded. The message says why, and can follow the file's name. */
final class UnusableFont extends IOException {
  private static final long serialVersionUID = 1;

  UnusableFont(String why) {
    super(why);
  }
}
