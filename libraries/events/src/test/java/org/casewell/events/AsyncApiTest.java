package org.casewell.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class AsyncApiTest {

  @Test
  void everyEventIsDescribedOnItsTopicFieldForField() throws IOException {
    JsonNode document = new YAMLMapper().readTree(getClass().getResourceAsStream("/asyncapi.yaml"));

    for (Class<? extends Event> event : Topic.events()) {
      JsonNode channel =
          document.get("channels").get(Topic.of(event).name().toLowerCase(Locale.ROOT));
      assertThat(channel.get("address").asText()).isEqualTo(Topic.of(event).kafkaName());
      assertThat(channel.get("messages").get(event.getSimpleName()).findValuesAsText("const"))
          .containsExactly(Event.typeOf(event));
      assertDescribed(event, document.at("/components/schemas"));
    }
  }

  private static void assertDescribed(Type type, JsonNode schemas) {
    if (type instanceof ParameterizedType list) {
      assertDescribed(list.getActualTypeArguments()[0], schemas);
    } else if (type instanceof Class<?> record && record.isRecord()) {
      List<RecordComponent> components = List.of(record.getRecordComponents());
      assertThat(schemas.path(record.getSimpleName()).path("properties").fieldNames())
          .toIterable()
          .as(record.getName())
          .containsExactlyElementsOf(components.stream().map(RecordComponent::getName).toList())
          .doesNotContain("ssn");
      components.forEach(component -> assertDescribed(component.getGenericType(), schemas));
    }
  }
}
