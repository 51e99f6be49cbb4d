package org.casewell.platform.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import jakarta.inject.Singleton;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Problem;
import org.casewell.platform.problem.Refusal;

/** Turns JSON into a valid request record, or into a 400 that lists every fault. */
@Singleton
public class JsonBodies {
  public static final int MAX_BYTES = 1 << 20;
  static final int MAX_NESTING = 20;

  private static final JsonMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_NESTING)
                          .maxTokenCount(100_000)
                          .maxNumberLength(100)
                          .maxNameLength(1000)
                          .build())
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .build())
          .enable(
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
          .build();

  private final Validator validator;

  JsonBodies(Validator validator) {
    this.validator = validator;
  }

  public static Refusal tooLarge() {
    return Refusal.tooLarge("A JSON request may be 1 MB at most.");
  }

  public <T> T read(byte[] json, Class<T> type) {
    return bind(parse(json), type);
  }

  public <T> T read(Lines.Line line, Class<T> type) {
    String text = line.text();
    if (text == null) {
      throw tooLarge();
    }
    if (text.indexOf('\uFFFD') >= 0 || text.indexOf('\0') >= 0) {
      throw Refusal.invalid("", "is not UTF-8; save the file as UTF-8");
    }
    return read(text.getBytes(UTF_8), type);
  }

  /** An empty body reads as an empty object. */
  static JsonNode parse(byte[] json) {
    try {
      JsonNode tree = JSON.readTree(json);
      return tree.isMissingNode() ? JSON.createObjectNode() : tree;
    } catch (StreamConstraintsException | NumberFormatException e) {
      throw Refusal.invalid(
          "",
          "is nested more than "
              + MAX_NESTING
              + " deep, has over 100,000 names and values, or has an overlong one");
    } catch (IOException e) {
      throw Refusal.invalid("", whyUnreadable(e));
    }
  }

  /** The parser's own message quotes the input, so only its kind and place are passed on. */
  private static String whyUnreadable(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    String why =
        message.startsWith("Duplicate field")
            ? "gives a field twice"
            : message.contains("UTF-") ? "is not UTF-8" : "is not valid JSON";
    JsonLocation at = failure instanceof JsonProcessingException json ? json.getLocation() : null;
    return at == null ? why : why + " at line " + at.getLineNr() + ", column " + at.getColumnNr();
  }

  /** The same bytes for the same content, whatever its spacing and order of fields. */
  static byte[] canonical(JsonNode tree) {
    try {
      return JSON.writeValueAsBytes(tree);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public <T> T bind(JsonNode tree, Class<T> type) {
    var binder = new Binder();
    Object request = binder.bind(tree, type, Void.class);
    var faults = new ArrayList<>(binder.faults());
    if (request != null && faults.size() < Problem.MAX_FAULTS) {
      faults.addAll(violations(request, binder));
    }
    Refusal.unlessEmpty(faults);
    return requireNonNull(type.cast(request));
  }

  /** What is wrong with a record that was put together after the body was read. */
  public List<Fault> faultsOf(Record whole) {
    return violations(whole, new Binder());
  }

  /** Constraint violations, except on values that are null only because they could not be read. */
  private List<Fault> violations(Object request, Binder binder) {
    Set<ConstraintViolation<Object>> violations = validator.validate(request);
    if (violations.isEmpty()) {
      return List.of();
    }
    Set<String> unread = binder.faults().stream().map(Fault::field).collect(toSet());
    return violations.stream()
        .filter(violation -> !isBeyondItsPatch(violation, binder))
        .map(
            violation ->
                new Fault(
                    fieldOf(violation, binder),
                    violation.getInvalidValue() == null ? "is required" : violation.getMessage()))
        .filter(fault -> !unread.contains(fault.field()))
        .sorted(comparing(Fault::field).thenComparing(Fault::message))
        .toList();
  }

  /** A patch does not answer for a field that it leaves out, or for a rule on its whole record. */
  private static boolean isBeyondItsPatch(ConstraintViolation<?> violation, Binder binder) {
    Patch<?> patch = binder.patchOf(violation.getLeafBean());
    if (patch == null) {
      return false;
    }
    String field = fieldOf(violation, binder).replaceAll(".*\\.|\\[\\d+]$", "");
    return !patch.named().contains(field) || patch.values().equals(violation.getInvalidValue());
  }

  private static String fieldOf(ConstraintViolation<?> violation, Binder binder) {
    return Arrays.stream(violation.getPropertyPath().toString().split("\\."))
        .filter(name -> !binder.isUnwrapped(name) && !name.startsWith("<"))
        .collect(joining("."));
  }
}
