package org.casewell.system.scope;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.casewell.system.Database;
import org.casewell.system.Suite;

/**
 * The ids, numbers and names of all that is in neither a state nor a county, read from the
 * databases.
 */
final class OutsideRecords {

  private static final Pattern WORD = Pattern.compile("[\\w-]+");

  /**
   * Every table whose rows have an id and belong to a record, found by the column that names the
   * record.
   */
  private static final String TABLES_WITH =
      """
      select table_name from information_schema.columns
      where table_schema = 'public' and (column_name = ? or column_name = 'id' and data_type = 'uuid')
      group by 1 having count(*) = 2
      """;

  private final Set<String> words = new HashSet<>();

  OutsideRecords(Suite suite, String state, String county, String... names) {
    var eligibility = new Database(suite, "eligibility");
    String inside =
        "(select id from case_file where state = '%s' or lower(county) = lower('%s'))"
            .formatted(state, county);
    add(
        eligibility.texts(
            "select unnest(array[id::text, case_number]) from case_file where id not in "
                + inside));
    add(
        eligibility.texts(
            "select unnest(array[id::text, state_id]) from person where id not in (select person_id from case_member where case_id in "
                + inside
                + ")"));
    for (String table : eligibility.texts(TABLES_WITH, "case_id")) {
      add(eligibility.texts("select id from " + table + " where case_id not in " + inside));
    }

    var payment = new Database(suite, "payment");
    String children =
        "(select dcn from child where lower(county) <> lower('%s'))".formatted(county);
    add(payment.texts(children));
    for (String table : payment.texts(TABLES_WITH, "dcn")) {
      add(payment.texts("select id from " + table + " where dcn in " + children));
    }

    add(
        new Database(suite, "notice")
            .texts(
                "select id from notice where coalesce(case_id, payment_id)::text = any(?)",
                (Object) words.toArray(String[]::new)));
    add(List.of(names));
  }

  /** What an answer tells of those records, beyond what its request had in it. */
  List<String> toldBy(String answer, String request) {
    List<String> asked = wordsOf(request);
    return wordsOf(answer).stream()
        .filter(word -> words.contains(word) && !asked.contains(word))
        .distinct()
        .toList();
  }

  private void add(List<String> found) {
    found.forEach(word -> words.add(word.toLowerCase(Locale.ROOT)));
  }

  private static List<String> wordsOf(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
  }
}
