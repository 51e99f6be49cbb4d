package org.casewell.payment.edits;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How much of one cap is used, for one child, vendor and service month. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(description = "How much of one cap is used, for one child, vendor and service month.")
public record Balance(
    @Schema(description = "The cap's name in the tables.", examples = "crisis-intervention")
        String cap,
    @Schema(
            description =
                "The service codes that share it. Empty when it takes a whole program area.")
        List<String> codes,
    @Schema(description = "The cap and its use, in plain words.") String message,
    @Schema(description = "Where the cap is laid down.") String citation,
    @Schema(description = "The units or dollars allowed.") BigDecimal limit,
    @Schema(description = "The units or dollars used, in the fullest window that holds the month.")
        BigDecimal used,
    @Schema(description = "For a cap on units, how many can still be paid.")
        @Nullable Integer remainingUnits,
    @Schema(description = "For a cap on money, how much can still be paid.")
        @Nullable BigDecimal remainingAmount,
    @Schema(description = "The payments that used it, up to 100.")
        List<EarlierPayment> earlierPayments)
    implements CitesPayments<Balance> {

  FailedEdit exceeded() {
    return new FailedEdit(
        EditKind.CAP, cap, message, citation, remainingUnits, remainingAmount, earlierPayments);
  }

  @Override
  public Stream<EarlierPayment> cited() {
    return earlierPayments.stream();
  }

  @Override
  public Balance citingOnly(Predicate<EarlierPayment> shown) {
    return new Balance(
        cap,
        codes,
        message,
        citation,
        limit,
        used,
        remainingUnits,
        remainingAmount,
        cited().filter(shown).toList());
  }
}
