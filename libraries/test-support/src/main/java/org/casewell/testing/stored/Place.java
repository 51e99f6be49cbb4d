package org.casewell.testing.stored;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where one value stands in a JSON tree: under a key of an object, or an index of an array. */
record Place(JsonNode parent, String key) {

  /** Each place that a path of an {@link Outline} leads to, whether or not it holds a value. */
  static Stream<Place> allOf(JsonNode root, String path) {
    int last = path.lastIndexOf('/');
    String key = path.substring(last + 1);
    Stream<JsonNode> parents =
        last == 0 ? Stream.of(root) : allOf(root, path.substring(0, last)).map(Place::value);
    return parents
        .filter(JsonNode::isContainerNode)
        .flatMap(
            parent ->
                (key.equals(Outline.ANY) ? keysOf(parent) : Stream.of(key))
                    .map(each -> new Place(parent, each)));
  }

  static Stream<String> keysOf(JsonNode container) {
    return container.isArray()
        ? IntStream.range(0, container.size()).mapToObj(Integer::toString)
        : container.propertyStream().map(property -> property.getKey());
  }

  JsonNode value() {
    return parent.isArray() ? parent.path(Integer.parseInt(key)) : parent.path(key);
  }

  boolean isEmpty() {
    return value().isNull() || value().isMissingNode();
  }

  void set(String text) {
    if (parent instanceof ArrayNode array) {
      array.set(Integer.parseInt(key), text);
    } else {
      ((ObjectNode) parent).put(key, text);
    }
  }
}
