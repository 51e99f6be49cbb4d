package org.casewell.system.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.casewell.system.Suite;
import org.junit.jupiter.api.Test;

/** No released migration or kept data set is edited, moved or deleted. */
class FrozenFilesIT {
  private static final List<String> FOLDERS =
      List.of(
          "libraries/platform/src/main/resources/db/platform",
          "eligibility-service/src/main/resources/db/migration",
          "payment-service/src/main/resources/db/migration",
          "notice-service/src/main/resources/db/migration",
          "system-tests/src/test/resources/kept");

  @Test
  void eachReleasedFileHasItsChecksum() throws IOException, NoSuchAlgorithmException {
    var today = new HashSet<String>();
    for (String folder : FOLDERS) {
      try (Stream<Path> files = Files.list(Suite.CHECKOUT.resolve(folder))) {
        for (Path file : files.filter(path -> path.toString().matches(".*\\.(sql|zip)")).toList()) {
          byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
          today.add(folder + "/" + file.getFileName() + " " + HexFormat.of().formatHex(hash));
        }
      }
    }

    new ReleasedList("checksums").assertKeptBy(today);
  }
}
