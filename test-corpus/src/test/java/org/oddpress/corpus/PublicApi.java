package org.oddpress.corpus;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Lists all that a program can rely on in the public classes, one statement to a line. */
final class PublicApi {
  private PublicApi() {}

  static Set<String> listing() {
    Set<String> lines = new TreeSet<>();
    ClassFileImporter importer =
        new ClassFileImporter().withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS);
    for (JavaClass type : importer.importPackages("org.oddpress")) {
      if (!type.getName().matches(".*\\.(internal|corpus)\\..*") && isPublic(type.reflect())) {
        statements(type.reflect())
            .forEach(statement -> lines.add(shortened(type.getName() + ": " + statement)));
      }
    }
    return lines;
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  private static List<String> statements(Class<?> type) {
    List<String> all = new ArrayList<>();
    all.add(type.isInterface() ? "is an interface" : "is a class");
    all.addAll(supertypes(type));
    if (type.isSealed()) {
      // A further kind would break a switch over all of them.
      all.add(
          "permits just "
              + Stream.of(type.getPermittedSubclasses())
                  .map(Class::getSimpleName)
                  .sorted()
                  .toList());
    } else if (type.isInterface()) {
      // A further abstract method would break whatever implements it.
      all.add(
          "asks just for "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Method::getName)
                  .sorted()
                  .toList());
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      all.add("new" + signature(constructor));
    }
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getName().startsWith("org.oddpress")
          && !method.isSynthetic()
          && !Set.of("equals", "hashCode", "toString").contains(method.getName())) {
        all.add(
            staticOrNot(method.getModifiers())
                + method.getGenericReturnType().getTypeName()
                + " "
                + method.getName()
                + signature(method));
      }
    }
    for (Field field : type.getFields()) {
      all.add(
          staticOrNot(field.getModifiers())
              + field.getGenericType().getTypeName()
              + " "
              + field.getName());
    }
    return all;
  }

  private static List<String> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(above -> above != Object.class)
        .map(above -> "is a " + above.getTypeName())
        .toList();
  }

  private static String staticOrNot(int modifiers) {
    return Modifier.isStatic(modifiers) ? "static " : "";
  }

  private static String signature(Executable member) {
    String thrown = names(member.getGenericExceptionTypes());
    return "("
        + names(member.getGenericParameterTypes())
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return String.join(", ", Stream.of(types).map(Type::getTypeName).toList());
  }

  private static String shortened(String line) {
    return line.replaceAll("org\\.oddpress\\.|java\\.(lang|util)\\.", "");
  }
}
