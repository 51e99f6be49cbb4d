package org.casewell.eligibility.core.people;

/** The Luhn check digit, which catches any one wrong digit and nearly any two swapped. */
public final class CheckDigit {
  private CheckDigit() {}

  public static String appendTo(long serial) {
    int sum = 0;
    boolean doubled = true;
    for (long rest = serial; rest > 0; rest /= 10, doubled = !doubled) {
      int digit = (int) (rest % 10) * (doubled ? 2 : 1);
      sum += digit / 10 + digit % 10;
    }
    return String.valueOf(serial) + (10 - sum % 10) % 10;
  }
}
