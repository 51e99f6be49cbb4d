package org.casewell.policy;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the figures out of policy files, and refuses what it does not understand. */
final class TableReader {
  private final PolicyFiles files;
  private final boolean checksRanges;
  private final List<Setting<?>> settings;
  private final Map<String, Source> sources = new HashMap<>();

  TableReader(PolicyFiles files, List<Setting<?>> settings, boolean checksRanges) {
    this.checksRanges = checksRanges;
    this.files = files;
    this.settings = settings;
    for (YamlValue.Entry entry : entriesOf(PolicyFiles.SOURCES)) {
      YamlValue source = entry.value().withKeys("title", "asOf", "confirms");
      sources.put(
          entry.key().text(),
          new Source(
              source.get("title").text(),
              source.find("asOf").map(YamlValue::date).orElse(null),
              source.find("confirms").map(YamlValue::flag).orElse(true)));
    }
  }

  /** A file's figures by date. An agency's figure comes after a built-in one of the same date. */
  List<Figure<?>> figuresOf(String name) {
    var figures = new ArrayList<Figure<?>>();
    for (YamlValue.Entry entry : entriesOf(name)) {
      String key = entry.key().text();
      Setting<?> setting =
          settings.stream()
              .filter(known -> known.takes(key))
              .findFirst()
              .orElseThrow(() -> entry.key().fault("unknown setting '" + key + "'"));
      var dates = new HashSet<LocalDate>();
      for (YamlValue row : entry.value().items()) {
        Figure<?> figure = figure(key, setting, row, !name.equals(PolicyFiles.FEDERAL));
        if (!dates.add(figure.from())) {
          throw row.fault(key + " has two values from " + figure.from());
        }
        figures.add(figure);
      }
    }
    figures.sort(comparing(Figure::from));
    return figures;
  }

  private <T> Figure<T> figure(String key, Setting<T> setting, YamlValue row, boolean ofState) {
    YamlValue value = row.withKeys("from", "value", "source", "note").get("value");
    List<Source> cited = row.get("source").items().stream().map(this::source).toList();
    if (cited.isEmpty()) {
      throw row.fault("a figure needs a source");
    }
    return new Figure<>(
        key,
        setting,
        setting.reader().apply(value),
        value,
        row.get("from").date(),
        ofState,
        cited,
        row.find("note").map(YamlValue::text).orElse(null));
  }

  /** One word is a key of sources.yaml; several words are a citation written in place. */
  private Source source(YamlValue cited) {
    Source source = sources.get(cited.text());
    if (source != null) {
      return source;
    }
    if (cited.text().contains(" ")) {
      return new Source(cited.text(), null, true);
    }
    throw cited.fault(
        "unknown source '" + cited.text() + "'; add it to sources.yaml or write the citation out");
  }

  private List<YamlValue.Entry> entriesOf(String name) {
    return Stream.of(name, PolicyFiles.AGENCY + name)
        .flatMap(
            file ->
                YamlValue.parse(file, files.texts().getOrDefault(file, ""), checksRanges).stream())
        .flatMap(root -> root.entries().stream())
        .toList();
  }
}
