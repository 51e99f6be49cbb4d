package org.casewell.payment.edits;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An edit that a payment did not pass. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "An edit that a payment did not pass.")
public record FailedEdit(
    @Schema(description = "The kind of edit.") EditKind kind,
    @Schema(
            description =
                "Its name in the tables. An exception names the caps that it lifts by this.",
            examples = "crisis-intervention")
        String edit,
    @Schema(description = "What is wrong, in plain words.") String message,
    @Schema(description = "Where the edit is laid down.") String citation,
    @Schema(description = "For a cap on units, how many can still be paid.")
        @Nullable Integer remainingUnits,
    @Schema(description = "For a cap on money, how much can still be paid.")
        @Nullable BigDecimal remainingAmount,
    @Schema(
            description =
                "The payments that stand in the way, up to 100. An import's answer leaves them out.")
        @Nullable List<EarlierPayment> earlierPayments)
    implements CitesPayments<FailedEdit> {

  public static FailedEdit of(
      EditKind kind, String edit, String message, String citation, List<CountedPayment> earlier) {
    return new FailedEdit(kind, edit, message, citation, null, null, EarlierPayment.of(earlier));
  }

  public FailedEdit brief() {
    return new FailedEdit(kind, edit, message, citation, remainingUnits, remainingAmount, null);
  }

  @Override
  public Stream<EarlierPayment> cited() {
    return Stream.ofNullable(earlierPayments).flatMap(List::stream);
  }

  @Override
  public FailedEdit citingOnly(Predicate<EarlierPayment> shown) {
    return new FailedEdit(
        kind,
        edit,
        message,
        citation,
        remainingUnits,
        remainingAmount,
        earlierPayments == null ? null : cited().filter(shown).toList());
  }
}
