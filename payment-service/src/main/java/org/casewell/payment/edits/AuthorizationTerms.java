package org.casewell.payment.edits;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a CS-67A allows one vendor to invoice for one child. */
@Schema(description = "What a CS-67A allows one vendor to invoice for one child.")
public record AuthorizationTerms(
    @NotNull
        @Valid
        @Schema(
            implementation = String.class,
            pattern = Dcn.PATTERN,
            description = Dcn.DESCRIPTION,
            examples = "00417253")
        Dcn dcn,
    @NotNull
        @Valid
        @Schema(
            implementation = String.class,
            pattern = Dvn.PATTERN,
            description = Dvn.DESCRIPTION,
            examples = "000816402")
        Dvn dvn,
    @NotNull @Schema(description = "The program area.", examples = "CT") ProgramArea programArea,
    @NotNull
        @Valid
        @Schema(
            implementation = String.class,
            pattern = ServiceCode.PATTERN,
            description = "The service code.",
            examples = "PRAD")
        ServiceCode serviceCode,
    @NotNull @Schema(description = "The first service month.", examples = "2026-04")
        YearMonth firstMonth,
    @NotNull
        @Schema(
            description = "The last service month; an authorization runs 36 months at most.",
            examples = "2026-09")
        YearMonth lastMonth,
    @NotNull
        @Min(0)
        @Max(PaymentLine.MAX_UNITS)
        @Schema(
            description =
                "The units that may be invoiced for each month. Zero stops further invoices.",
            examples = "20")
        Integer unitsPerMonth,
    @JsonInclude(JsonInclude.Include.NON_NULL)
        @Positive
        @Digits(integer = 6, fraction = 2)
        @Schema(
            description =
                "The expected dollars a unit. It lets the report compare the authorization with caps on money.")
        @Nullable BigDecimal unitRate) {

  public boolean isFor(Dcn child, Dvn vendor, ServiceCode code) {
    return dcn.equals(child) && dvn.equals(vendor) && serviceCode.equals(code);
  }

  public boolean covers(YearMonth month) {
    return !month.isBefore(firstMonth) && !month.isAfter(lastMonth);
  }

  /** The invoices that would use it in full. */
  public List<PaymentLine> fullUse() {
    BigDecimal amount =
        requireNonNullElse(unitRate, ZERO).multiply(BigDecimal.valueOf(unitsPerMonth));
    return Stream.iterate(firstMonth, this::covers, month -> month.plusMonths(1))
        .map(
            month ->
                new PaymentLine(
                    dcn,
                    dvn,
                    programArea,
                    serviceCode,
                    month,
                    unitsPerMonth,
                    amount,
                    false,
                    Form.CS65A,
                    null))
        .toList();
  }
}
