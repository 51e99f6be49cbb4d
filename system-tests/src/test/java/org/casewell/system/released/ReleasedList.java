package org.casewell.system.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.casewell.system.Suite;

/** A file of contracts/released. It has a line for each thing that a release has promised. */
public final class ReleasedList {
  /** Set only when a release is cut, since what is listed can never be taken back. */
  private static final boolean RELEASING = System.getProperty("release.write") != null;

  private final Path file;

  public ReleasedList(String name) {
    file = Suite.CHECKOUT.resolve("contracts/released/" + name + ".txt");
  }

  List<String> lines() throws IOException {
    return Files.readAllLines(file);
  }

  /** Fails unless today's promises include each released one. */
  public void assertKeptBy(Set<String> today) throws IOException {
    assertNoBreaks(lines().stream().filter(line -> !today.contains(line)).toList(), today);
  }

  /** With no breaks and -Drelease.write, today's promises become the released ones. */
  void assertNoBreaks(List<String> breaks, Set<String> today) throws IOException {
    assertThat(breaks)
        .as("Broken promises of %s. Undo the change; see docs/stability.md", file.getFileName())
        .isEmpty();
    if (RELEASING) {
      Files.write(file, new TreeSet<>(today));
    }
  }
}
