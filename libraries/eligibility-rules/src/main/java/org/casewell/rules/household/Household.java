package org.casewell.rules.household;

import java.util.List;

/**
 * One person's own household.
 *
 * @param dependants the members whose income counts only if they must file, 42 CFR 435.603(d)(2)
 * @param size the members and the unborn children who count
 */
public record Household(List<Member> members, List<Member> dependants, int size) {

  public List<String> refs() {
    return members.stream().map(Member::ref).toList();
  }
}
