package org.casewell.eligibility.exchange.inquiry;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Group;
import org.casewell.rules.trace.Step;
import org.casewell.rules.trace.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps of a determination's trace as JSON, faster than Jackson's default and with the
 * same output. Steps are most of an answer's bytes, so their fixed text is encoded only once.
 */
@Singleton
class TraceStepSerializer extends JsonSerializer<Step> implements ObjectMapperCustomizer {
  private static final SerializedString VALUES = new SerializedString("values");

  /** What a step has besides its values. The engine makes a few hundred of these at most. */
  private record Head(
      Finding finding,
      Verdict result,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Group group,
      String citation) {}

  private final Map<Head, SerializedString> heads = new ConcurrentHashMap<>();
  private final Map<String, SerializedString> names = new ConcurrentHashMap<>();
  private final ObjectMapper plain = new ObjectMapper();

  @Override
  public void customize(ObjectMapper mapper) {
    mapper.registerModule(new SimpleModule().addSerializer(Step.class, this));
  }

  @Override
  public void serialize(Step step, JsonGenerator json, SerializerProvider provider)
      throws IOException {
    json.writeStartObject();
    var head = new Head(step.finding(), step.result(), step.group(), step.citation());
    json.writeRaw(
        step.finding() == Finding.DECIDED_BY_HAND
            ? encode(head)
            : heads.computeIfAbsent(head, this::encode));
    json.writeFieldName(VALUES);
    json.writeStartObject();
    step.values().forEach((name, value) -> write(name, value, json));
    json.writeEndObject();
    json.writeEndObject();
  }

  private SerializedString encode(Head head) {
    String object = plain.valueToTree(head).toString();
    return new SerializedString(object.substring(1, object.length() - 1) + ",");
  }

  private void write(String name, String value, JsonGenerator json) {
    try {
      json.writeFieldName(names.computeIfAbsent(name, SerializedString::new));
      json.writeString(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
