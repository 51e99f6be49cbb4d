package org.casewell.system;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** One service's database, read without any of the service's code. */
public record Database(Suite suite, String name) {

  public static final List<String> SERVICES = List.of("eligibility", "payment", "notice");

  /** The first column of every row. */
  public List<String> texts(String query, Object... arguments) {
    try (Connection connection = suite.database(name);
        PreparedStatement statement = connection.prepareStatement(query)) {
      for (int i = 0; i < arguments.length; i++) {
        statement.setObject(i + 1, arguments[i]);
      }
      var texts = new ArrayList<String>();
      if (statement.execute()) {
        for (ResultSet rows = statement.getResultSet(); rows.next(); ) {
          texts.add(rows.getString(1));
        }
      }
      return texts;
    } catch (IOException | SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  public void run(String statements) {
    texts(statements);
  }

  public List<String> tables() {
    return texts("select tablename from pg_tables where schemaname = 'public' order by 1");
  }
}
