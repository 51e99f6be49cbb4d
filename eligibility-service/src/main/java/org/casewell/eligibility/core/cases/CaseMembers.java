package org.casewell.eligibility.core.cases;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.casewell.eligibility.core.PersonId;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;

/** Ways to find people among the members of a case. */
public interface CaseMembers {
  /** Everyone who has been on the case, in the order they were added. */
  List<Member> members();

  default Optional<Member> find(String ref) {
    return members().stream().filter(member -> member.ref().equals(ref)).findFirst();
  }

  default Member member(String ref) {
    return find(ref).orElseThrow();
  }

  default Member memberWho(PersonId person) {
    return where(member -> member.id().equals(person)).get(0);
  }

  /** The member whom a request names, or a 400 on that field. */
  default Member named(String field, String ref) {
    return find(ref)
        .orElseThrow(() -> Refusal.invalid(field, "is not the ref of anyone on this case"));
  }

  /** The members whom a request lists, or a 400 that names each unknown one. */
  default List<Member> named(String field, List<String> refs) {
    Refusal.unlessEmpty(
        IntStream.range(0, refs.size())
            .filter(i -> find(refs.get(i)).isEmpty())
            .mapToObj(
                i -> new Fault(field + "[" + i + "]", "is not the ref of anyone on this case"))
            .toList());
    return where(member -> refs.contains(member.ref()));
  }

  default List<Member> where(Predicate<Member> test) {
    return members().stream().filter(test).toList();
  }

  default boolean anyone(Predicate<Member> test) {
    return members().stream().anyMatch(test);
  }

  default boolean nobody(Predicate<Member> test) {
    return members().stream().noneMatch(test);
  }
}
