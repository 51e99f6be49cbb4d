package org.casewell.notice.paper;

import java.time.LocalDate;
import org.casewell.events.Addressee;
import org.jspecify.annotations.Nullable;

/**
 * What stands at the top of every letter.
 *
 * @param reference the number to quote, such as "Case number 1000000016"
 * @param copyOf the household's name, on a representative's copy
 * @param toFamily the addressee has died
 * @param correction the letter repeats an earlier one that went out late
 * @param replaces the date of an earlier letter that this one takes back in part
 */
public record Heading(
    AgencySettings agency,
    Language language,
    LocalDate date,
    Addressee to,
    String reference,
    @Nullable String copyOf,
    boolean toFamily,
    boolean correction,
    @Nullable LocalDate replaces) {
  private static final Phrase REPLACES =
      new Phrase(
          "This letter corrects our letter of {0}. Where the two differ, go by this one.",
          "Esta carta corrige nuestra carta del {0}. Si las dos no coinciden, guíese por esta.");
  private static final Phrase COPY =
      new Phrase(
          "This is your copy of a letter to {0}, whom you represent.",
          "Esta es su copia de una carta para {0}, a quien usted representa.");
  private static final Phrase FAMILY = new Phrase("The family of {0}", "La familia de {0}");

  public String dateInWords() {
    return language.write(date);
  }

  public String addressee() {
    return toFamily ? language.say(FAMILY, to.name()) : to.name();
  }

  public @Nullable String correctionNote() {
    return replaces == null ? null : language.say(REPLACES, replaces);
  }

  public @Nullable String copyNote() {
    return copyOf == null ? null : language.say(COPY, copyOf);
  }
}
