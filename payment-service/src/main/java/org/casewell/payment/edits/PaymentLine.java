package org.casewell.payment.edits;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One line of a payment form. */
@Schema(description = "One line of a payment form.")
public record PaymentLine(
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
    @NotNull
        @Schema(
            description = "The program area. A code that the tables list must be in its own area.",
            examples = "AC")
        ProgramArea programArea,
    @NotNull
        @Valid
        @Schema(
            implementation = String.class,
            pattern = ServiceCode.PATTERN,
            description = "The service code.",
            examples = "MAIN")
        ServiceCode serviceCode,
    @NotNull
        @Schema(description = "The month in which the service was given.", examples = "2026-04")
        YearMonth serviceMonth,
    @NotNull
        @Min(1)
        @Max(PaymentLine.MAX_UNITS)
        @Schema(
            minimum = "-9999",
            description =
                "Units of service: days, hours or half hours, by the code. At least 1; only an adjustment shows less.",
            examples = "1")
        Integer units,
    @NotNull
        @DecimalMin("0.01")
        @Digits(integer = 8, fraction = 2)
        @Schema(
            minimum = "-99999999.99",
            description = "The total in dollars. Above zero; only an adjustment shows less.",
            examples = "450")
        BigDecimal amount,
    @Schema(
            description =
                "The worker has checked the payment and placement history. It answers the VERIFY edit and no other.")
        boolean verified,
    @Schema(description = "The form it came on; CS65 when omitted.") Form form,
    @JsonInclude(JsonInclude.Include.NON_NULL)
        @Size(max = 40)
        @Schema(
            description =
                "An invoice or line number of your own. It is shown on the remittance, and tells like rows of two imports apart.")
        @Nullable String reference) {
  public static final int MAX_UNITS = 9999;

  public PaymentLine {
    form = requireNonNullElse(form, Form.CS65);
  }

  /** The same service, as an exception or an adjustment enters it. */
  public PaymentLine with(
      Form otherForm, int otherUnits, BigDecimal otherAmount, boolean isVerified) {
    return new PaymentLine(
        dcn,
        dvn,
        programArea,
        serviceCode,
        serviceMonth,
        otherUnits,
        otherAmount,
        isVerified,
        otherForm,
        reference);
  }

  /** The same child, vendor, code, month, units and dollars. */
  public boolean isLike(PaymentLine other) {
    return dcn.equals(other.dcn)
        && dvn.equals(other.dvn)
        && serviceCode.equals(other.serviceCode)
        && serviceMonth.equals(other.serviceMonth)
        && units.equals(other.units)
        && amount.compareTo(other.amount) == 0;
  }
}
