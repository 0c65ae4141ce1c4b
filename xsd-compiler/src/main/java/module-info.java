/**
 * Compiles XML Schemas to Java validators. Its API is the JAXP schema factories; everything else is
 * reached through the command line or the Maven plugin.
 */
module dev.xsdc.compiler {
  requires transitive dev.xsdc.runtime;
  requires transitive java.xml;
  requires java.compiler;
  requires com.palantir.javapoet;
  requires info.picocli;
  // Only to compile: the jar holds its own copy, in another package.
  requires static xercesImpl;
  requires static jdk.compiler;
  requires static org.jspecify;

  exports dev.xsdc.compiler.jaxp;

  opens dev.xsdc.compiler.cli to
      info.picocli;

  provides javax.xml.validation.SchemaFactory with
      dev.xsdc.compiler.jaxp.Xsd11SchemaFactory;
}
