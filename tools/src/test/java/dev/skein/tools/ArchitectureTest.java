package dev.skein.tools;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import dev.skein.fsw.application.Plant;
import dev.skein.fsw.component.Component;
import dev.skein.tools.flight.Flights;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that can be seen in the bytecode. */
class ArchitectureTest {
  private static final JavaClasses SKEIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.skein");

  /** All that can decide an actuator command. The rest of fsw moves and times frames. */
  private static final String[] FLIGHT_PATH = {
    "dev.skein.gnc..",
    "dev.skein.sensors..",
    "dev.skein.fsw.component",
    "dev.skein.fsw.computer",
    "dev.skein.fsw.command",
    "dev.skein.fsw.framing",
    "dev.skein.fsw.math",
    "dev.skein.fsw.packet",
    "dev.skein.fsw.telemetry",
    "dev.skein.fsw.limit"
  };

  private static final DescribedPredicate<JavaAccess<?>> HOST_ARITHMETIC =
      access(
          "a transcendental of Math",
          "java.lang.Math.(a?(sin|cos|tan)h?|atan2|exp|expm1|log.*|pow|cbrt|hypot|random)");
  private static final DescribedPredicate<JavaAccess<?>> HOST_STATE =
      access(
          "a clock, a thread, an unseeded generator or the host's settings",
          "java.lang.System.(nanoTime|currentTimeMillis|getenv|getProperty|identityHashCode)|java.time.*.now"
              + "|java.lang.Thread.*|java.util.UUID.randomUUID|java.util.Locale.getDefault"
              + "|java.security.SecureRandom.*|java.util.concurrent.ThreadLocalRandom.*|.*Clock.SYSTEM");
  private static final DescribedPredicate<JavaAccess<?>> HASH_ORDER =
      access(
          "a collection in hash order",
          "java.util.(Identity)?Hash(Map|Set).<init>|java.util.(Set|Map).(of|copyOf)");

  private static final DescribedPredicate<JavaAccess<?>> CYCLE_STEP =
      access(
          "a step of a computer, a plant or a timer",
          "dev.skein.fsw.realtime.(Station|CycleTimer|LockstepLoop|RealTimeLoop|Inbox)\\..*"
              + "|dev.skein.fsw.*.(FlightComputer|Executive).run"
              + "|dev.skein.*.(Plant|Bench).(sense|advance|accept)");

  /** A released name that has moved, and so stands in tools/src/released. */
  private static final DescribedPredicate<JavaClass> FORWARD =
      DescribedPredicate.describe(
          "forwards",
          type ->
              Files.exists(
                  Flights.ROOT.resolve(
                      "tools/src/released/java/"
                          + type.getName().replaceFirst("\\$.*", "").replace('.', '/')
                          + ".java")));

  private static DescribedPredicate<JavaAccess<?>> access(String description, String pattern) {
    Pattern names = Pattern.compile(pattern);
    return DescribedPredicate.describe(
        description,
        a -> names.matcher(a.getTargetOwner().getName() + "." + a.getName()).matches());
  }

  @Test
  void modulesDependOneWayAndTheBenchNeverSeesFlightCode() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("fsw")
        .definedBy("dev.skein.fsw..")
        .layer("sensors")
        .definedBy("dev.skein.sensors..")
        .layer("gnc")
        .definedBy("dev.skein.gnc..")
        .layer("hil")
        .definedBy("dev.skein.hil..")
        .layer("tools")
        .definedBy("dev.skein.tools..")
        .whereLayer("sensors")
        .mayOnlyBeAccessedByLayers("gnc", "hil", "tools")
        .whereLayer("gnc")
        .mayOnlyBeAccessedByLayers("tools")
        .whereLayer("hil")
        .mayOnlyBeAccessedByLayers("tools")
        .whereLayer("tools")
        .mayNotBeAccessedByAnyLayer()
        .check(SKEIN);
  }

  @Test
  void packagesHaveNoCyclesAndAreNamedForTheDomain() {
    slices().matching("dev.skein.(**)").should().beFreeOfCycles().check(SKEIN);
    classes().should().resideOutsideOfPackages("..util..", "..common..", "..impl..").check(SKEIN);
  }

  @Test
  void toolsHoldNoCycleLoopAndNoFlightCode() {
    noClasses()
        .that()
        .resideInAPackage("dev.skein.tools..")
        .and(not(FORWARD))
        .should()
        .beAssignableTo(Component.class)
        .orShould()
        .beAssignableTo(Plant.class)
        .orShould()
        .accessTargetWhere(CYCLE_STEP)
        .check(SKEIN);
  }

  @Test
  void whatServesEveryApplicationKnowsNoSpacecraft() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.skein.fsw..", "dev.skein.hil.host", "dev.skein.hil.broker")
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.skein..")
                .and(
                    resideOutsideOfPackages(
                        "dev.skein.fsw..", "dev.skein.hil.host", "dev.skein.hil.broker"))
                .or(resideInAPackage("org.orekit..")))
        .check(SKEIN);
  }

  @Test
  void nothingUsesAForward() {
    noClasses().that(not(FORWARD)).should().dependOnClassesThat(FORWARD).check(SKEIN);
  }

  @Test
  void theBenchSharesNoModelWithTheFlightSide() {
    noClasses()
        .that()
        .resideInAPackage("dev.skein.hil..")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Component.class)
        .orShould()
        .accessTargetWhere(
            access(
                "the flight side's rotations",
                "dev.skein.fsw.math.*.(rotate.*|setProduct|setRelative|setAxes|.*Rotation.*)"))
        .check(SKEIN);
    noClasses()
        .that()
        .resideInAnyPackage(FLIGHT_PATH)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.orekit..")
        .check(SKEIN);
  }

  @Test
  void nothingThatDecidesACommandDependsOnTheHost() {
    ArchRule rule =
        noClasses()
            .that()
            .resideInAnyPackage(FLIGHT_PATH)
            .should()
            .accessTargetWhere(HOST_ARITHMETIC.or(HOST_STATE));
    rule.check(SKEIN);
    noClasses()
        .that()
        .resideInAPackage("dev.skein.hil..")
        .should()
        .accessTargetWhere(HOST_ARITHMETIC)
        .check(SKEIN);
  }

  /** The wiring check and the readers of settings use such sets only to ask what is in them. */
  @Test
  void noCycleMeetsHashOrder() {
    noClasses()
        .that()
        .resideInAnyPackage(FLIGHT_PATH)
        .and()
        .resideOutsideOfPackage("dev.skein.sensors.formation")
        .and()
        .doNotHaveSimpleName("WiringCheck")
        .should()
        .accessTargetWhere(HASH_ORDER)
        .check(SKEIN);
  }

  @Test
  void theFlightPathUsesNoReflectionDiskNetworkOrOtherThread() {
    noClasses()
        .that()
        .resideInAnyPackage(FLIGHT_PATH)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.lang.reflect..",
            "java.nio.file..",
            "java.net..",
            "java.util.concurrent..",
            "dev.skein.fsw.link")
        .check(SKEIN);
  }

  @Test
  void estimatorsAndDynamicsKnowNoFramework() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.skein.gnc.estimation", "dev.skein.gnc.dynamics")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.skein.fsw.component")
        .check(SKEIN);
  }

  static final class Offender {
    double read(Plant plant) {
      plant.advance();
      return Math.tanh(System.nanoTime()) + new HashSet<String>().size();
    }
  }

  @Test
  void thePatternsCatchAnOffender() {
    JavaClass offender = new ClassFileImporter().importClass(Offender.class);
    for (var rule : List.of(HOST_ARITHMETIC, HOST_STATE, HASH_ORDER, CYCLE_STEP)) {
      assertEquals(
          1, offender.getAccessesFromSelf().stream().filter(rule).count(), rule.getDescription());
    }
  }
}
