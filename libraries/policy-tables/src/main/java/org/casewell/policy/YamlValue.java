package org.casewell.policy;

import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A part of a policy file that knows its line, so that every refusal can name it. */
public final class YamlValue {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,12}(\\.\\d{1,6})?");
  private static final int MAX_NESTING = 12;

  private final String file;
  private final Node node;
  private final boolean checksRanges;

  private YamlValue(String file, Node node, boolean checksRanges) {
    this.file = file;
    this.node = node;
    this.checksRanges = checksRanges;
  }

  private YamlValue part(Node inner) {
    return new YamlValue(file, inner, checksRanges);
  }

  /** The file's content, or nothing when it holds only comments. */
  static Optional<YamlValue> parse(String file, String text, boolean checksRanges) {
    var options = new LoaderOptions();
    options.setNestingDepthLimit(MAX_NESTING);
    options.setMaxAliasesForCollections(0);
    try {
      return Optional.ofNullable(new Yaml(options).compose(new StringReader(text)))
          .map(root -> new YamlValue(file, root, checksRanges));
    } catch (MarkedYAMLException e) {
      throw new BadPolicyException(
          file, e.getProblemMark().getLine() + 1, "not valid YAML: " + e.getProblem());
    } catch (YAMLException e) {
      throw new BadPolicyException(file, "not valid YAML: " + e.getMessage());
    }
  }

  /** An error at this value's line, for the caller to throw. */
  public BadPolicyException fault(String cause) {
    return new BadPolicyException(file, node.getStartMark().getLine() + 1, cause);
  }

  boolean isAgencys() {
    return file.startsWith(PolicyFiles.AGENCY);
  }

  public boolean is(String word) {
    return node instanceof ScalarNode scalar && scalar.getValue().equalsIgnoreCase(word);
  }

  public String text() {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
      return scalar.getValue().strip();
    }
    throw fault("expected a single value");
  }

  /** A number of zero or more, read exactly. */
  public BigDecimal number() {
    if (!NUMBER.matcher(text()).matches()) {
      throw fault("expected a number such as 133 or 1250.50, found '" + text() + "'");
    }
    return new BigDecimal(text());
  }

  /** A number that must be in its range, unless these are {@link PolicyBook#stored} tables. */
  public BigDecimal number(Range range) {
    BigDecimal number = number();
    if (checksRanges && !range.holds(number)) {
      throw fault("expected " + range + ", found '" + text() + "'; check its unit");
    }
    return number;
  }

  /** A whole number that must always be within the bounds, and in new tables in the range too. */
  public int wholeNumber(int least, int most, Range range) {
    number(range);
    return wholeNumber(least, most);
  }

  public int wholeNumber(int least, int most) {
    if (text().matches("\\d{1,9}")) {
      int number = Integer.parseInt(text());
      if (number >= least && number <= most) {
        return number;
      }
    }
    throw fault(
        "expected a whole number from " + least + " to " + most + ", found '" + text() + "'");
  }

  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw fault("expected true or false, found '" + text() + "'");
    };
  }

  public LocalDate date() {
    try {
      return LocalDate.parse(text());
    } catch (DateTimeParseException e) {
      throw fault("expected a date such as 2026-03-01, found '" + text() + "'");
    }
  }

  public <E extends Enum<E>> E oneOf(Class<E> type) {
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> is(constant.name()))
        .findFirst()
        .orElseThrow(
            () -> fault("expected one of " + EnumSet.allOf(type) + ", found '" + text() + "'"));
  }

  /** The items of a list; a single value reads as a list of one. */
  public List<YamlValue> items() {
    return node instanceof SequenceNode sequence
        ? sequence.getValue().stream().map(this::part).toList()
        : List.of(this);
  }

  /** A key and what it holds. */
  public record Entry(YamlValue key, YamlValue value) {}

  /** The entries of a mapping, in the file's order. */
  public List<Entry> entries() {
    if (!(node instanceof MappingNode mapping)) {
      throw fault("expected 'name: value' entries");
    }
    var seen = new HashSet<String>();
    var entries = new ArrayList<Entry>();
    for (NodeTuple pair : mapping.getValue()) {
      var key = part(pair.getKeyNode());
      if (!seen.add(key.text())) {
        throw key.fault("'" + key.text() + "' is given twice");
      }
      entries.add(new Entry(key, part(pair.getValueNode())));
    }
    return entries;
  }

  /** This mapping, once it is known to have no keys but these. */
  public YamlValue withKeys(String... keys) {
    for (Entry entry : entries()) {
      if (!List.of(keys).contains(entry.key().text())) {
        throw entry
            .key()
            .fault("unknown key '" + entry.key().text() + "'; expected " + String.join(", ", keys));
      }
    }
    return this;
  }

  public Optional<YamlValue> find(String key) {
    return entries().stream()
        .filter(entry -> entry.key().text().equals(key))
        .map(Entry::value)
        .findFirst();
  }

  public YamlValue get(String key) {
    return find(key).orElseThrow(() -> fault("'" + key + "' is missing"));
  }

  /** The value as maps, lists, numbers, flags and text, for showing it as it was written. */
  public Object plain() {
    if (node instanceof MappingNode) {
      var map = new LinkedHashMap<String, Object>();
      entries().forEach(entry -> map.put(entry.key().text(), entry.value().plain()));
      return map;
    }
    if (node instanceof SequenceNode) {
      return items().stream().map(YamlValue::plain).toList();
    }
    if (is("true") || is("false")) {
      return flag();
    }
    return NUMBER.matcher(text()).matches() ? number() : text();
  }
}
