package dev.xsdc.gradle;

import org.gradle.api.Action;
import org.gradle.api.NamedDomainObjectContainer;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Nested;

/** The block {@code xsdc} of a build script. Each setting is the Maven plugin's of that name. */
public abstract class XsdcExtension {
  /** The settings of the task {@code validateXml}. */
  public interface Validate {
    /** The documents that together make the schema; by default, those that each file names. */
    ListProperty<String> getSchemas();

    /** The allowed document elements; by default, every global element. */
    ListProperty<String> getRoots();

    /** The folder of the XML files; by default, {@code src/main/resources}. */
    DirectoryProperty getDocumentDirectory();

    /** Ant patterns for the files to validate; by default, all that end in {@code .xml}. */
    ListProperty<String> getIncludes();

    /** Ant patterns for the files to leave out. */
    ListProperty<String> getExcludes();

    /** By default, {@code build/reports/xsdc/validateXml} with the format's extension. */
    RegularFileProperty getReportFile();

    /** One of text, json, junit (the default) and sarif. */
    Property<String> getReportFormat();

    /** Whether to read the DTDs and external entities that the files name, if they are local. */
    Property<Boolean> getLoadDtd();
  }

  /** The settings of the task {@code vendorXsd}. */
  public interface Vendor {
    /** The files or web addresses that make one schema; by default, those of the validators. */
    ListProperty<String> getSchemas();

    /** The folder to write to; by default, the source directory. */
    DirectoryProperty getVendorDirectory();

    /** The most to download in all, in megabytes. */
    Property<Integer> getMaxSize();

    /** The time for all downloads, in seconds. */
    Property<Integer> getTimeout();
  }

  private boolean validationConfigured;

  /** Whether the tasks do nothing. */
  public abstract Property<Boolean> getSkip();

  /** 1.0, 1.1, or auto (the default) for 1.1 unless the schema works only in 1.0. */
  public abstract Property<String> getXsdVersion();

  /** Whether only to warn about the faults that other validators let through. */
  public abstract Property<Boolean> getLenient();

  /** OASIS catalogs, by a path from the source directory or by {@code classpath:} and a path. */
  public abstract ListProperty<String> getCatalogs();

  /** Limits to change, by name. */
  public abstract MapProperty<String, Integer> getLimits();

  /** The package of the validators that are made when none is configured. */
  public abstract Property<String> getPackageName();

  /** The folder of the schemas; by default, {@code src/main/xsd}. */
  public abstract DirectoryProperty getSourceDirectory();

  /** The folder of the tests' schemas; by default, {@code src/test/xsd}. */
  public abstract DirectoryProperty getTestSourceDirectory();

  /** The source root to write to. */
  public abstract DirectoryProperty getOutputDirectory();

  /** The tests' source root to write to. */
  public abstract DirectoryProperty getTestOutputDirectory();

  /** The validators to generate; by default, one for each top-level schema. */
  public abstract NamedDomainObjectContainer<Validator> getValidators();

  /** The same for the tests. */
  public abstract NamedDomainObjectContainer<Validator> getTestValidators();

  @Nested
  public abstract Validate getValidate();

  @Nested
  public abstract Vendor getVendor();

  /** Sets up {@code validateXml}, and makes it a part of {@code check}. */
  public void validate(Action<? super Validate> action) {
    validationConfigured = true;
    action.execute(getValidate());
  }

  /** Sets up {@code vendorXsd}. */
  public void vendor(Action<? super Vendor> action) {
    action.execute(getVendor());
  }

  boolean validatesInCheck() {
    return validationConfigured || !getValidate().getSchemas().get().isEmpty();
  }
}
