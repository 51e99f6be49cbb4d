package org.casewell.testing.stored;

import static org.casewell.testing.stored.Json.MAPPER;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Every field of a record's JSON, nested ones too, and an example that fills them all. Fields are
 * known by their path, such as {@code /address/zip}, so no class name is part of it.
 */
final class Outline {
  /** In a path, any item of a list or value of a map. */
  static final String ANY = "*";

  final SortedMap<String, Field> fields = new TreeMap<>();
  final ObjectNode example;

  Outline(Class<?> record) {
    example = addComponents("", MAPPER.constructType(record));
  }

  private ObjectNode addComponents(String path, JavaType record) {
    ObjectNode object = MAPPER.createObjectNode();
    for (RecordComponent component : record.getRawClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      JavaType type =
          MAPPER
              .getTypeFactory()
              .resolveMemberType(component.getGenericType(), record.getBindings());
      if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
        object.setAll(addComponents(path, type));
      } else if (!accessor.isAnnotationPresent(JsonIgnore.class)) {
        String name = nameOf(accessor);
        boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        object.set(name, add(path + "/" + name, type, optional));
      }
    }
    return object;
  }

  /** Adds the field and those inside it, and gives an example of its value. */
  private JsonNode add(String path, JavaType type, boolean optional) {
    if (type.isEnumType()) {
      List<String> codes = codesOf(type);
      fields.put(path, new Field(Field.CODE, optional, codes));
      return MAPPER.valueToTree(codes.get(0));
    }
    if (type.isCollectionLikeType()) {
      fields.put(path, new Field("list", optional, List.of()));
      return MAPPER.createArrayNode().add(add(path + "/" + ANY, type.getContentType(), false));
    }
    if (type.isMapLikeType()) {
      JavaType key = type.getKeyType();
      List<String> codes = key.isEnumType() ? codesOf(key) : List.of();
      fields.put(path, new Field("map", optional, codes));
      return MAPPER
          .createObjectNode()
          .set(
              codes.isEmpty() ? Scalar.of(key.getRawClass()).example.toString() : codes.get(0),
              add(path + "/" + ANY, type.getContentType(), false));
    }
    if (type.isRecordType()) {
      // A typed id with @JsonValue is stored as the value that it wraps.
      AnnotatedMember wrapped =
          MAPPER.getSerializationConfig().introspect(type).findJsonValueAccessor();
      if (wrapped != null) {
        return add(path, wrapped.getType(), optional);
      }
      fields.put(path, new Field("record", optional, List.of()));
      return addComponents(path, type);
    }
    Scalar scalar = Scalar.of(type.getRawClass());
    fields.put(path, new Field(scalar.label(), optional, List.of()));
    return MAPPER.valueToTree(scalar.example);
  }

  private static String nameOf(Method accessor) {
    JsonProperty property = accessor.getAnnotation(JsonProperty.class);
    return property == null || property.value().isEmpty() ? accessor.getName() : property.value();
  }

  private static List<String> codesOf(JavaType type) {
    return Arrays.stream(type.getRawClass().getEnumConstants())
        .map(constant -> MAPPER.valueToTree(constant).asText())
        .sorted()
        .toList();
  }
}
