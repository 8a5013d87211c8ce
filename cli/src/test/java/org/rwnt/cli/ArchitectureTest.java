package org.rwnt.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the module table and the list of public packages true, for all that the command ships. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.rwnt");

  private static final Set<String> PUBLIC_PACKAGES =
      Set.of(
          "org.rwnt.io",
          "org.rwnt.model",
          "org.rwnt.solver",
          "org.rwnt.solver.backend",
          "org.rwnt.dsl",
          "org.rwnt.report");

  /** A name with two dots includes the packages under it. */
  @ParameterizedTest(name = "{0} may use only {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          io.. | io..
          model.. | model..
          solver.. | model.. solver..
          solver.gurobi.. | solver.gurobi.. solver solver.backend solver.internal.backend
          dsl.. | dsl.. io.. model..
          report.. | report.. io.. model.. solver
          ide.. | ide.. dsl.. report.. io.. model.. solver
          solver.internal.verify | solver.internal.verify model solver
          """)
  void aModuleUsesOnlyThoseBelowIt(String module, String allowed) {
    noClasses()
        .that()
        .resideInAPackage("org.rwnt." + module)
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.rwnt..").and(resideOutsideOfPackages(own(allowed))))
        .check(PRODUCT);
  }

  @ParameterizedTest(name = "{0} is used only in {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          org.eclipse.. | dsl.internal.. ide.internal..
          org.eclipse.lsp4j.. | ide.internal.lsp..
          com.google.ortools.. | solver.internal.ortools..
          picocli.. | cli..
          """)
  void aLibraryStaysInItsPlace(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(own(users))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandRunsTheSolver() {
    noClasses()
        .that()
        .resideInAnyPackage(own("dsl.. report.. ide.."))
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("org.rwnt.solver.Solver")
        .check(PRODUCT);
  }

  @Test
  void theLibrariesNeverPrintOrExit() {
    noClasses()
        .that()
        .resideOutsideOfPackages(own("cli.. ide.internal.lsp.."))
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void allThatIsNotPromisedIsInternal() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackageName).filter(name -> !isInternal(name)))
        .hasSameElementsAs(PUBLIC_PACKAGES);
  }

  @Test
  void thePublicApiShowsOnlyPublicTypesAndJavasOwn() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      if (PUBLIC_PACKAGES.contains(type.getPackageName()) && isVisible(type.getModifiers())) {
        shown(type)
            .flatMap(shown -> shown.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getBaseComponentType)
            .filter(shown -> !shown.isPrimitive() && !shown.getPackageName().startsWith("java."))
            .filter(shown -> !PUBLIC_PACKAGES.contains(shown.getPackageName()))
            .forEach(shown -> leaks.add(type.getName() + " shows " + shown.getName()));
      }
    }
    assertThat(leaks).isEmpty();
  }

  private static Stream<JavaType> shown(JavaClass type) {
    List<JavaType> types = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(types::add);
    type.getFields().stream()
        .filter(ArchitectureTest::isVisible)
        .forEach(field -> types.add(field.getType()));
    for (JavaCodeUnit unit : type.getCodeUnits()) {
      if (isVisible(unit)) {
        types.add(unit.getReturnType());
        types.addAll(unit.getParameterTypes());
      }
    }
    return types.stream();
  }

  private static boolean isVisible(JavaMember member) {
    return isVisible(member.getModifiers());
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(String name) {
    return (name + ".").contains(".internal.");
  }

  private static String[] own(String names) {
    return Stream.of(names.split(" ")).map(name -> "org.rwnt." + name).toArray(String[]::new);
  }
}
