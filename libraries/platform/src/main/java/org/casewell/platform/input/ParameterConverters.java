package org.casewell.platform.input;

import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.UUID;
import java.util.function.Function;
import org.casewell.platform.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** A bad query parameter is a 400 that names it; a path that names nothing is a 404. */
@Provider
public class ParameterConverters implements ParamConverterProvider {

  @Override
  public <T> @Nullable ParamConverter<T> getConverter(
      Class<T> type, Type generic, Annotation[] annotations) {
    if (!Scalars.isTextual(type) && type != Integer.class && type != Boolean.class) {
      return null;
    }
    for (Annotation annotation : annotations) {
      if (annotation instanceof QueryParam query) {
        return converter(text -> Scalars.read(query.value(), text, type));
      }
      if (annotation instanceof PathParam path) {
        return converter(text -> segment(path.value(), text, type));
      }
    }
    return null;
  }

  private static <T> T segment(String name, String text, Class<T> type) {
    if (type == UUID.class && Scalars.parse(text, type) == null) {
      throw Refusal.notFound("record");
    }
    return Scalars.read(name, text, type);
  }

  private static <T> ParamConverter<T> converter(Function<String, T> read) {
    return new ParamConverter<>() {
      @Override
      public T fromString(String text) {
        return read.apply(text);
      }

      @Override
      public String toString(T value) {
        return value.toString();
      }
    };
  }
}
