package org.casewell.notice.household;

import java.util.List;
import org.casewell.notice.paper.Block;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Letter;
import org.casewell.notice.paper.LetterPart;
import org.casewell.notice.paper.Phrase;

/**
 * The text that a request must add when it asks for proof of work or community engagement, to be
 * the notice of noncompliance of 42 CFR 435.558(c).
 */
final class CommunityEngagementPart {
  private static final Phrase HEADING =
      new Phrase("The work, study or service rule", "La regla de trabajo, estudio o servicio");
  private static final List<Phrase> WAYS =
      List.of(
          new Phrase(
              "A month counts with 80 hours of work, community service, a work program or study, in any mix. It also counts with half-time study, or with household income of at least 80 hours at the federal minimum wage. Seasonal workers may average their income.",
              "Un mes cuenta con 80 horas de trabajo, servicio comunitario, programa de trabajo o estudio, en cualquier combinación. También cuenta con estudios de medio tiempo, o con ingresos del hogar de al menos 80 horas al salario mínimo federal. Los trabajadores de temporada pueden promediar sus ingresos."),
          new Phrase(
              "The rule does not apply to someone who cares for a child under 14 or a disabled person, is pregnant or recently was, is medically frail, is in addiction treatment, is an American Indian or Alaska Native, was in foster care and is under 26, is a totally disabled veteran, is in jail or prison, meets TANF's work rules, or is under SNAP's.",
              "La regla no se aplica a quien cuida a un menor de 14 años o a una persona con discapacidad, está o estuvo recientemente embarazada, tiene una salud frágil, está en tratamiento por adicción, es indígena americano o nativo de Alaska, estuvo en cuidado de crianza y es menor de 26 años, es un veterano con discapacidad total, está en la cárcel, cumple las reglas de trabajo de TANF o está sujeto a las de SNAP."),
          new Phrase(
              "A month is excused if any of that was true in it, if the person was under 19 or had Medicare or another kind of Medicaid, or if they had left jail or prison in the three months before. Tell us of a hospital stay, travel for care or a disaster too: some states excuse those.",
              "Un mes queda exento si algo de eso fue cierto en él, si la persona era menor de 19 años o tenía Medicare u otro tipo de Medicaid, o si salió de la cárcel en los tres meses anteriores. Avísenos también de una hospitalización, un viaje para recibir atención o un desastre: algunos estados los eximen."),
          new Phrase(
              "Send pay stubs, time sheets, or a letter from a school, program or doctor. If you have no papers, tell us anyway.",
              "Envíe talones de pago, hojas de horas o una carta de una escuela, un programa o un médico. Si no tiene documentos, avísenos de todos modos."),
          new Phrase(
              "Without this, we must deny or end this person's Medicaid, and they cannot get tax credits for a Marketplace plan either. They can apply to us again at any time.",
              "Sin esto, debemos negar o terminar el Medicaid de esta persona, que tampoco podrá recibir créditos fiscales para un plan del Mercado. Puede volver a presentarnos una solicitud en cualquier momento."));

  private CommunityEngagementPart() {}

  static void addTo(Letter letter, Language language) {
    letter.add(
        LetterPart.REQUEST,
        language.say(HEADING),
        Block.bullets(
            WAYS.stream()
                .map(
                    way ->
                        way.equals(WAYS.get(0))
                            ? language.line(way).citing("42 CFR 435.552 to 435.558")
                            : language.line(way))
                .toList()));
  }
}
