package org.casewell.platform.ids;

import com.fasterxml.jackson.annotation.JsonValue;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks inside typed ids and codes. One is a record with a single component that is marked
 * {@code @JsonValue}, and it stands for that component in requests, answers and query arguments.
 */
public final class TypedId {
  private static final ClassValue<Optional<TypedId>> TYPES =
      new ClassValue<>() {
        @Override
        protected Optional<TypedId> computeValue(Class<?> type) {
          RecordComponent[] components = type.getRecordComponents();
          return components != null
                  && components.length == 1
                  && components[0].getAccessor().isAnnotationPresent(JsonValue.class)
              ? Optional.of(new TypedId(components[0]))
              : Optional.empty();
        }
      };

  private final Method accessor;

  private TypedId(RecordComponent component) {
    accessor = component.getAccessor();
    accessor.setAccessible(true);
  }

  /** The type that a typed id stands for. Any other type stands for itself. */
  public static Class<?> plainType(Class<?> type) {
    return TYPES.get(type).<Class<?>>map(id -> id.accessor.getReturnType()).orElse(type);
  }

  /** The value inside a typed id. Any other value is returned as it is. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    return value instanceof Record
        ? TYPES.get(value.getClass()).map(id -> id.read(value)).orElse(value)
        : value;
  }

  private Object read(Object id) {
    try {
      return accessor.invoke(id);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
