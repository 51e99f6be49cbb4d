package org.casewell.system.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.casewell.system.Suite;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program that was written against the libraries of a release still compiles and links. */
@SuppressWarnings("SameNameButDifferent") // The made-up libraries are versions of one another.
public class SignaturesIT {

  @ParameterizedTest
  @ValueSource(strings = {"eligibility-rules", "policy-tables", "events"})
  void aLibraryKeepsItsReleasedSignatures(String library) throws Exception {
    var today = new Signatures(classesOf(library), Function.identity());
    var released = new ReleasedList(library + ".signatures");

    assertThat(released.lines()).isNotEmpty();
    released.assertNoBreaks(today.breaksOf(released.lines()), today.lines());
  }

  @Test
  void eachKindOfBreakIsFound() {
    assertThat(breaksOf(Broken.class))
        .containsExactlyInAnyOrder(
            "lost: Bill extends java.io.Serializable",
            "lost: Bill has component 1 payee",
            "lost: Bill lines(): List<String>",
            "lost: Bill new(String, List<String>)",
            "lost: Bill payee(): String",
            "lost: Kind has constant PAID",
            "lost: Ledger can be extended",
            "lost: Ledger static LIMIT: int",
            "lost: Ledger post of 1 parameters takes null as number 1, String",
            "new demand: Ledger last(): String ! may be null",
            "new demand: Ledger post(String): void ! must handle java.io.IOException",
            "new demand: Rule can be extended ! must implement name()");
  }

  @Test
  void additionsAreNoBreak() {
    assertThat(breaksOf(Extended.class)).isEmpty();
  }

  private static List<String> breaksOf(Class<?> later) {
    return signaturesIn(later).breaksOf(signaturesIn(Released.class).lines());
  }

  private static Signatures signaturesIn(Class<?> release) {
    return new Signatures(
        List.of(release.getClasses()), line -> line.replace(TypeNames.of(release) + "$", ""));
  }

  private static List<Class<?>> classesOf(String library)
      throws IOException, ClassNotFoundException {
    Path folder = Suite.CHECKOUT.resolve("libraries/" + library + "/target/classes");
    var classes = new ArrayList<Class<?>>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (String file : files.map(path -> folder.relativize(path).toString()).toList()) {
        if (file.endsWith(".class")) {
          String name = file.replace(".class", "").replace(File.separatorChar, '.');
          classes.add(Class.forName(name, false, SignaturesIT.class.getClassLoader()));
        }
      }
    }
    return classes;
  }

  /** A made-up library as it was released. */
  public interface Released {
    record Bill(String payee, List<String> lines) implements Serializable {}

    enum Kind {
      OPEN,
      PAID
    }

    interface Rule {
      boolean allows(Bill bill);
    }

    class Ledger {
      public static final int LIMIT = 1;

      public void post(@Nullable String note) {}

      public String last() {
        return "";
      }
    }
  }

  /** The same library after changes that each break some caller. */
  public interface Broken {
    record Bill(String vendor, List<Integer> lines) {}

    enum Kind {
      OPEN
    }

    interface Rule {
      boolean allows(Bill bill);

      String name();
    }

    final class Ledger {
      public static final long LIMIT = 1;

      public void post(String note) throws IOException {}

      public @Nullable String last() {
        return null;
      }
    }
  }

  /** The same library after changes that break nobody. */
  public interface Extended {
    record Bill(String payee, List<String> lines, @Nullable String note) implements Serializable {
      public Bill(String payee, List<String> lines) {
        this(payee, lines, null);
      }
    }

    enum Kind {
      OPEN,
      PAID,
      VOID
    }

    interface Rule {
      default boolean allows(Bill bill) {
        return true;
      }
    }

    interface Auditor {
      void audit(Bill bill);
    }

    class Book {
      public String last() {
        return "";
      }
    }

    class Ledger extends Book {
      public static final int LIMIT = 1;

      public void post(@Nullable String note) {}
    }
  }
}
