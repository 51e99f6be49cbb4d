package org.casewell.platform.input;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;

/** Picks the form of an answer from the Accept header. */
public final class Accept {
  private Accept() {}

  /** The offered type that the client likes best; the first when it likes them alike. */
  public static String choose(HttpHeaders headers, List<String> offered) {
    return headers.getAcceptableMediaTypes().stream()
        .flatMap(
            wanted -> offered.stream().filter(type -> wanted.isCompatible(MediaType.valueOf(type))))
        .findFirst()
        .orElse(offered.get(0));
  }
}
