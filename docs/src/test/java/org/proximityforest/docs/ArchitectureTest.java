package org.proximityforest.docs;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.internal.columns.Table;
import org.proximityforest.data.internal.reading.PlanDraft;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadSettings;
import org.proximityforest.data.internal.reading.SeriesParser;

/** Holds the packages to the map in development.md. */
class ArchitectureTest {
  private static final String ROOT = "org.proximityforest";

  /** A package may use its own layer and those before it. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of(".distances.."),
          List.of(".data.."),
          List.of(".model.."),
          List.of(".internal.."),
          List.of(".forest..", ".neighbour..", ".evaluation.."),
          List.of(".regression.."),
          List.of(""),
          List.of(".study.."),
          List.of(".cli.."));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void noLayerUsesALaterOne() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(layer, layer + 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(layer + 1, LAYERS.size()))
          .check(CLASSES);
    }
  }

  @Test
  void everyPackageIsInALayer() {
    noClasses().should().resideOutsideOfPackages(packages(0, LAYERS.size())).check(CLASSES);
  }

  @Test
  void onlyPlannersSeeTheOptionsOfReading() {
    DescribedPredicate<JavaClass> undecided =
        belongToAnyOf(Planning.class, PlanDraft.class, ReadSettings.class, ReadOptions.class);
    noClasses()
        .that()
        .resideInAPackage("..data.internal..")
        .and()
        .resideOutsideOfPackages("..reading", "..rules", "..columns", "..formats")
        .and()
        .haveNameNotMatching(".*(Planner|Rules)(\\$.*)?")
        .should()
        .dependOnClassesThat(undecided)
        .check(CLASSES);
    noClasses()
        .that()
        .implement(SeriesParser.class)
        .or()
        .implement(Table.class)
        .should()
        .dependOnClassesThat(undecided)
        .check(CLASSES);
  }

  @Test
  void whatLearnsOrJudgesUsesNoReader() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(2, 6))
        .or()
        .resideInAPackage("..data.internal")
        .should()
        .dependOnClassesThat(
            resideInAPackage("..data.internal.*..").and(not(resideInAPackage("..plan"))))
        .check(CLASSES);
  }

  @Test
  void noTwoClassesHaveOneName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void ourOwnClassesAreNotReachedByReflection() {
    // VectorSupport reflects on the JDK, to load a module.
    noClasses()
        .that()
        .doNotHaveSimpleName("VectorSupport")
        .should()
        .dependOnClassesThat(
            resideInAPackage("java.lang.invoke..").or(resideInAPackage("java.lang.reflect..")))
        .orShould()
        .callMethod(Class.class, "forName", String.class)
        .check(CLASSES);
  }

  @Test
  void noErrorIsToldApartByItsStackFrames() {
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                .map(call -> call.getTargetOwner())
                .map(JavaClass::getName))
        .isNotEmpty()
        .doesNotContain(StackTraceElement.class.getName(), StackWalker.class.getName());
  }

  private static String[] packages(int fromLayer, int toLayer) {
    return LAYERS.subList(fromLayer, toLayer).stream()
        .flatMap(List::stream)
        .map(name -> ROOT + name)
        .toArray(String[]::new);
  }
}
