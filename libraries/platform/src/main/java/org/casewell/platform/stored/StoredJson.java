package org.casewell.platform.stored;

import static java.util.stream.Collectors.joining;
import static org.casewell.platform.stored.StoredForm.FIRST_VERSION;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Writes and reads the text of JSON columns, keeping track of each record's version.
 *
 * <p>From version 2 on, the JSON starts with a mark, as in {@code {"@":2,"status":"OPEN"}}. Version
 * 1 has none. Each item of a list has its own mark, since SQL appends to lists of older items.
 */
@Singleton
public class StoredJson {
  /**
   * PostgreSQL's jsonb sorts keys by length and then by byte, so this one stays before every field.
   * A reader therefore knows the version at once, and builds a tree only for JSON that is old.
   */
  private static final String MARK = "@";

  private final ObjectMapper mapper;
  private final ObjectReader exactTrees;
  private final Map<Class<?>, StoredForm> forms = new ConcurrentHashMap<>();

  StoredJson(ObjectMapper mapper, @All List<LibraryForms> libraries) {
    this.mapper = mapper;
    exactTrees =
        mapper
            .readerFor(ObjectNode.class)
            .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .without(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES);
    libraries.forEach(library -> library.forms().forEach(form -> forms.put(form.type(), form)));
  }

  /** The text of a stored record, or of a list of records or of plain values such as dates. */
  public String write(Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(this::write).collect(joining(",", "[", "]"));
    }
    int version = isPlain(value.getClass()) ? FIRST_VERSION : formOf(value.getClass()).version();
    try {
      String json = mapper.writeValueAsString(value);
      return version == FIRST_VERSION ? json : marked(json, version);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a record of today's version or of any earlier one. */
  public <T> T read(String text, Class<T> type) {
    try (JsonParser parser = mapper.createParser(text)) {
      parser.nextToken();
      return readValue(parser, type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public <T> List<T> readList(String text, Class<T> item) {
    try (JsonParser parser = mapper.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_ARRAY) {
        throw new JsonParseException(parser, "Expected a list of " + item.getSimpleName());
      }
      var items = new ArrayList<T>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(readValue(parser, item));
      }
      return items;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private <T> T readValue(JsonParser parser, Class<T> type) throws IOException {
    if (!parser.isExpectedStartObjectToken()) {
      return mapper.readValue(parser, type);
    }
    StoredForm form = formOf(type);
    int version = readMark(parser);
    boolean hasFields = parser.hasToken(JsonToken.FIELD_NAME);
    if (hasFields && version == form.version()) {
      return mapper.readValue(parser, type);
    }
    ObjectNode json = hasFields ? exactTrees.readValue(parser) : mapper.createObjectNode();
    form.upgrade(json, version);
    return mapper.treeToValue(json, type);
  }

  /** Gives an object's version, and leaves the parser on the first of its own fields. */
  private static int readMark(JsonParser parser) throws IOException {
    if (!MARK.equals(parser.nextFieldName())) {
      return FIRST_VERSION;
    }
    int version = parser.nextIntValue(0);
    if (version < FIRST_VERSION) {
      throw new JsonParseException(parser, "The version mark is not a whole number from 1 up");
    }
    parser.nextToken();
    return version;
  }

  private static String marked(String object, int version) {
    return "{\"" + MARK + "\":" + version + (object.equals("{}") ? "" : ",") + object.substring(1);
  }

  private StoredForm formOf(Class<?> type) {
    StoredForm known = forms.get(type);
    return known != null ? known : forms.computeIfAbsent(type, StoredForm::declaredBy);
  }

  /** Whether this is a JDK value with no fields that could be renamed. */
  private static boolean isPlain(Class<?> type) {
    return type == String.class || type == UUID.class || Temporal.class.isAssignableFrom(type);
  }
}
