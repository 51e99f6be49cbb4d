package org.casewell.rules.facts;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Applicants state their citizenship; 42 CFR 435.907(e) forbids asking it of anyone else. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = CitizenshipOfApplicants.Check.class)
public @interface CitizenshipOfApplicants {
  String message() default "is required of an applicant";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Reports the fault on the citizenship field. */
  final class Check implements ConstraintValidator<CitizenshipOfApplicants, Person> {
    @Override
    public boolean isValid(Person person, ConstraintValidatorContext context) {
      if (person.citizenship() != null || !person.applies()) {
        return true;
      }
      context.disableDefaultConstraintViolation();
      context
          .buildConstraintViolationWithTemplate(context.getDefaultConstraintMessageTemplate())
          .addPropertyNode("citizenship")
          .addConstraintViolation();
      return false;
    }
  }
}
