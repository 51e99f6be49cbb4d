package org.casewell.platform.csv;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.casewell.platform.input.JsonLines;
import org.casewell.platform.input.LargeUpload;
import org.casewell.platform.input.RequestContent;
import org.casewell.platform.problem.Refusal;

/** Reads the CSV file that a route takes as its body, within the size limit. */
@Provider
@Consumes({CsvWriter.MEDIA_TYPE, JsonLines.MEDIA_TYPE})
public class CsvFileReader implements MessageBodyReader<CsvFile> {
  private final CurrentVertxRequest request;
  private final LargeUpload upload;

  CsvFileReader(CurrentVertxRequest request, LargeUpload upload) {
    this.request = request;
    this.upload = upload;
  }

  @Override
  public boolean isReadable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type == CsvFile.class;
  }

  @Override
  public CsvFile readFrom(
      Class<CsvFile> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, String> headers,
      InputStream body)
      throws IOException {
    byte[] bytes =
        RequestContent.read(
            upload.admit(body),
            CsvFile.MAX_BYTES,
            () -> Refusal.tooLarge("A file may be 32 MB at most."));
    RequestContent.keep(request.getCurrent(), () -> bytes);
    return new CsvFile(bytes);
  }
}
