package org.casewell.stack;

import static java.util.Objects.requireNonNull;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** PostgreSQL refuses to run as root. This finds a way to run it as someone else. */
public final class Unprivileged {
  private static final List<String> USER_NAMESPACE = List.of("unshare", "--user");

  private Unprivileged() {}

  /**
   * What to put before a command that works in {@code home}. A user namespace leaves the files
   * root's own; where there is none, the folder is handed to the user nobody.
   */
  public static List<String> prefix(Path home) throws IOException, InterruptedException {
    if (new UnixSystem().getUid() != 0) {
      return List.of();
    }
    if (!Files.getOwner(home).getName().equals("nobody") && succeeds(USER_NAMESPACE, "true")) {
      return USER_NAMESPACE;
    }
    List<String> asNobody =
        System.getProperty("os.name").startsWith("Mac")
            ? List.of("chroot", "-u", "nobody", "/")
            : List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups");
    if (!succeeds(asNobody, "test", "-x", requireNonNull(home.getParent()).toString())
        || !succeeds(List.of("chown", "-R", "nobody"), home.toString())) {
      throw new StackException(
          "As root, PostgreSQL must run as the user nobody, who cannot reach "
              + home
              + ". Run as an ordinary user, or give --data a folder such as /var/tmp/casewell.");
    }
    return asNobody;
  }

  private static boolean succeeds(List<String> prefix, String... command)
      throws InterruptedException {
    try {
      return new ProcessBuilder(Stream.concat(prefix.stream(), Arrays.stream(command)).toList())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
