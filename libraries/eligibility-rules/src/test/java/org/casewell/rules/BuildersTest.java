package org.casewell.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.Engagement;
import org.casewell.rules.facts.EngagementMonth;
import org.casewell.rules.facts.Immigration;
import org.casewell.rules.facts.Income;
import org.casewell.rules.facts.Person;
import org.casewell.rules.facts.Resource;
import org.casewell.rules.facts.Review;
import org.casewell.rules.facts.SsiHistory;
import org.casewell.rules.food.Expenses;
import org.casewell.rules.food.FoodApplication;
import org.casewell.rules.food.FoodDetermination;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A field that is added to one of these records must reach its builder, or copies would lose it.
 */
class BuildersTest {
  static final List<Class<?>> FACTS =
      List.of(
          Application.class,
          Engagement.class,
          EngagementMonth.class,
          Expenses.class,
          FoodApplication.class,
          Immigration.class,
          Income.class,
          Person.class,
          Resource.class,
          Review.class,
          SsiHistory.class);

  private static final ObjectMapper JSON = new ObjectMapper().registerModule(new JavaTimeModule());

  @ParameterizedTest
  @FieldSource("FACTS")
  @ValueSource(classes = {PersonResult.class, FoodDetermination.class})
  void eachFieldIsSetAloneAndSurvivesACopy(Class<?> type) throws ReflectiveOperationException {
    RecordComponent[] fields = type.getRecordComponents();
    for (int i = 0; i < fields.length; i++) {
      Object[] values = valuesOf(type, 0);
      Object builder = call(create(type, values), "toBuilder");
      values[i] = valueOf(fields[i].getType(), 1);
      Object expected = create(type, values);

      builder
          .getClass()
          .getMethod(fields[i].getName(), fields[i].getType())
          .invoke(builder, values[i]);

      assertThat(call(builder, "build")).as(fields[i].getName()).isEqualTo(expected);
      assertThat(call(call(expected, "toBuilder"), "build")).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @FieldSource("FACTS")
  void aNewBuilderGivesWhatARequestWithOnlyTheRequiredFieldsGives(Class<?> type)
      throws ReflectiveOperationException {
    Method start =
        Arrays.stream(type.getMethods())
            .filter(method -> method.getName().equals("builder"))
            .findFirst()
            .orElseThrow();
    Object[] arguments = new Object[start.getParameterCount()];
    Map<String, Object> request = new HashMap<>();
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = valueOf(start.getParameterTypes()[i], 0);
      request.put(start.getParameters()[i].getName(), arguments[i]);
    }

    assertThat(call(start.invoke(null, arguments), "build"))
        .isEqualTo(JSON.convertValue(request, type));
  }

  /** One of two different values of a type, chosen by 0 or 1. */
  private static Object valueOf(Class<?> type, int which) throws ReflectiveOperationException {
    if (type.isRecord()) {
      return create(type, valuesOf(type, which));
    }
    if (type.isEnum()) {
      return type.getEnumConstants()[which];
    }
    return Map.of(
            boolean.class,
            which == 1,
            Boolean.class,
            which == 1,
            int.class,
            which,
            Integer.class,
            which,
            String.class,
            "text " + which,
            BigDecimal.class,
            BigDecimal.valueOf(which),
            LocalDate.class,
            LocalDate.of(2026, 1 + which, 1),
            YearMonth.class,
            YearMonth.of(2026, 1 + which),
            List.class,
            Collections.nCopies(which, "item"))
        .get(type);
  }

  private static Object[] valuesOf(Class<?> type, int which) throws ReflectiveOperationException {
    RecordComponent[] fields = type.getRecordComponents();
    Object[] values = new Object[fields.length];
    for (int i = 0; i < fields.length; i++) {
      values[i] = valueOf(fields[i].getType(), which);
    }
    return values;
  }

  private static Object create(Class<?> type, Object[] values) throws ReflectiveOperationException {
    Class<?>[] parameters =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    return type.getConstructor(parameters).newInstance(values);
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
