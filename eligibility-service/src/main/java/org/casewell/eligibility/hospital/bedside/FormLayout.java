package org.casewell.eligibility.hospital.bedside;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.casewell.eligibility.hospital.bedside.FormField.Choice;
import org.jspecify.annotations.Nullable;

/**
 * The fields, labels and choices of the hospital's approval form, ready for its template.
 *
 * @param problems faults that belong to no field
 * @param focus the id of the control that takes the cursor, when no fault does
 */
public record FormLayout(
    List<FormField> request,
    List<PersonPart> people,
    List<String> problems,
    String focus,
    boolean canAdd) {
  /** One person's fields, and what screening found. */
  public record PersonPart(int index, List<FormField> fields, @Nullable ScreeningResult screened) {
    public int number() {
      return index + 1;
    }
  }

  static FormLayout of(BedsideForm form, Map<Integer, ScreeningResult> screened, String focus) {
    List<FormField> request =
        List.of(
            form.field("approvedOn", "Day of approval", "date"),
            form.field("address.line1", "Street address", "text"),
            form.field("address.city", "City", "text"),
            form.field("address.state", "State", "text"),
            form.field("address.zip", "ZIP code", "text"),
            form.field(
                "language",
                "Coupon language",
                "select",
                new Choice("en", "English"),
                new Choice("es", "Spanish")));
    List<PersonPart> people =
        IntStream.range(0, form.people())
            .mapToObj(i -> new PersonPart(i, fieldsOf(form, i), screened.get(i)))
            .toList();
    Set<String> shown = allFields(request, people).map(FormField::name).collect(toSet());
    List<String> problems =
        form.errors().entrySet().stream()
            .filter(error -> !shown.contains(error.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    return new FormLayout(
        request,
        people,
        problems,
        form.errors().isEmpty() ? focus : "",
        form.people() < BedsideForm.MOST_PEOPLE);
  }

  public boolean hasFaults() {
    return !problems.isEmpty() || !faulty().isEmpty();
  }

  public List<FormField> faulty() {
    return allFields(request, people).filter(field -> field.error() != null).toList();
  }

  private static Stream<FormField> allFields(List<FormField> request, List<PersonPart> people) {
    return Stream.concat(
        request.stream(), people.stream().flatMap(person -> person.fields().stream()));
  }

  private static List<FormField> fieldsOf(BedsideForm form, int person) {
    UnaryOperator<String> name = field -> BedsideForm.nameOf(person, field);
    var fields =
        new ArrayList<>(
            List.of(
                form.field(name.apply("name.given"), "First name", "text"),
                form.field(name.apply("name.family"), "Last name", "text"),
                form.field(name.apply("birthDate"), "Date of birth", "date"),
                form.field(name.apply("ssn"), "SSN (optional)", "text"),
                form.field(
                    name.apply("citizenship"),
                    "Citizenship",
                    "select",
                    new Choice("CITIZEN", "US citizen"),
                    new Choice("RESIDENT", "Green card, 5 years or more"),
                    new Choice("OTHER_LAWFULLY_PRESENT", "Other lawful status"),
                    new Choice("UNKNOWN", "Other, or not known")),
                form.field(name.apply("income"), "Gross monthly income", "text"),
                form.field(
                    name.apply("babies"),
                    "Pregnant",
                    "select",
                    new Choice("", "No"),
                    new Choice("1", "Yes"),
                    new Choice("2", "Yes, twins"),
                    new Choice("3", "Yes, triplets")),
                form.field(
                    name.apply("engagement"),
                    "Work rule (from 2027)",
                    "select",
                    new Choice("", "Not stated"),
                    new Choice("ATTESTED", "Met, or exempt")),
                form.field(
                    name.apply("category"),
                    "Approved as",
                    "select",
                    new Choice("", "Not approved"),
                    new Choice("CHILD", "Child"),
                    new Choice("PREGNANT", "Pregnant"),
                    new Choice("PARENT_CARETAKER", "Parent or caretaker"),
                    new Choice("ADULT", "Adult"),
                    new Choice("FORMER_FOSTER_CARE", "Former foster youth"))));
    if (person > 0) {
      fields.add(
          4,
          form.field(
              name.apply("relation"),
              "Relation to person 1",
              "select",
              new Choice("CHILD", "Child"),
              new Choice("SPOUSE", "Spouse"),
              new Choice("PARENT", "Parent"),
              new Choice("SIBLING", "Brother or sister"),
              new Choice("OTHER", "Other")));
    }
    return fields;
  }
}
