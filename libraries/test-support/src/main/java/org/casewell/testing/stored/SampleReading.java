package org.casewell.testing.stored;

import static org.casewell.testing.stored.Json.MAPPER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Reads a form's samples with today's record, and says what does not come through whole. */
final class SampleReading {
  private final Form form;
  private final Outline today;

  SampleReading(Form form, Outline today) {
    this.form = form;
    this.today = today;
  }

  List<String> faultsOf(Pin pin, int version) {
    return Stream.concat(pin.samples().stream(), withDroppedCodes(pin))
        .flatMap(sample -> faultsOf(sample, version))
        .distinct()
        .toList();
  }

  /** The JSON that today's record writes after reading this. */
  ObjectNode rewritten(ObjectNode json) throws IOException {
    return (ObjectNode)
        MAPPER.readTree(MAPPER.writeValueAsString(MAPPER.treeToValue(json, form.type())));
  }

  private Stream<String> faultsOf(ObjectNode sample, int version) {
    try {
      ObjectNode upgraded = sample.deepCopy();
      form.upgrade().accept(upgraded, version);
      ObjectNode rewritten = rewritten(upgraded);
      return Stream.concat(lostValues("", upgraded, rewritten), missingValues(upgraded, rewritten));
    } catch (IOException | RuntimeException e) {
      return Stream.of("cannot be read: " + e.getMessage());
    }
  }

  /**
   * A sample holds one constant of an enum. These copies hold each that an upgrade must replace.
   */
  private Stream<ObjectNode> withDroppedCodes(Pin pin) {
    return pin.fields().entrySet().stream()
        .filter(field -> field.getValue().kind().equals(Field.CODE))
        .flatMap(
            field ->
                field.getValue().codes().stream()
                    .filter(code -> !isStillKnown(field.getKey(), code))
                    .flatMap(
                        code ->
                            pin.samples().stream()
                                .map(sample -> withCode(sample, field.getKey(), code))));
  }

  private boolean isStillKnown(String path, String code) {
    Field field = today.fields.get(path);
    return field != null && field.codes().contains(code);
  }

  private static ObjectNode withCode(ObjectNode sample, String path, String code) {
    ObjectNode copy = sample.deepCopy();
    Place.allOf(copy, path).filter(place -> !place.isEmpty()).toList().forEach(at -> at.set(code));
    return copy;
  }

  private static Stream<String> lostValues(String path, JsonNode stored, JsonNode read) {
    if (stored.isContainerNode() && stored.getNodeType() == read.getNodeType()) {
      return Place.keysOf(stored)
          .flatMap(
              key ->
                  lostValues(
                      path + "/" + key,
                      new Place(stored, key).value(),
                      new Place(read, key).value()));
    }
    boolean kept =
        (stored.isNumber() && read.isNumber())
            ? stored.decimalValue().compareTo(read.decimalValue()) == 0
            : stored.isNull() || stored.equals(read);
    return kept ? Stream.empty() : Stream.of(path + " loses its stored value");
  }

  /** Fields that may not be null and are, and whole numbers that would silently read as zero. */
  private Stream<String> missingValues(ObjectNode stored, ObjectNode read) {
    return today.fields.entrySet().stream()
        .filter(field -> !field.getValue().optional())
        .filter(
            field ->
                Place.allOf(isWholeNumber(field.getValue()) ? stored : read, field.getKey())
                    .anyMatch(Place::isEmpty))
        .map(field -> field.getKey() + " is not nullable, and stored rows have no value for it");
  }

  private static boolean isWholeNumber(Field field) {
    return field.kind().equals(Scalar.INTEGER.label()) || field.kind().equals(Scalar.LONG.label());
  }
}
