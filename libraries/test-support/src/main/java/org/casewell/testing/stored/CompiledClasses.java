package org.casewell.testing.stored;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds classes among the main classes of the module under test. */
public final class CompiledClasses {
  private static final Path FOLDER = Path.of("target/classes");
  private static final String SUFFIX = ".class";

  private CompiledClasses() {}

  /** Loads only the classes whose files name the annotation, which keeps the search quick. */
  public static List<Class<?>> annotatedWith(Class<? extends Annotation> annotation)
      throws IOException, ClassNotFoundException {
    var found = new ArrayList<Class<?>>();
    try (Stream<Path> files = Files.walk(FOLDER)) {
      for (Path file : files.filter(path -> path.toString().endsWith(SUFFIX)).toList()) {
        if (Files.readString(file, ISO_8859_1).contains(annotation.descriptorString())) {
          found.add(Class.forName(nameOf(file), false, annotation.getClassLoader()));
        }
      }
    }
    return found.stream().filter(type -> type.isAnnotationPresent(annotation)).toList();
  }

  private static String nameOf(Path file) {
    return FOLDER.relativize(file).toString().replace(SUFFIX, "").replace(File.separatorChar, '.');
  }
}
