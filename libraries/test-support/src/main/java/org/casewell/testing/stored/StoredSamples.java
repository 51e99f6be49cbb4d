package org.casewell.testing.stored;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Holds stored records to their sample files, with no server. There is a file for each version of
 * each form, such as {@code closure.v1.json}.
 */
public final class StoredSamples {
  private static final String WRITE = "Run this test with -Dstored.write and commit the file.";
  private static final String UPGRADE =
      "Undo the change, or add an upgrade step to the form; see docs/stability.md.";

  private final Path folder;
  private final boolean writes;

  /** With {@code writes}, what is new is pinned. Nothing that is pinned is ever dropped. */
  public StoredSamples(Path folder, boolean writes) {
    this.folder = folder;
    this.writes = writes;
  }

  /** Checks all the forms of the module under test against its src/test/resources/stored. */
  public static void assertPinned(List<Form> forms) throws IOException {
    var samples =
        new StoredSamples(
            Path.of("src/test/resources/stored"), System.getProperty("stored.write") != null);
    List<String> faults = samples.faultsOf(forms);
    assertThat(faults).withFailMessage(() -> String.join("\n", faults)).isEmpty();
  }

  /** One line for each thing that is wrong, saying what to do about it. */
  public List<String> faultsOf(List<Form> forms) throws IOException {
    Files.createDirectories(folder);
    var faults = new ArrayList<String>();
    var expected = new HashSet<Path>();
    for (Form form : forms) {
      if (expected.contains(fileOf(form, 1))) {
        faults.add("Two forms are named " + form.name() + ". Give the new one another name.");
        continue;
      }
      var today = new Outline(form.type());
      for (int version = 1; version <= form.version(); version++) {
        Path file = fileOf(form, version);
        expected.add(file);
        (version == form.version() ? checkCurrent(form, today) : checkOld(form, today, version))
            .forEach(fault -> faults.add(file.getFileName() + ": " + fault));
      }
    }
    faults.addAll(orphans(expected));
    return faults;
  }

  private List<String> checkOld(Form form, Outline today, int version) throws IOException {
    Path file = fileOf(form, version);
    if (!Files.exists(file)) {
      return List.of("is missing. Restore it: rows of this version may still be stored.");
    }
    return new SampleReading(form, today)
        .faultsOf(Pin.read(file), version).stream()
            .map(fault -> "after the upgrade steps, " + fault + ". Mend the steps.")
            .toList();
  }

  private List<String> checkCurrent(Form form, Outline today) throws IOException {
    Path file = fileOf(form, form.version());
    Pin pin = Files.exists(file) ? Pin.read(file) : new Pin(new TreeMap<>(), List.of());
    var reading = new SampleReading(form, today);
    List<String> breaks = breaksOf(pin, today);
    if (breaks.isEmpty()) {
      breaks = reading.faultsOf(pin, form.version());
    }
    if (!breaks.isEmpty()) {
      return breaks.stream().map(fault -> fault + ". " + UPGRADE).toList();
    }
    if (pin.fields().equals(today.fields) && !pin.samples().isEmpty()) {
      return List.of();
    }
    if (!writes) {
      return List.of(
          (pin.samples().isEmpty() ? "has no sample. " : "lacks a new field or code. ") + WRITE);
    }
    List<ObjectNode> samples = new ArrayList<>(pin.samples());
    if (samples.isEmpty() || !pin.fields().keySet().equals(today.fields.keySet())) {
      samples.add(reading.rewritten(today.example));
    }
    new Pin(today.fields, samples).write(file);
    return List.of();
  }

  private static List<String> breaksOf(Pin pin, Outline today) {
    var breaks = new ArrayList<String>();
    pin.fields()
        .forEach(
            (path, pinned) -> {
              Field field = today.fields.get(path);
              (field == null ? Stream.of("is gone") : field.breaksOf(pinned))
                  .forEach(change -> breaks.add(path + " " + change));
            });
    return breaks;
  }

  private List<String> orphans(Set<Path> expected) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".json") && !expected.contains(file))
          .sorted()
          .map(
              file ->
                  file.getFileName()
                      + ": no form has this name and version. Restore the form's name and its upgrade steps.")
          .toList();
    }
  }

  private Path fileOf(Form form, int version) {
    return folder.resolve(form.name() + ".v" + version + ".json");
  }
}
