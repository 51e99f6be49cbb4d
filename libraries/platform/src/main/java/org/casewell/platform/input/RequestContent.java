package org.casewell.platform.input;

import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.casewell.platform.problem.Refusal;

/** A request's body: read within a limit, and kept for telling a retry from another request. */
public final class RequestContent {
  private static final String KEY = RequestContent.class.getName();

  private RequestContent() {}

  public static byte[] read(InputStream body, int maxBytes, Supplier<Refusal> tooLarge) {
    try {
      byte[] bytes = body.readNBytes(maxBytes);
      if (bytes.length == maxBytes && body.read() >= 0) {
        throw tooLarge.get();
      }
      return bytes;
    } catch (IOException e) {
      throw Refusal.invalid("", "was cut off before its end");
    }
  }

  public static void keep(RoutingContext request, Supplier<byte[]> content) {
    request.put(KEY, content);
  }

  /** What the body says, in a form that is equal for equal content. */
  public static byte[] of(RoutingContext request) {
    Supplier<byte[]> content = request.get(KEY);
    return content == null ? new byte[0] : content.get();
  }
}
