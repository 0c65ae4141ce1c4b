package dev.xsdc.maven;

import dev.xsdc.compiler.project.BuildFailure;
import dev.xsdc.compiler.project.Vendoring;
import dev.xsdc.compiler.vendor.Downloader;
import dev.xsdc.compiler.vendor.Proxies;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.settings.Proxy;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.jspecify.annotations.Nullable;

/**
 * Downloads all that the schemas import from the web, and writes the files and a catalog, to be
 * committed. No other goal opens a connection.
 */
// Maven sets the parameters before it calls execute().
@SuppressWarnings("NullAway.Init")
@Mojo(
    name = "vendor",
    requiresOnline = true,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class VendorMojo extends SchemaMojo {
  /**
   * The files or web addresses that together make a schema. By default, the schemas of validators.
   */
  @Parameter(property = "xsd.schemas")
  List<String> schemas = List.of();

  /** As for the generate goal. By default, each top-level schema in sourceDirectory. */
  @Parameter List<Validator> validators = List.of();

  /** The folder of the schemas. */
  @Parameter(defaultValue = "${project.basedir}/src/main/xsd")
  File sourceDirectory;

  /**
   * The folder to write to. By default, sourceDirectory, where the other goals find the catalog.
   */
  @Parameter(property = "xsd.vendorDirectory")
  @Nullable File vendorDirectory;

  /** The most to download in all, in megabytes. */
  @Parameter(property = "xsd.maxSize", defaultValue = "" + Downloader.DEFAULT_MEGABYTES)
  int maxSize;

  /** The time for all downloads, in seconds. */
  @Parameter(property = "xsd.timeout", defaultValue = "" + Downloader.DEFAULT_SECONDS)
  int timeout;

  @Parameter(defaultValue = "${settings}", readonly = true, required = true)
  Settings settings;

  @Inject SettingsDecrypter decrypter;

  @Override
  Path schemaFolder() {
    return sourceDirectory.toPath();
  }

  @Override
  void run(Problems problems) throws IOException, BuildFailure {
    Path folder = Objects.requireNonNullElse(vendorDirectory, sourceDirectory).toPath();
    new Vendoring(projectSchemas(), folder, this::proxyFor, maxSize, timeout)
        .run(schemas, Validator.settings(validators), problems);
  }

  /**
   * As in Maven itself, a proxy for HTTP serves HTTPS too. Without any, the environment decides.
   */
  private Optional<Proxies.Server> proxyFor(URI address) throws IOException {
    List<Proxy> active = settings.getProxies().stream().filter(Proxy::isActive).toList();
    if (active.isEmpty()) {
      return Proxies.ofEnvironment(System.getenv()).forAddress(address);
    }
    return Stream.of(address.getScheme(), "http")
        .flatMap(
            scheme -> active.stream().filter(proxy -> scheme.equalsIgnoreCase(proxy.getProtocol())))
        .filter(proxy -> !isExempt(address.getHost(), proxy))
        .findFirst()
        .map(proxy -> decrypter.decrypt(new DefaultSettingsDecryptionRequest(proxy)).getProxy())
        .map(
            proxy ->
                new Proxies.Server(
                    proxy.getHost(),
                    proxy.getPort(),
                    Objects.toString(proxy.getUsername(), ""),
                    Objects.toString(proxy.getPassword(), "")));
  }

  private static boolean isExempt(String host, Proxy proxy) {
    return Stream.of(Objects.toString(proxy.getNonProxyHosts(), "").split("[|,]", -1))
        .map(glob -> "(?i)" + Pattern.quote(glob.strip()).replace("*", "\\E.*\\Q"))
        .anyMatch(host::matches);
  }
}
