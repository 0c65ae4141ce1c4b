/**
 * Runs the validators that xsdc generates.
 *
 * <p>The API is the package {@code dev.xsdc.runtime}. The {@code spi} packages are exported only
 * because generated code calls them: they are not for programs.
 */
@SuppressWarnings("module") // The compiler's module is built after this one.
module dev.xsdc.runtime {
  requires transitive java.xml;
  requires static org.jspecify;

  exports dev.xsdc.runtime;
  exports dev.xsdc.runtime.adapter to
      dev.xsdc.compiler;
  exports dev.xsdc.runtime.wording to
      dev.xsdc.compiler;
  exports dev.xsdc.runtime.factory to
      dev.xsdc.compiler;
  exports dev.xsdc.runtime.spi;
  exports dev.xsdc.runtime.spi.content;
  exports dev.xsdc.runtime.spi.datatype;
  exports dev.xsdc.runtime.spi.regex;
  exports dev.xsdc.runtime.spi.value;
  exports dev.xsdc.runtime.spi.xpath;
  exports dev.xsdc.runtime.spi.xpath.fn;
  exports dev.xsdc.runtime.spi.xpath.op;
  exports dev.xsdc.runtime.spi.xpath.regex;
}
