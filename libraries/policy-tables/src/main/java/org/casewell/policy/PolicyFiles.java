package org.casewell.policy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * The text of one service's policy tables: the built-in files and an agency's own. Storing this
 * beside a decision is enough to make the decision again.
 *
 * @param texts by name, such as {@code states/PA.yaml} or {@code agency/states/PA.yaml}
 */
public record PolicyFiles(SortedMap<String, String> texts) {
  static final String AGENCY = "agency/";
  static final String SOURCES = "sources.yaml";
  static final String FEDERAL = "federal.yaml";

  private static final List<String> AREAS = List.of("eligibility", "payment");
  private static final long MAX_FILE_BYTES = 1 << 20;

  public PolicyFiles {
    texts = Collections.unmodifiableSortedMap(new TreeMap<>(texts));
  }

  static String fileOf(State state) {
    return "states/" + state + ".yaml";
  }

  /** The tables packaged under {@code policy/AREA/} beside the given class. */
  public static PolicyFiles builtIn(Class<?> owner, String area) {
    var texts = new TreeMap<String, String>();
    for (String name : names()) {
      try (InputStream in = owner.getResourceAsStream("/policy/" + area + "/" + name)) {
        if (in != null) {
          texts.put(name, read(name, in));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new PolicyFiles(texts);
  }

  /**
   * These tables with an agency's files from {@code directory/AREA} laid over them. A YAML file
   * that no service would read is refused: a misplaced override must not pass unnoticed.
   */
  public PolicyFiles withAgencyFiles(Path directory, String area) {
    if (!Files.isDirectory(directory)) {
      throw new BadPolicyException(directory.toString(), "the policy folder does not exist");
    }
    var all = new TreeMap<>(texts);
    try (Stream<Path> files = Files.walk(directory, 4, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String path = directory.relativize(file).toString().replace('\\', '/');
        boolean hidden = path.startsWith(".") || path.contains("/.");
        if (hidden || !path.matches("(?i).*\\.ya?ml(\\.txt)?")) {
          continue;
        }
        String[] parts = path.split("/", 2);
        if (parts.length < 2 || !AREAS.contains(parts[0]) || !names().contains(parts[1])) {
          throw new BadPolicyException(
              file.toString(), "not a policy file's name; " + expectedNames(area));
        }
        if (parts[0].equals(area)) {
          all.put(AGENCY + parts[1], read(file));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadPolicyException(directory.toString(), "cannot be read: " + e);
    }
    return new PolicyFiles(all);
  }

  /**
   * The same for a folder's files by their paths in it. Each takes the place of the agency's file
   * of that name.
   */
  public PolicyFiles withAgencyTexts(Map<String, String> files, String area) {
    var all = new TreeMap<>(texts);
    files.forEach(
        (path, text) -> {
          String name = path.startsWith(area + "/") ? path.substring(area.length() + 1) : path;
          if (!names().contains(name)) {
            throw new BadPolicyException("a name", expectedNames(area));
          }
          all.put(AGENCY + name, withPlainLineEnds(text.replace("\uFEFF", "")));
        });
    return new PolicyFiles(all);
  }

  /**
   * A warning when neither service finds a file to read in an agency's folder, as when a volume was
   * not mounted.
   */
  public static Optional<String> warningAbout(Path directory) {
    boolean hasFile =
        AREAS.stream()
            .anyMatch(
                area ->
                    names().stream()
                        .anyMatch(
                            name -> Files.isRegularFile(directory.resolve(area).resolve(name))));
    return hasFile
        ? Optional.empty()
        : Optional.of(
            "The policy folder "
                + directory
                + " (CASEWELL_POLICY_DIR) holds no policy file, so only the built-in tables apply. Files have names such as eligibility/states/PA.yaml and payment/states/MO.yaml.");
  }

  /** The names of the agency's own files, such as {@code states/PA.yaml}. */
  public List<String> agencyNames() {
    return texts.keySet().stream()
        .filter(name -> name.startsWith(AGENCY))
        .map(name -> name.substring(AGENCY.length()))
        .toList();
  }

  /** A hash of every file's name and text. */
  public String version() {
    try {
      var digest = MessageDigest.getInstance("SHA-256");
      texts.forEach((name, text) -> digest.update((name + '\0' + text + '\0').getBytes(UTF_8)));
      return HexFormat.of().formatHex(digest.digest(), 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<String> names() {
    return Stream.concat(
            Stream.of(SOURCES, FEDERAL), Arrays.stream(State.values()).map(PolicyFiles::fileOf))
        .toList();
  }

  private static String expectedNames(String area) {
    return "expected %1$s/federal.yaml, %1$s/sources.yaml or a state's file such as %1$s/states/PA.yaml"
        .formatted(area);
  }

  private static String read(Path file) throws IOException {
    if (Files.size(file) > MAX_FILE_BYTES) {
      throw new BadPolicyException(file.toString(), "is larger than 1 MB");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    }
  }

  private static String read(String name, InputStream in) throws IOException {
    var text = new StringWriter();
    try {
      new UnicodeReader(in).transferTo(text);
    } catch (CharacterCodingException e) {
      throw notUnicode(name);
    }
    if (text.toString().indexOf('\0') >= 0) {
      throw notUnicode(name);
    }
    return withPlainLineEnds(text.toString());
  }

  /** So that the version is the same whichever system saved the file. */
  private static String withPlainLineEnds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static BadPolicyException notUnicode(String name) {
    return new BadPolicyException(
        name, "is not UTF-8, or UTF-16 with a byte-order mark; save it as UTF-8");
  }
}
