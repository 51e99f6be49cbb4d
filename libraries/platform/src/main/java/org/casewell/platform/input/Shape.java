package org.casewell.platform.input;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a request record, looked up once. */
record Shape(Constructor<?> constructor, List<Field> fields, Set<String> names) {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return inspect(type);
        }
      };

  /**
   * One component of the record.
   *
   * @param item the type of a list's items
   * @param unwrapped whether its own fields stand beside the others in the JSON
   */
  record Field(String name, Class<?> type, Class<?> item, boolean unwrapped) {}

  static Shape of(Class<?> type) {
    return SHAPES.get(type);
  }

  private static Shape inspect(Class<?> type) {
    var fields = new ArrayList<Field>();
    var names = new HashSet<String>();
    for (RecordComponent component : type.getRecordComponents()) {
      boolean unwrapped = component.getAccessor().isAnnotationPresent(JsonUnwrapped.class);
      Class<?> item =
          component.getGenericType() instanceof ParameterizedType list
              ? (Class<?>) list.getActualTypeArguments()[0]
              : Void.class;
      fields.add(new Field(component.getName(), component.getType(), item, unwrapped));
      names.addAll(unwrapped ? of(component.getType()).names() : Set.of(component.getName()));
    }
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(fields.stream().map(Field::type).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return new Shape(constructor, List.copyOf(fields), names);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  Object build(@Nullable Object[] values) {
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
