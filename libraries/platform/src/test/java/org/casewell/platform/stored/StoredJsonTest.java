package org.casewell.platform.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredJsonTest {
  @Stored(
      value = "bill",
      upgrades = {SumBecomesTotal.class, TotalBecomesAmount.class})
  record Bill(BigDecimal amount) {}

  static class SumBecomesTotal implements Upgrade {
    @Override
    public void apply(ObjectNode json) {
      json.set("total", json.remove("sum"));
    }
  }

  static class TotalBecomesAmount implements Upgrade {
    @Override
    public void apply(ObjectNode json) {
      json.set("amount", json.remove("total"));
    }
  }

  @Stored("note")
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Note(@Nullable String text) {}

  @Stored("signed-note")
  record SignedNote(@JsonUnwrapped Note note, String by) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record FromALibrary(@Nullable String language) {}

  private static final Bill BILL = new Bill(new BigDecimal("12345678901234567.50"));
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .registerModule(new JavaTimeModule())
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);

  private final StoredJson json =
      new StoredJson(
          MAPPER,
          List.of(
              () ->
                  List.of(
                      StoredForm.of(
                          "library", FromALibrary.class, old -> old.put("language", "en")))));

  @Test
  void versionOneHasNoMark() {
    assertThat(json.write(new Note("Call"))).isEqualTo("{\"text\":\"Call\"}");
    assertThat(json.read("{\"text\":\"Call\"}", Note.class)).isEqualTo(new Note("Call"));
  }

  @Test
  void aLaterVersionIsMarkedInStorageAndNotForClients() {
    assertThat(json.write(BILL)).isEqualTo("{\"@\":3,\"amount\":12345678901234567.50}");
    assertThat(new ApiJson(MAPPER).write(BILL)).isEqualTo("{\"amount\":12345678901234567.50}");
  }

  @Test
  void eachItemOfAListTakesTheStepsAfterItsOwnVersionAndKeepsItsCents() {
    String stored =
        """
        [{"sum": 12345678901234567.50}, {"@": 2, "total": 12345678901234567.50},
         {"@": 3, "amount": 12345678901234567.50}, {"sum": 12345678901234567.50}]
        """;

    assertThat(json.readList(stored, Bill.class)).containsExactly(BILL, BILL, BILL, BILL);
    assertThat(json.readList(json.write(List.of(BILL, BILL)), Bill.class))
        .containsExactly(BILL, BILL);
  }

  @Test
  void aNewerVersionIsRefused() {
    assertThatThrownBy(() -> json.read("{\"@\":2,\"text\":\"Call\"}", Note.class))
        .hasMessageStartingWith(
            "A stored note has version 2, and this release reads up to version 1.");
  }

  @Test
  void aRecordWithNoFormIsNeitherWrittenNorRead() {
    record Unmarked(String text) {}

    assertThatThrownBy(() -> json.write(List.of(new Unmarked("Call"))))
        .hasMessageContaining("Unmarked has no stored form. Mark it @Stored");
    assertThatThrownBy(() -> json.read("{}", Unmarked.class))
        .hasMessageContaining("has no stored form");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[{\"@\":0}]", "[{\"@\":\"2\"}]", "[{\"text\":\"Call\"}", "{}", "[1]"})
  void damagedJsonIsRefused(String stored) {
    assertThatThrownBy(() -> json.readList(stored, Note.class))
        .isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void aLibraryRecordTakesItsStepsFromTheServiceEvenWithNoFields() {
    var empty = new FromALibrary(null);

    assertThat(json.write(empty)).isEqualTo("{\"@\":2}");
    assertThat(json.readList("[{}, {\"@\":2}]", FromALibrary.class))
        .containsExactly(new FromALibrary("en"), empty);
  }

  @Test
  void unwrappedRecordsAndPlainValuesComeBack() {
    var signed = List.of(new SignedNote(new Note("Call"), "kim"));
    var days = List.of(LocalDate.of(2026, 6, 15));

    assertThat(json.readList(json.write(signed), SignedNote.class)).isEqualTo(signed);
    assertThat(json.write(days)).isEqualTo("[\"2026-06-15\"]");
    assertThat(json.readList(json.write(days), LocalDate.class)).isEqualTo(days);
  }
}
