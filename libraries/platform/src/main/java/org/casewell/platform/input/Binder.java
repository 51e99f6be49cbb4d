package org.casewell.platform.input;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.casewell.platform.ids.TypedId;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Problem;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Builds a request record from a JSON tree. Jackson's own binding stops at the first fault and
 * coerces types; this goes on, leaves a faulty value null and notes it, so all can be reported.
 */
final class Binder {
  private static final int MAX_DIGITS = 18;

  // Validation costs far more than parsing, so what reaches it is bounded first.
  private static final int MAX_ITEMS = 300;
  private static final int MAX_OBJECTS = 5_000;

  private final List<Fault> faults = new ArrayList<>();
  private final Set<String> unwrapped = new HashSet<>();

  /** The field names and list indexes down to the value being read. */
  private final Deque<Object> path = new ArrayDeque<>();

  /** Each patch that has been read, under its partly filled record. */
  private final IdentityHashMap<Object, Patch<?>> patches = new IdentityHashMap<>();

  private int objects;

  List<Fault> faults() {
    return faults;
  }

  /** The patch whose values are this very record, if there is one. */
  @Nullable Patch<?> patchOf(Object values) {
    return patches.get(values);
  }

  /** Whether this is the name of a component that does not appear in the JSON. */
  boolean isUnwrapped(String name) {
    return unwrapped.contains(name);
  }

  @Nullable Object bind(JsonNode node, Class<?> type, Class<?> item) {
    if (type == List.class && node.isArray() && node.size() > MAX_ITEMS) {
      fault("has too many entries");
      return null;
    }
    if (node.isObject() && ++objects > MAX_OBJECTS) {
      throw Refusal.invalid("", "holds more than " + MAX_OBJECTS + " objects");
    }
    Object value = convert(node, type, item);
    if (value == null) {
      fault("must be " + Scalars.describe(TypedId.plainType(type)));
    }
    return value;
  }

  private @Nullable Object convert(JsonNode node, Class<?> type, Class<?> item) {
    if (Scalars.isTextual(type)) {
      return node.isTextual() ? Scalars.parse(node.textValue(), type) : null;
    }
    if (type == boolean.class || type == Boolean.class) {
      return node.isBoolean() ? node.booleanValue() : null;
    }
    if (type == BigDecimal.class) {
      return number(node);
    }
    if (type == Integer.class) {
      BigDecimal number = number(node);
      return number != null && number.scale() == 0 && number.precision() <= 9
          ? number.intValue()
          : null;
    }
    if (type == List.class) {
      return node.isArray() ? list(node, item) : null;
    }
    if (TypedId.plainType(type) != type) {
      return typedId(node, Shape.of(type));
    }
    if (Patch.class.isAssignableFrom(type)) {
      return node.isObject() ? patch(node, Shape.of(type)) : null;
    }
    return node.isObject() ? object(node, Shape.of(type)) : null;
  }

  private Object patch(JsonNode node, Shape shape) {
    Shape.Field values = shape.fields().get(0);
    unwrapped.add(values.name());
    Set<String> named = node.properties().stream().map(Map.Entry::getKey).collect(toSet());
    var patch = (Patch<?>) shape.build(new Object[] {object(node, Shape.of(values.type())), named});
    patches.put(patch.values(), patch);
    return patch;
  }

  private @Nullable Object typedId(JsonNode node, Shape shape) {
    Shape.Field inside = shape.fields().get(0);
    unwrapped.add(inside.name());
    Object value = convert(node, inside.type(), Void.class);
    return value == null ? null : shape.build(new Object[] {value});
  }

  /** The size is checked before any arithmetic: 1e999999999 is short to send and slow to add. */
  private static @Nullable BigDecimal number(JsonNode node) {
    if (!node.isNumber()) {
      return null;
    }
    BigDecimal number = node.decimalValue();
    if (Math.abs((long) number.scale()) > 2 * MAX_DIGITS
        || number.precision() - number.scale() > MAX_DIGITS) {
      return null;
    }
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  private List<@Nullable Object> list(JsonNode array, Class<?> item) {
    var items = new ArrayList<@Nullable Object>(array.size());
    for (int i = 0; i < array.size(); i++) {
      path.addLast(i);
      items.add(bind(array.get(i), item, Void.class));
      path.removeLast();
    }
    return Collections.unmodifiableList(items);
  }

  private Object object(JsonNode node, Shape shape) {
    for (var property : node.properties()) {
      if (!shape.names().contains(property.getKey())) {
        path.addLast(Fault.safeToRepeat(property.getKey()));
        fault("is not a known field");
        path.removeLast();
      }
    }
    return fields(node, shape);
  }

  private Object fields(JsonNode node, Shape shape) {
    var values = new @Nullable Object[shape.fields().size()];
    for (int i = 0; i < values.length; i++) {
      Shape.Field field = shape.fields().get(i);
      JsonNode child = node.get(field.name());
      if (field.unwrapped()) {
        unwrapped.add(field.name());
        values[i] = fields(node, Shape.of(field.type()));
      } else if (child != null && !child.isNull()) {
        path.addLast(field.name());
        values[i] = bind(child, field.type(), field.item());
        path.removeLast();
      }
      if (values[i] == null && field.type() == boolean.class) {
        values[i] = false;
      }
    }
    return shape.build(values);
  }

  private void fault(String message) {
    if (faults.size() < Problem.MAX_FAULTS) {
      var field = new StringBuilder();
      for (Object step : path) {
        field.append(
            step instanceof Integer ? "[" + step + "]" : (field.isEmpty() ? "" : ".") + step);
      }
      faults.add(new Fault(field.toString(), message));
    }
  }
}
