package org.casewell.payment.errors;

import static java.util.stream.Collectors.groupingBy;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.casewell.payment.ledger.Payment;
import org.casewell.platform.problem.Refusal;
import org.casewell.printing.PdfPrinter;

/**
 * Prints the error report as PDF. Each county starts a page, so that it can be sent its own part.
 */
@Singleton
class ErrorReportPdf {
  static final int MOST_PAYMENTS = 2000;

  @CheckedTemplate(basePath = "")
  static class Templates {
    static native TemplateInstance errorReport(ErrorReportScope scope, List<CountyPart> counties);
  }

  record CountyPart(String county, List<WorkerPart> workers) {}

  record WorkerPart(String worker, List<Payment> payments) {}

  private final PdfPrinter printer = new PdfPrinter();

  /** One at a time, because a long one takes much memory to lay out. */
  synchronized byte[] print(ErrorReportScope scope, Consumer<Consumer<Payment>> report) {
    var payments = new ArrayList<Payment>();
    report.accept(
        payment -> {
          if (payments.size() == MOST_PAYMENTS) {
            throw Refusal.byRule(
                "REPORT_TOO_LONG",
                "A PDF holds "
                    + MOST_PAYMENTS
                    + " payments at most. Ask for one area, county or worker, or for CSV.");
          }
          payments.add(payment);
        });
    List<CountyPart> counties =
        inOrder(payments, payment -> payment.county().toLowerCase(Locale.ROOT))
            .map(
                ofCounty ->
                    new CountyPart(
                        ofCounty.get(0).county(),
                        inOrder(ofCounty, Payment::worker)
                            .map(ofWorker -> new WorkerPart(ofWorker.get(0).worker(), ofWorker))
                            .toList()))
            .toList();
    return printer.print(Templates.errorReport(scope, counties).render());
  }

  private static Stream<List<Payment>> inOrder(
      List<Payment> payments, Function<Payment, String> key) {
    return payments.stream()
        .collect(groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream();
  }

  @TemplateExtension
  static String dollars(BigDecimal amount) {
    return NumberFormat.getCurrencyInstance(Locale.US).format(amount);
  }
}
