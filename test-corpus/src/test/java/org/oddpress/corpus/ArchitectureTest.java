package org.oddpress.corpus;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the shape that docs/architecture.md describes. */
class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.oddpress");

  private static final List<String> MODULES =
      List.of(
          "engine",
          "behaviours",
          "outputs/common",
          "outputs/html",
          "outputs/text",
          "outputs/office",
          "outputs/print",
          "schema",
          "preview",
          "cli");

  @Test
  void modulesDependOnlyDownwards() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("engine")
        .definedBy("org.oddpress.engine..")
        .layer("behaviours")
        .definedBy("org.oddpress.behaviours..")
        .layer("outputs")
        .definedBy("org.oddpress.outputs..")
        .layer("schema")
        .definedBy("org.oddpress.schema..")
        .layer("preview")
        .definedBy("org.oddpress.preview..")
        .layer("cli")
        .definedBy("org.oddpress.cli..")
        .whereLayer("engine")
        .mayNotAccessAnyLayer()
        .whereLayer("behaviours")
        .mayOnlyAccessLayers("engine")
        .whereLayer("outputs")
        .mayOnlyAccessLayers("engine")
        .whereLayer("schema")
        .mayOnlyAccessLayers("engine")
        .whereLayer("preview")
        .mayOnlyAccessLayers("engine", "outputs", "schema")
        .check(CLASSES);
  }

  /** A line of the list is a package, its classes on offer, and the modules that may use them. */
  @Test
  void modulesUseJustTheInternalClassesThatOthersOffer() throws IOException {
    Set<String> offered = new TreeSet<>();
    Set<String> allowed = new TreeSet<>();
    for (String line : Files.readAllLines(Path.of("api/offered.txt"))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] columns = line.split(" *\\| *", -1);
        for (String name : columns[1].split(" ", -1)) {
          String type = columns[0] + "." + name;
          offered.add(type);
          Stream.of(columns[2].split(" ", -1)).forEach(user -> allowed.add(user + " uses " + type));
        }
      }
    }
    Set<String> used = new TreeSet<>();
    Set<String> uses = new TreeSet<>();
    for (Dependency dependency : internalDependencies()) {
      String user = moduleOf(dependency.getOriginClass());
      if (!user.equals(moduleOf(dependency.getTargetClass()))) {
        used.add(shortName(dependency.getTargetClass()));
        uses.add(user + " uses " + shortName(dependency.getTargetClass()));
      }
    }
    assertThat(uses).isSubsetOf(allowed);
    assertThat(used).containsAll(offered);
  }

  @Test
  void internalPackagesFormNoCycle() {
    for (String module : List.of("engine", "outputs", "schema")) {
      slices()
          .matching("org.oddpress." + module + ".internal.(**)")
          .should()
          .beFreeOfCycles()
          .check(CLASSES);
    }
  }

  @Test
  void theFlowAndTheBehavioursUseNothingInternalOfTheEngine() {
    noClasses()
        .that()
        .resideInAnyPackage("org.oddpress.engine.flow", "org.oddpress.behaviours..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.oddpress.engine.internal..")
        .check(CLASSES);
  }

  @Test
  void eachPackageSaysWhichOfItsModulesPackagesItUses() throws IOException {
    Map<String, String> descriptions = new HashMap<>();
    for (Path file : sources("java")) {
      String folder = file.getParent().toString().replace(file.getFileSystem().getSeparator(), ".");
      descriptions.put(
          folder.substring(folder.indexOf("org.oddpress")),
          Files.readString(file.resolveSibling("package-info.java")).split("\\*/", 2)[0]);
    }
    for (Dependency dependency : internalDependencies()) {
      String user = dependency.getOriginClass().getPackageName();
      String used = dependency.getTargetClass().getBaseComponentType().getPackageName();
      if (user.contains(".internal")
          && !user.equals(used)
          && moduleOf(dependency.getOriginClass()).equals(moduleOf(dependency.getTargetClass()))) {
        assertThat(descriptions.get(user))
            .as("%s uses %s", user, used)
            .containsPattern("[ .]" + used.substring(used.lastIndexOf('.') + 1) + "\\b");
      }
    }
  }

  @Test
  void outputsKnowNothingOfXmlTrees() {
    noClasses()
        .that()
        .resideInAPackage("org.oddpress.outputs..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.sf.saxon..")
        .check(CLASSES);
  }

  /** Saplings and the interfaces in {@code lib} are as public as s9api. */
  @Test
  void saxonBelowItsPublicApiStaysInAFewPlaces() {
    Set<String> users = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      if (type.getPackageName().matches(".*\\.internal\\.(saxon|query|direct)")) {
        continue;
      }
      for (JavaAccess<?> access : type.getAccessesFromSelf()) {
        if (access
            .getTargetOwner()
            .getPackageName()
            .matches("net\\.sf\\.saxon(?!\\.s9api|\\.sapling|\\.lib).*")) {
          users.add(shortName(type));
        }
      }
    }
    assertThat(users)
        .containsExactly(
            "engine.xml.AttributeName",
            "engine.xml.Elements",
            "engine.xml.MirroredTree",
            "engine.xml.NodeTable",
            "engine.xml.Positions",
            "engine.xml.SaxonAxis",
            "engine.xml.SaxonNode",
            "engine.xml.SourceTree",
            "engine.xml.TreeNode",
            "engine.xml.TreeWriter");
  }

  @Test
  void oneGateOpensEveryFile() {
    Pattern opens =
        Pattern.compile(
            "java\\.nio\\.file\\.Files\\.(read(All|String)\\w*|lines|new(InputStream|BufferedReader|ByteChannel))\\(.*|java\\.io\\.(FileInputStream|FileReader|RandomAccessFile)\\..*|java\\.nio\\.channels\\.FileChannel\\.open.*");
    Set<String> openers = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      for (JavaAccess<?> access : type.getAccessesFromSelf()) {
        if (opens.matcher(access.getTarget().getFullName()).matches()) {
          openers.add(shortName(type));
        }
      }
    }
    assertThat(openers).containsExactly("engine.files.FileGate");
  }

  @Test
  void noOutputOrBehaviourGoesByAClassOfTheBuiltInOdd() throws IOException {
    Set<String> classes = new TreeSet<>();
    Pattern attribute = Pattern.compile("cssClass=\"([^\"]+)\"");
    for (Path file : sources("xml")) {
      attribute
          .matcher(Files.readString(file))
          .results()
          .forEach(found -> classes.addAll(List.of(found.group(1).split(" "))));
    }
    assertThat(classes).contains("op-speaker");
    Pattern test = Pattern.compile("(?:hasClass|contains|equals)\\(\"([\\w-]+)\"\\)");
    for (Path file : sources("java")) {
      if (file.startsWith("../outputs") || file.startsWith("../behaviours")) {
        String code = Files.readString(file);
        assertThat(code).as("%s", file).doesNotContain("\"tei-", "Namespaces.TEI");
        assertThat(test.matcher(code).results().map(found -> found.group(1)))
            .as("%s", file)
            .noneMatch(classes::contains);
      }
    }
  }

  private static List<Dependency> internalDependencies() {
    return CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(
            dependency ->
                dependency
                    .getTargetClass()
                    .getBaseComponentType()
                    .getName()
                    .matches("org\\.oddpress\\..*\\.internal\\..*"))
        .toList();
  }

  /** The modules under {@code outputs} count as one. */
  private static String moduleOf(JavaClass type) {
    return shortName(type).split("\\.", 2)[0];
  }

  /** The name of the outermost class, such as {@code engine.files.Uris}. */
  private static String shortName(JavaClass type) {
    return type.getBaseComponentType()
        .getName()
        .replaceAll("org\\.oddpress\\.|internal\\.|\\$.*", "");
  }

  private static List<Path> sources(String ending) throws IOException {
    List<Path> all = new ArrayList<>();
    for (String module : MODULES) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main"))) {
        files.filter(file -> file.toString().endsWith("." + ending)).forEach(all::add);
      }
    }
    return all;
  }
}
