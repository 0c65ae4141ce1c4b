package dev.xsdc.gradle;

import dev.xsdc.compiler.output.ToolBuild;
import dev.xsdc.compiler.project.ValidatorSettings;
import dev.xsdc.compiler.vendor.Downloader;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.gradle.api.Action;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.attributes.LibraryElements;
import org.gradle.api.file.Directory;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Specs;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.TaskProvider;

/** Adds the extension {@code xsdc}, its tasks, and the dependency on the runtime. */
public final class XsdcPlugin implements Plugin<Project> {
  static final String RUNTIME = "dev.xsdc:xsd-runtime:";

  @Override
  public void apply(Project project) {
    project.getPluginManager().apply(JavaPlugin.class);
    String runtime = RUNTIME + ToolBuild.version();
    project.getDependencies().add(JavaPlugin.IMPLEMENTATION_CONFIGURATION_NAME, runtime);
    // A generated class has the runtime's types in its signatures.
    project
        .getPluginManager()
        .withPlugin(
            "java-library",
            library -> project.getDependencies().add(JavaPlugin.API_CONFIGURATION_NAME, runtime));
    new Setup(project).run();
  }

  /** The wiring of one project. */
  private static final class Setup {
    private final Project project;
    private final XsdcExtension xsdc;
    private final Configuration schemaJars;
    private final SourceSet main;
    private final SourceSet test;

    Setup(Project project) {
      this.project = project;
      xsdc = project.getExtensions().create("xsdc", XsdcExtension.class);
      schemaJars = project.getConfigurations().create("xsdc");
      schemaJars.setDescription("Jars that hold schemas, and that the application does not ship.");
      schemaJars.setCanBeConsumed(false);
      SourceSetContainer sourceSets = project.getExtensions().getByType(SourceSetContainer.class);
      main = sourceSets.getByName(SourceSet.MAIN_SOURCE_SET_NAME);
      test = sourceSets.getByName(SourceSet.TEST_SOURCE_SET_NAME);
    }

    void run() {
      setDefaults();
      addGeneration(
          main, xsdc.getSourceDirectory(), xsdc.getOutputDirectory(), xsdc.getValidators());
      addGeneration(
          test,
          xsdc.getTestSourceDirectory(),
          xsdc.getTestOutputDirectory(),
          xsdc.getTestValidators());
      register(
          "checkXsd",
          CheckXsd.class,
          main,
          task -> {
            task.setDescription("Reports the errors in the schemas.");
            task.getOutputs().upToDateWhen(Specs.satisfyAll());
          });
      addValidation();
      addVendoring();
    }

    private void setDefaults() {
      Directory root = project.getLayout().getProjectDirectory();
      xsdc.getSkip().convention(false);
      xsdc.getXsdVersion().convention("auto");
      xsdc.getLenient().convention(false);
      xsdc.getSourceDirectory().convention(root.dir("src/main/xsd"));
      xsdc.getTestSourceDirectory().convention(root.dir("src/test/xsd"));
      xsdc.getOutputDirectory().convention(inBuild("generated/sources/xsdc/java/main"));
      xsdc.getTestOutputDirectory().convention(inBuild("generated/sources/xsdc/java/test"));
      XsdcExtension.Validate validate = xsdc.getValidate();
      validate.getDocumentDirectory().convention(root.dir("src/main/resources"));
      validate.getReportFormat().convention("junit");
      validate.getLoadDtd().convention(false);
      validate
          .getReportFile()
          .convention(
              project
                  .getLayout()
                  .getBuildDirectory()
                  .file(validate.getReportFormat().map(Setup::reportPath)));
      xsdc.getVendor().getVendorDirectory().convention(xsdc.getSourceDirectory());
      xsdc.getVendor().getMaxSize().convention(Downloader.DEFAULT_MEGABYTES);
      xsdc.getVendor().getTimeout().convention(Downloader.DEFAULT_SECONDS);
    }

    private static String reportPath(String format) {
      return "reports/xsdc/validateXml."
          + format.toLowerCase(Locale.ROOT).replace("junit", "xml").replace("text", "txt");
    }

    private void addGeneration(
        SourceSet sources,
        DirectoryProperty schemas,
        DirectoryProperty output,
        Collection<Validator> validators) {
      TaskProvider<GenerateXsd> generate =
          register(
              sources.getTaskName("generate", "Xsd"),
              GenerateXsd.class,
              sources,
              task -> {
                task.setDescription(
                    "Generates the validators of the " + sources.getName() + " sources.");
                task.getSourceDirectory().set(schemas);
                task.getValidators().set(project.provider(() -> Validator.settings(validators)));
                task.getPackageName().set(xsdc.getPackageName());
                task.getProjectGroup().set(project.provider(() -> project.getGroup().toString()));
                task.getSchemasExpected().set(SourceSet.isMain(sources));
                task.getOutputDirectory().set(output);
                task.getResourceDirectory()
                    .set(inBuild("generated/resources/xsdc/" + sources.getName()));
              });
      sources.getJava().srcDir(generate.flatMap(GenerateXsd::getOutputDirectory));
      sources.getResources().srcDir(generate.flatMap(GenerateXsd::getResourceDirectory));
      project
          .getTasks()
          .named(sources.getCompileJavaTaskName())
          .configure(javac -> javac.doFirst(new CompilationCheck(output, ToolBuild.version())));
    }

    private void addValidation() {
      XsdcExtension.Validate settings = xsdc.getValidate();
      TaskProvider<ValidateXml> validate =
          register(
              "validateXml",
              ValidateXml.class,
              main,
              task -> {
                task.setDescription("Validates the XML files of the project.");
                task.getValidators()
                    .set(
                        project.provider(
                            () ->
                                List.of(
                                    ValidatorSettings.of(
                                        null,
                                        List.copyOf(settings.getSchemas().get()),
                                        List.copyOf(settings.getRoots().get())))));
                task.getDocumentDirectory().set(settings.getDocumentDirectory());
                task.getIncludes().set(settings.getIncludes());
                task.getExcludes().set(settings.getExcludes());
                task.getReportFile().set(settings.getReportFile());
                task.getReportFormat().set(settings.getReportFormat());
                task.getLoadDtd().set(settings.getLoadDtd());
                task.getOutputs().upToDateWhen(self -> !((ValidateXml) self).followsDocuments());
                task.getOutputs()
                    .doNotCacheIf(
                        "The documents name further inputs",
                        self -> ((ValidateXml) self).followsDocuments());
              });
      Callable<List<?>> ifWanted = () -> xsdc.validatesInCheck() ? List.of(validate) : List.of();
      project.getTasks().named("check").configure(check -> check.dependsOn(ifWanted));
    }

    private void addVendoring() {
      XsdcExtension.Vendor settings = xsdc.getVendor();
      register(
          "vendorXsd",
          VendorXsd.class,
          main,
          task -> {
            task.setDescription("Downloads what the schemas import from the web, with a catalog.");
            task.getSchemas().convention(settings.getSchemas());
            task.getVendorDirectory().set(settings.getVendorDirectory());
            task.getMaxSize().set(settings.getMaxSize());
            task.getDownloadTimeout().set(settings.getTimeout());
            task.getOffline().set(project.getGradle().getStartParameter().isOffline());
          });
    }

    private <T extends SchemaTask> TaskProvider<T> register(
        String name, Class<T> type, SourceSet sources, Action<T> configuration) {
      Provider<Boolean> skip = xsdc.getSkip();
      return project
          .getTasks()
          .register(
              name,
              type,
              task -> {
                task.setGroup("xsdc");
                task.onlyIf("xsdc.skip is not set", self -> !skip.get());
                task.getXsdVersion().set(xsdc.getXsdVersion());
                task.getLenient().set(xsdc.getLenient());
                task.getCatalogs().set(xsdc.getCatalogs());
                task.getLimits().set(xsdc.getLimits());
                task.getSourceDirectory().set(xsdc.getSourceDirectory());
                task.getValidators()
                    .set(project.provider(() -> Validator.settings(xsdc.getValidators())));
                task.getWorkDirectory().set(inBuild("xsdc/" + name));
                Callable<List<FileCollection>> path =
                    () -> task.needsSchemaPath() ? List.of(jarsOf(sources), schemaJars) : List.of();
                task.getSchemaPath().from(path);
                task.dependsOn(task.getSchemaPath());
                configuration.execute(task);
              });
    }

    /** For javac, another project of the build is only its classes, without its resources. */
    private FileCollection jarsOf(SourceSet sources) {
      LibraryElements jar = project.getObjects().named(LibraryElements.class, LibraryElements.JAR);
      return project
          .getConfigurations()
          .getByName(sources.getCompileClasspathConfigurationName())
          .getIncoming()
          .artifactView(
              view ->
                  view.getAttributes().attribute(LibraryElements.LIBRARY_ELEMENTS_ATTRIBUTE, jar))
          .getFiles();
    }

    private Provider<Directory> inBuild(String path) {
      return project.getLayout().getBuildDirectory().dir(path);
    }
  }
}
