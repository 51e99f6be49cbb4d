package org.casewell.notice.household;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.List;
import org.casewell.events.CertificateIssued;
import org.casewell.notice.archive.LetterComposer;
import org.casewell.notice.archive.WriteLetter;
import org.casewell.notice.paper.AgencySettings;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Heading;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPart;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.notice.paper.Phrase;
import org.casewell.platform.access.Actor;
import org.casewell.platform.messaging.EventHandler;

/** The certificate of creditable coverage. */
@Singleton
class CertificateLetters
    implements EventHandler<CertificateIssued>, LetterComposer<CertificateIssued> {
  private static final Phrase TITLE =
      new Phrase("Certificate of creditable coverage", "Certificado de cobertura acreditable");
  private static final Phrase LEAD =
      new Phrase(
          "This certificate is proof of health coverage. Keep it: a new health plan may ask for it.",
          "Este certificado es prueba de cobertura médica. Guárdelo: un nuevo plan médico puede pedírselo.");
  private static final Phrase ITEM = new Phrase("Item", "Dato");
  private static final Phrase ENTRY = new Phrase("Entry", "Detalle");
  private static final Phrase ISSUED = new Phrase("Date issued", "Fecha de emisión");
  private static final Phrase PROGRAM = new Phrase("Program", "Programa");
  private static final Phrase RECIPIENT = new Phrase("Recipient", "Beneficiario");
  private static final Phrase BEGAN = new Phrase("Covered from", "Cobertura desde");
  private static final Phrase LAST_DAY =
      new Phrase("Last day of coverage", "Último día de cobertura");
  private static final Phrase ONGOING =
      new Phrase(
          "Coverage is ongoing as of the date of this certificate.",
          "La cobertura sigue vigente en la fecha de este certificado.");
  private static final Phrase ISSUER = new Phrase("Issued by", "Emitido por");
  private static final Phrase QUESTIONS =
      new Phrase("For more information", "Para más información");

  private final WriteLetter writeLetter;

  CertificateLetters(WriteLetter writeLetter) {
    this.writeLetter = writeLetter;
  }

  @Override
  public Class<CertificateIssued> type() {
    return CertificateIssued.class;
  }

  @Override
  public void handle(CertificateIssued certificate, Actor actor) {
    writeLetter.toHousehold(
        "certificate " + certificate.certificateId(),
        certificate,
        List.of(certificate.personId()),
        actor);
  }

  @Override
  public Letter compose(CertificateIssued certificate, Heading heading) {
    Language language = heading.language();
    AgencySettings agency = heading.agency();
    return new Letter(NoticeKind.CERTIFICATE, language.say(TITLE))
        .add(
            LetterPart.RESULT,
            null,
            Block.callout(language.line(LEAD)),
            Block.plainTable(
                List.of(
                    new Block.Column(language.say(ITEM), 36),
                    new Block.Column(language.say(ENTRY), 64)),
                List.of(
                    List.of(language.say(ISSUED), heading.dateInWords()),
                    List.of(language.say(PROGRAM), certificate.programName()),
                    List.of(
                        language.say(RECIPIENT),
                        certificate.name().full() + ", " + certificate.stateId()),
                    List.of(language.say(BEGAN), language.write(certificate.start())),
                    List.of(
                        language.say(LAST_DAY),
                        language.write(requireNonNullElse(certificate.end(), ONGOING))),
                    List.of(
                        language.say(ISSUER),
                        agency.name() + ", " + agency.address() + ", " + agency.phone()),
                    List.of(language.say(QUESTIONS), agency.phone()))),
            CommonParts.help(heading));
  }
}
