package org.casewell.system.released;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The public surface of some classes, as lines of text. Most lines are promises, such as a method,
 * and losing one is a break. Some are demands on the caller, such as a method that must be
 * implemented, and gaining one is a break if what it applies to was released.
 */
final class Signatures {
  private static final String DEMAND = " ! ";

  private final Function<String, String> naming;
  private final Set<String> lines = new TreeSet<>();

  /** For each demand, the promise that it applies to. */
  private final Map<String, String> demands = new HashMap<>();

  /**
   * Reads the classes.
   *
   * @param naming rewrites each line, which lets a test compare two classes as if they were one
   */
  Signatures(Collection<Class<?>> classes, Function<String, String> naming) {
    this.naming = naming;
    classes.stream().filter(Signatures::isVisible).forEach(this::addClass);
  }

  Set<String> lines() {
    return lines;
  }

  /** How these classes would break a program that was written against the released lines. */
  List<String> breaksOf(Collection<String> released) {
    Set<String> before = Set.copyOf(released);
    return Stream.concat(
            released.stream()
                .filter(line -> !line.contains(DEMAND) && !lines.contains(line))
                .map(line -> "lost: " + line),
            demands.keySet().stream()
                .filter(line -> !before.contains(line) && before.contains(demands.get(line)))
                .sorted()
                .map(line -> "new demand: " + line))
        .toList();
  }

  private void addClass(Class<?> type) {
    String name = TypeNames.of(type);
    promise(name + " is " + kindOf(type) + TypeNames.ofParameters(type.getTypeParameters()));
    ancestorsOf(type)
        .flatMap(Signatures::directSupertypesOf)
        .filter(Signatures::isWorthListing)
        .forEach(supertype -> promise(name + " extends " + TypeNames.of(supertype)));
    if (type.isRecord()) {
      RecordComponent[] components = type.getRecordComponents();
      for (int i = 0; i < components.length; i++) {
        promise(name + " has component " + (i + 1) + " " + components[i].getName());
      }
    }
    visible(type.getDeclaredConstructors()).forEach(this::addConstructor);
    libraryAncestorsOf(type)
        .flatMap(owner -> visible(owner.getDeclaredFields()))
        .forEach(field -> addField(name, field));
    methodsOf(type).forEach(method -> addMethod(type, method));
    if (isExtendable(type)) {
      String extendable = promise(name + " can be extended");
      Stream.concat(Arrays.stream(type.getMethods()), methodsOf(type))
          .filter(method -> isAbstract(method.getModifiers()))
          .forEach(method -> demand(extendable, "must implement " + callOf(method)));
    }
  }

  private void addConstructor(Constructor<?> constructor) {
    Class<?> type = constructor.getDeclaringClass();
    String line = promise(TypeNames.of(type) + " " + accessOf(constructor) + callOf(constructor));
    addParametersAndExceptions(line, constructor);
  }

  private void addField(String owner, Field field) {
    if (field.isEnumConstant()) {
      promise(owner + " has constant " + field.getName());
      return;
    }
    String line =
        promise(
            "%s %s%s: %s"
                .formatted(
                    owner, accessOf(field), field.getName(), TypeNames.of(field.getGenericType())));
    if (!isFinal(field.getModifiers())) {
      promise(line + " can be set");
    }
    if (isNullable(field.getAnnotatedType())) {
      demand(line, "may be null");
    }
  }

  private void addMethod(Class<?> type, Method method) {
    String line =
        promise(
            "%s %s%s: %s"
                .formatted(
                    TypeNames.of(type),
                    accessOf(method),
                    callOf(method),
                    TypeNames.of(method.getGenericReturnType())));
    addParametersAndExceptions(line, method);
    if (isNullable(method.getAnnotatedReturnType())) {
      demand(line, "may be null");
    }
    if (isExtendable(type) && isFinal(method.getModifiers())) {
      demand(line, "cannot be overridden");
    }
  }

  private void addParametersAndExceptions(String line, Executable executable) {
    AnnotatedType[] parameters = executable.getAnnotatedParameterTypes();
    for (int i = 0; i < parameters.length; i++) {
      if (isNullable(parameters[i])) {
        // Without the types, which would repeat a long constructor for each of its parameters.
        promise(
            "%s of %d parameters takes null as number %d, %s"
                .formatted(
                    line.substring(0, line.indexOf('(')),
                    parameters.length,
                    i + 1,
                    TypeNames.of(parameters[i].getType())));
      }
    }
    if (executable.isVarArgs()) {
      promise(line + " takes any number of its last parameter");
    }
    for (Class<?> thrown : executable.getExceptionTypes()) {
      if (!RuntimeException.class.isAssignableFrom(thrown)) {
        // Both, since a caller no longer compiles if it catches what cannot be thrown.
        promise(line + " throws " + TypeNames.of(thrown));
        demand(line, "must handle " + TypeNames.of(thrown));
      }
    }
  }

  private String promise(String text) {
    String line = naming.apply(text);
    lines.add(line);
    return line;
  }

  private void demand(String promise, String text) {
    demands.put(promise(promise + DEMAND + text), promise);
  }

  /** Its own and those it inherits within the libraries, so that a method may move up. */
  private static Stream<Method> methodsOf(Class<?> type) {
    return Stream.concat(
            visible(type.getMethods()).filter(method -> isOurs(method.getDeclaringClass())),
            libraryAncestorsOf(type)
                .flatMap(owner -> visible(owner.getDeclaredMethods()))
                .filter(method -> isProtected(method.getModifiers())))
        .filter(method -> !isOnEveryObjectOrEnum(type, method));
  }

  private static boolean isOnEveryObjectOrEnum(Class<?> type, Method method) {
    String call = callOf(method);
    return List.of("equals(Object)", "hashCode()", "toString()").contains(call)
        || (type.isEnum() && List.of("values()", "valueOf(String)").contains(call));
  }

  private static String callOf(Executable executable) {
    return TypeNames.ofParameters(executable.getTypeParameters())
        + (executable instanceof Method ? executable.getName() : "new")
        + "("
        + TypeNames.of(executable.getGenericParameterTypes(), ", ")
        + ")";
  }

  private static String accessOf(Member member) {
    int modifiers = member.getModifiers();
    return (isProtected(modifiers) ? "protected " : "") + (isStatic(modifiers) ? "static " : "");
  }

  private static String kindOf(Class<?> type) {
    if (type.isInterface()) {
      return type.isAnnotation() ? "annotation" : "interface";
    }
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "enum" : "record";
    }
    return isAbstract(type.getModifiers()) ? "abstract class" : "class";
  }

  /** The class itself, and everything that it extends or implements. */
  private static Stream<Class<?>> ancestorsOf(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .flatMap(Signatures::ancestorsOf));
  }

  private static Stream<Class<?>> libraryAncestorsOf(Class<?> type) {
    return ancestorsOf(type).filter(Signatures::isOurs);
  }

  /** Stops at the JDK's classes, whose own supertypes differ from one JDK to the next. */
  private static Stream<Type> directSupertypesOf(Class<?> type) {
    return isOurs(type)
        ? Stream.concat(
                Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
            .filter(Objects::nonNull)
        : Stream.empty();
  }

  private static boolean isWorthListing(Type supertype) {
    Class<?> raw =
        (Class<?>)
            (supertype instanceof ParameterizedType generic ? generic.getRawType() : supertype);
    return isVisible(raw) && !List.of(Object.class, Record.class, Enum.class).contains(raw);
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("org.casewell.");
  }

  private static boolean isExtendable(Class<?> type) {
    return !isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface() || visible(type.getDeclaredConstructors()).findAny().isPresent());
  }

  private static boolean isNullable(AnnotatedType type) {
    return type.isAnnotationPresent(Nullable.class);
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isOpen(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Arrays.stream(members)
        .filter(member -> isOpen(member.getModifiers()) && !member.isSynthetic());
  }

  private static boolean isOpen(int modifiers) {
    return isPublic(modifiers) || isProtected(modifiers);
  }
}
