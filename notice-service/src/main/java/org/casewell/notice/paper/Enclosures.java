package org.casewell.notice.paper;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.casewell.events.Enclosure;
import org.casewell.events.Name;

/** The pages and cards that go with a letter. */
public final class Enclosures {
  private static final String CARD = "MEMBER_CARD";

  private static final Phrase CARDS = new Phrase("Your cards", "Sus tarjetas");
  private static final Phrase USE_CARD =
      new Phrase(
          "Cut out each card and show it at every visit. Only the person named may use it.",
          "Recorte cada tarjeta y muéstrela en cada visita. Solo puede usarla la persona nombrada.");
  private static final Phrase CARD_TITLE =
      new Phrase("Health coverage card", "Tarjeta de cobertura médica");
  private static final Phrase MEMBER_ID = new Phrase("Member ID {0}", "Número de miembro {0}");
  private static final Phrase CARD_CHECK =
      new Phrase(
          "Providers: check coverage for each day of service. {0}",
          "Proveedores: verifiquen la cobertura de cada día de servicio. {0}");
  private static final Phrase FOR =
      new Phrase("For {0}, member ID {1}", "Para {0}, número de miembro {1}");
  private static final Phrase AMOUNT =
      new Phrase("Spend-down: {0}, for {1} through {2}", "Gasto requerido: {0}, del {1} al {2}");
  private static final Phrase ASK_AMOUNT =
      new Phrase(
          "Call us for the amount and the period.", "Llámenos para saber el monto y el período.");
  private static final Phrase RETURN =
      new Phrase("Send this page to {0}, {1}.", "Envíe esta página a {0}, {1}.");

  /** A page of plain paragraphs, and the blanks to fill in on it. */
  private record Sheet(Phrase title, List<Phrase> text, List<Phrase> blanks) {}

  private static final Phrase BILL =
      new Phrase(
          "Date of care, provider, amount billed, amount paid by others",
          "Fecha de la atención, proveedor, monto cobrado, monto pagado por otros");

  private static final Map<String, Sheet> SHEETS =
      Map.of(
          "PSYCHIATRIC_SERVICES",
              new Sheet(
                  new Phrase("Mental health care", "Atención de salud mental"),
                  List.of(
                      new Phrase(
                          "Your coverage can pay for mental health care, including psychiatric visits, counseling and medicine.",
                          "Su cobertura puede pagar la atención de salud mental, incluidas las consultas de psiquiatría, la consejería y los medicamentos."),
                      new Phrase(
                          "Some care, such as a planned hospital stay, needs our approval first. Ask your provider or call us before it starts.",
                          "Cierta atención, como una estadía programada en el hospital, necesita antes nuestra aprobación. Pregunte a su proveedor o llámenos antes de empezar."),
                      new Phrase(
                          "In a crisis, call or text 988 at any hour. Emergency care needs no approval.",
                          "En una crisis, llame o envíe un mensaje de texto al 988 a cualquier hora. La atención de emergencia no necesita aprobación.")),
                  List.of()),
          "COVERED_SERVICES",
              new Sheet(
                  new Phrase("What Medicaid covers", "Lo que cubre Medicaid"),
                  List.of(
                      new Phrase(
                          "Medicaid pays for doctor and clinic visits, hospital care, lab tests and X-rays, pregnancy care, family planning, nursing homes and home health care, and rides to care.",
                          "Medicaid paga consultas con médicos y clínicas, atención en el hospital, análisis y radiografías, atención del embarazo, planificación familiar, hogares de ancianos, atención en el hogar y transporte a las citas."),
                      new Phrase(
                          "For people under 21 it pays for checkups and for all the care they need, including dental, eye and hearing care.",
                          "Para los menores de 21 años paga los chequeos y toda la atención que necesiten, incluida la dental, de la vista y del oído."),
                      new Phrase(
                          "Call us to learn about prescriptions and other care in this state.",
                          "Llámenos para informarse sobre las recetas y otra atención en este estado.")),
                  List.of()),
          "MEDICALLY_NEEDY",
              new Sheet(
                  new Phrase(
                      "Medicaid when your medical bills are high",
                      "Medicaid cuando sus gastos médicos son altos"),
                  List.of(
                      new Phrase(
                          "Some people whose income is over the limit can still get Medicaid through a spend-down. It works like a deductible.",
                          "Algunas personas con ingresos por encima del límite pueden recibir Medicaid mediante un gasto requerido. Funciona como un deducible."),
                      new Phrase(
                          "When your medical bills add up to the spend-down amount, Medicaid starts and runs to the end of the period. The bills count even if you have not paid them yet.",
                          "Cuando sus facturas médicas suman el gasto requerido, Medicaid comienza y dura hasta el final del período. Las facturas cuentan aunque todavía no las haya pagado."),
                      new Phrase(
                          "Medicaid does not pay the bills that you use to meet the spend-down. Keep every bill and receipt, and send us copies.",
                          "Medicaid no paga las facturas que use para alcanzar el gasto requerido. Guarde cada factura y recibo, y envíenos copias.")),
                  List.of()),
          "SPEND_DOWN_RECORD",
              new Sheet(
                  new Phrase("Spend-down record", "Registro del gasto requerido"),
                  List.of(
                      new Phrase(
                          "List each medical bill as you get it, and attach a copy.",
                          "Anote cada factura médica al recibirla y adjunte una copia.")),
                  Collections.nCopies(8, BILL)),
          "ACCIDENT_QUESTIONNAIRE",
              new Sheet(
                  new Phrase(
                      "Accident and insurance questionnaire",
                      "Cuestionario sobre accidentes y seguros"),
                  List.of(
                      new Phrase(
                          "Someone else may have to pay for care after an accident. Your answers do not change your coverage.",
                          "Es posible que otra persona deba pagar la atención después de un accidente. Sus respuestas no cambian su cobertura.")),
                  List.of(
                      new Phrase("Date, time and place", "Fecha, hora y lugar"),
                          new Phrase("What happened", "Qué pasó"),
                      new Phrase(
                              "Names and addresses of everyone involved",
                              "Nombres y direcciones de todos los involucrados"),
                          new Phrase(
                              "Names and addresses of witnesses",
                              "Nombres y direcciones de los testigos"),
                      new Phrase(
                              "Insurance companies and policy numbers",
                              "Compañías de seguros y números de póliza"),
                          new Phrase(
                              "Your attorney's name and address, if you have one",
                              "Nombre y dirección de su abogado, si tiene uno"),
                      new Phrase(
                              "Police report number, if there is one",
                              "Número del informe policial, si lo hay"),
                          new Phrase("Your signature and the date", "Su firma y la fecha"))));

  private Enclosures() {}

  public static boolean isCard(Enclosure enclosure) {
    return enclosure.kind().equals(CARD);
  }

  static boolean isReplaceable(String name) {
    return SHEETS.containsKey(name);
  }

  public static void addTo(Letter letter, List<Enclosure> enclosures, Heading heading) {
    Language language = heading.language();
    List<Block> cards =
        enclosures.stream()
            .filter(Enclosures::isCard)
            .map(
                card ->
                    card(requireNonNull(card.person()), requireNonNull(card.stateId()), heading))
            .toList();
    if (!cards.isEmpty()) {
      letter.add(
          new Section(
              LetterPart.CARDS,
              language.say(CARDS),
              Stream.concat(Stream.of(Block.paragraphs(language.line(USE_CARD))), cards.stream())
                  .toList(),
              null));
    }
    for (Enclosure enclosure : enclosures) {
      Sheet sheet = SHEETS.get(enclosure.kind());
      if (sheet != null) {
        letter.add(page(sheet, enclosure, heading));
      } else if (!isCard(enclosure)) {
        letter.lacks("the enclosure " + enclosure.kind());
      }
    }
  }

  public static Block card(Name name, String stateId, Heading heading) {
    Language language = heading.language();
    return Block.of(
        Block.Shape.CARD,
        List.of(
            language.line(CARD_TITLE),
            Line.strong(name.full()),
            language.strong(MEMBER_ID, stateId),
            language.line(CARD_CHECK, heading.agency().phone())));
  }

  private static Section page(Sheet sheet, Enclosure enclosure, Heading heading) {
    Language language = heading.language();
    var about = new ArrayList<Line>();
    if (enclosure.person() != null) {
      about.add(language.strong(FOR, enclosure.person(), requireNonNull(enclosure.stateId())));
    }
    if (enclosure.kind().equals("SPEND_DOWN_RECORD")) {
      about.add(
          enclosure.amount() == null
              ? language.line(ASK_AMOUNT)
              : language.line(
                  AMOUNT,
                  enclosure.amount(),
                  requireNonNull(enclosure.start()),
                  requireNonNull(enclosure.end())));
    }
    return new Section(
        LetterPart.ENCLOSURE,
        language.say(sheet.title()),
        List.of(
            Block.of(Block.Shape.CALLOUT, about),
            Block.of(Block.Shape.PARAGRAPHS, sheet.text().stream().map(language::line).toList()),
            Block.of(Block.Shape.BLANKS, sheet.blanks().stream().map(language::line).toList()),
            Block.of(
                Block.Shape.PARAGRAPHS,
                sheet.blanks().isEmpty()
                    ? List.of()
                    : List.of(
                        language.line(
                            RETURN, heading.agency().name(), heading.agency().address())))),
        enclosure.kind());
  }
}
