package org.casewell.platform.stored;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.casewell.testing.stored.Form;
import org.casewell.testing.stored.StoredSamples;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changes a pinned record in each way that loses stored data, and expects the check to say so. */
@SuppressWarnings("UnusedVariable") // The records are read by reflection.
class StoredSamplesTest {
  enum Status {
    OPEN,
    SHUT
  }

  enum NewStatus {
    OPEN,
    WITHDRAWN
  }

  record Party(String ref, @Nullable LocalDate born) {}

  record Appeal<P, S>(UUID id, List<P> parties, S status) {}

  record Pinned(Appeal<Party, Status> appeal) {}

  record NewCodes(Appeal<Party, NewStatus> appeal) {}

  @TempDir Path folder;

  @BeforeEach
  void pinTheFirstVersion() throws IOException {
    assertThat(write(appeal(Pinned.class))).isEmpty();
  }

  @Test
  void renamingClassesAndTypingAnIdChangeNothing() throws IOException {
    record AppealId(@JsonValue UUID value) {}
    record Hearing(AppealId id, List<Party> parties, Status status) {}
    record Renamed(Hearing appeal) {}

    assertThat(check(appeal(Renamed.class))).isEmpty();
  }

  @Test
  void aRenamedNestedFieldFailsEvenWhenWriting() throws IOException {
    record Named(String name, @Nullable LocalDate born) {}
    record Changed(Appeal<Named, Status> appeal) {}

    assertThat(write(appeal(Changed.class)))
        .containsExactly(
            "appeal.v1.json: /appeal/parties/*/ref is gone. Undo the change, or add an upgrade step to the form; see docs/stability.md.");
  }

  @Test
  void anotherTypeAndALostNullBothFail() throws IOException {
    record Retyped(UUID ref, LocalDate born) {}
    record Changed(Appeal<Retyped, Status> appeal) {}

    assertThat(check(appeal(Changed.class)))
        .satisfiesExactly(
            fault -> assertThat(fault).contains("born is no longer nullable"),
            fault -> assertThat(fault).contains("ref was text and is now uuid"));
  }

  @Test
  void aLostCodeFailsUntilAStepReplacesIt() throws IOException {
    Upgrade forgetful = json -> {};
    Upgrade sound =
        json -> {
          ObjectNode appeal = json.withObjectProperty("appeal");
          if (appeal.path("status").asText().equals("SHUT")) {
            appeal.put("status", "WITHDRAWN");
          }
        };

    assertFault(check(appeal(NewCodes.class)), "status has lost the code SHUT");
    assertFault(
        write(appeal(NewCodes.class, forgetful)), "after the upgrade steps, cannot be read");
    assertThat(check(appeal(NewCodes.class, sound))).isEmpty();
    assertFault(check(appeal(Pinned.class)), "appeal.v2.json: no form has this name and version");
  }

  @Test
  void aStepThatLeavesAValueBehindFails() throws IOException {
    record Changed(@Nullable Appeal<Party, Status> hearing) {}

    assertFault(write(appeal(Changed.class, json -> {})), "/appeal loses its stored value");
    assertThat(check(appeal(Changed.class, json -> json.set("hearing", json.remove("appeal")))))
        .isEmpty();
  }

  @Test
  void aNewFieldNeedsAValueForStoredRows() throws IOException {
    record WithText(Appeal<Party, Status> appeal, String officer) {}
    record WithNumber(Appeal<Party, Status> appeal, int days) {}

    assertFault(write(appeal(WithText.class)), "/officer is not nullable");
    assertFault(write(appeal(WithNumber.class)), "/days is not nullable");
  }

  @Test
  void aNewNullableFieldNeedsOnlyPinningAndIsThenHeld() throws IOException {
    record Changed(Appeal<Party, Status> appeal, @Nullable String officer) {}

    assertFault(check(appeal(Changed.class)), "lacks a new field or code");
    assertThat(write(appeal(Changed.class))).isEmpty();
    assertThat(check(appeal(Changed.class))).isEmpty();
    assertFault(check(appeal(Pinned.class)), "/officer is gone");
  }

  @Test
  void aNewFormNeedsASampleAndANameOfItsOwn() throws IOException {
    assertFault(
        check(appeal(Pinned.class), StoredForm.of("party", Party.class)),
        "party.v1.json: has no sample. Run this test with -Dstored.write");
    assertFault(check(appeal(Pinned.class), appeal(Party.class)), "Two forms are named appeal");
  }

  private static StoredForm appeal(Class<?> type, Upgrade... steps) {
    return StoredForm.of("appeal", type, steps);
  }

  private List<String> check(StoredForm... forms) throws IOException {
    return faultsOf(false, forms);
  }

  private List<String> write(StoredForm... forms) throws IOException {
    return faultsOf(true, forms);
  }

  private List<String> faultsOf(boolean writes, StoredForm... forms) throws IOException {
    return new StoredSamples(folder, writes)
        .faultsOf(
            Arrays.stream(forms)
                .map(form -> new Form(form.name(), form.type(), form.version(), form::upgrade))
                .toList());
  }

  private static void assertFault(List<String> faults, String text) {
    assertThat(faults).singleElement().asString().contains(text);
  }
}
