package org.casewell.printing;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.fontbox.util.autodetect.FontFileFinder;

/**
 * Fonts for the characters that DejaVu Sans lacks, in the order in which they are tried. Their
 * files are mapped and not read, so they take no heap, and a glyph is read only to be printed.
 */
public final class FallbackFonts {
  public static final FallbackFonts NONE = new FallbackFonts(List.of(), List.of());

  private final List<Typeface> faces;
  private final List<String> problems;

  private FallbackFonts(List<Typeface> faces, List<String> problems) {
    this.faces = List.copyOf(faces);
    this.problems = List.copyOf(problems);
  }

  /** The fonts in a folder and the folders under it, in the order of their files' names. */
  public static FallbackFonts in(Path folder) {
    return read(new FontFileFinder().find(folder.toString()));
  }

  /** Upright fonts of regular weight come first, and among them those with the most glyphs. */
  public static FallbackFonts ofThisMachine() {
    FallbackFonts found = read(new FontFileFinder().find());
    return new FallbackFonts(
        found.faces.stream()
            .sorted(
                comparingInt(Typeface::distanceFromRegular)
                    .thenComparingInt(face -> -face.glyphCount()))
            .toList(),
        found.problems);
  }

  public FallbackFonts then(FallbackFonts others) {
    return new FallbackFonts(
        Stream.concat(faces.stream(), others.faces.stream()).toList(),
        Stream.concat(problems.stream(), others.problems.stream()).toList());
  }

  /** A sentence for each file that cannot be used, with its name and the cause. */
  public List<String> problems() {
    return problems;
  }

  List<Typeface> faces() {
    return faces;
  }

  private static FallbackFonts read(List<URI> files) {
    var faces = new ArrayList<Typeface>();
    var problems = new ArrayList<String>();
    for (Path file : files.stream().map(Path::of).sorted().toList()) {
      try (FileChannel channel = FileChannel.open(file)) {
        faces.addAll(
            Typeface.allIn(
                channel.map(
                    FileChannel.MapMode.READ_ONLY,
                    0,
                    Math.min(channel.size(), Integer.MAX_VALUE))));
      } catch (UnusableFont e) {
        problems.add(file + " " + e.getMessage() + ".");
      } catch (IOException e) {
        problems.add(file + " cannot be read.");
      }
    }
    return new FallbackFonts(faces, problems);
  }
}
