package org.casewell.notice.household;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.events.CouponsIssued;
import org.casewell.events.Event;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.Notice;
import org.casewell.notice.archive.NoticeRepository;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPart;
import org.casewell.notice.paper.Line;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.notice.paper.Phrase;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/**
 * The proof of presumptive coverage: a page for the household, then one for each month and program.
 */
@Singleton
class CouponLetters implements EventHandler<CouponsIssued>, LetterComposer<CouponsIssued> {
  private static final Phrase TITLE =
      new Phrase("Your temporary Medicaid coupons", "Sus cupones de Medicaid temporal");
  private static final Phrase DAYS =
      new Phrase("{0}: covered from {1} through {2}.", "{0}: con cobertura del {1} al {2}.");
  private static final Phrase REPLACES =
      new Phrase(
          "These coupons replace all earlier ones.",
          "Estos cupones reemplazan a todos los anteriores.");
  private static final Phrase NONE_LEFT =
      new Phrase(
          "You no longer need your temporary coupons. Our letter about your application gives your coverage.",
          "Ya no necesita sus cupones temporales. Nuestra carta sobre su solicitud indica su cobertura.");
  private static final Phrase SHOW =
      new Phrase(
          "{0} approved this coverage. Show the month's coupon at every visit.",
          "{0} aprobó esta cobertura. Muestre el cupón del mes en cada visita.");
  private static final Phrase APPLY =
      new Phrase(
          "If you have not applied for Medicaid yet, apply by the last day above. Coverage then goes on until we decide. Call {0} for help.",
          "Si todavía no ha solicitado Medicaid, hágalo a más tardar el último día indicado. Así la cobertura continúa hasta que decidamos. Llame al {0} si necesita ayuda.");
  private static final Phrase COUPON =
      new Phrase(
          "Hospital presumptive eligibility coupon: {0}",
          "Cupón de elegibilidad presunta por hospital: {0}");
  private static final Phrase DOCUMENT =
      new Phrase("{0}, document number {1}", "{0}, número de documento {1}");
  private static final Phrase ISSUED =
      new Phrase(
          "Issued on {0} for {1}, file location {2}.",
          "Emitido el {0} para {1}, oficina del expediente {2}.");
  private static final Phrase PERSON = new Phrase("Person", "Persona");
  private static final Phrase BORN = new Phrase("Date of birth", "Fecha de nacimiento");
  private static final Phrase PERIOD = new Phrase("Whole period", "Período completo");
  private static final Phrase FROM_THROUGH = new Phrase("{0} through {1}", "del {0} al {1}");
  private static final Phrase SIGNATURE =
      new Phrase("Authorization signature", "Firma de autorización");
  private static final Phrase PROVIDERS =
      new Phrase(
          "Providers: this coupon is good for the days of this month that fall in the period. A decision can end the period early, so check coverage for each day of service: {0}.",
          "Proveedores: este cupón vale para los días de este mes que caen dentro del período. Una decisión puede terminar el período antes, así que verifiquen la cobertura de cada día de servicio: {0}.");

  private final WriteLetter writeLetter;
  private final NoticeRepository notices;

  CouponLetters(WriteLetter writeLetter, NoticeRepository notices) {
    this.writeLetter = writeLetter;
    this.notices = notices;
  }

  @Override
  public Class<CouponsIssued> type() {
    return CouponsIssued.class;
  }

  @Override
  public boolean isUrgent(CouponsIssued issued) {
    return true;
  }

  @Override
  public void handle(CouponsIssued issued, Actor actor) {
    List<UUID> people = holders(issued).stream().map(CouponsIssued.Holder::personId).toList();
    writeLetter
        .toHousehold("coupons " + issued.issueId(), issued, people, actor)
        .ifPresent(id -> notices.shareWithHospital(id, issued.hospitalId()));
  }

  @Override
  public Optional<Event> restAfter(CouponsIssued told, Notice notice, Event later) {
    return later instanceof CouponsIssued ? Optional.empty() : Optional.of(told);
  }

  @Override
  public Letter compose(CouponsIssued issued, Heading heading) {
    Language language = heading.language();
    var lead =
        new ArrayList<Line>(
            holders(issued).stream()
                .map(holder -> language.strong(DAYS, holder.name(), holder.start(), holder.end()))
                .toList());
    if (issued.replaces()) {
      lead.add(language.line(lead.isEmpty() ? NONE_LEFT : REPLACES));
    }
    var letter =
        new Letter(NoticeKind.COUPON, language.say(TITLE))
            .add(LetterPart.RESULT, null, Block.of(Block.Shape.CALLOUT, lead));
    List<Line> steps =
        issued.coupons().isEmpty()
            ? List.of()
            : List.of(
                language.line(SHOW, issued.hospitalName()),
                language.line(APPLY, heading.agency().phone()).citing("42 CFR 435.1110"));
    letter.add(LetterPart.NEXT_STEPS, null, Block.bullets(steps), CommonParts.help(heading));
    for (CouponsIssued.Coupon coupon : issued.coupons()) {
      letter.add(
          LetterPart.ENCLOSURE,
          language.say(COUPON, coupon.month()),
          Block.callout(
              language.strong(DOCUMENT, coupon.programName(), coupon.documentNumber()),
              language.line(ISSUED, heading.date(), issued.hospitalName(), issued.fileLocation())),
          Block.table(
              List.of(
                  new Block.Column(language.say(PERSON), 38),
                  new Block.Column(language.say(BORN), 28),
                  new Block.Column(language.say(PERIOD), 34)),
              coupon.people().stream()
                  .map(
                      holder ->
                          List.of(
                              List.of(
                                  Line.strong(holder.name().full()),
                                  Line.of(holder.stateId()),
                                  Line.of(holder.codes())),
                              List.of(Line.of(language.write(holder.birthDate()))),
                              List.of(language.line(FROM_THROUGH, holder.start(), holder.end()))))
                  .toList()),
          Block.of(Block.Shape.BLANKS, List.of(language.line(SIGNATURE))),
          Block.paragraphs(
              language.line(PROVIDERS, heading.agency().phone()),
              Line.of(heading.agency().name() + ", " + heading.agency().address())));
    }
    return letter;
  }

  private static List<CouponsIssued.Holder> holders(CouponsIssued issued) {
    return issued.coupons().stream()
        .flatMap(coupon -> coupon.people().stream())
        .distinct()
        .toList();
  }
}
