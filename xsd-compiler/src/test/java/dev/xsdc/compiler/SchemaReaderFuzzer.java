package dev.xsdc.compiler;

import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.options.XsdVersion;
import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.SchemaResolver;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** A Jazzer target: whatever the bytes of a schema, the compiler answers with diagnostics. */
public final class SchemaReaderFuzzer {
  private static final String OPEN =
      "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t' targetNamespace='urn:t'>";

  private static final List<String> ELEMENTS =
      words(
          """
          element attribute complexType simpleType sequence choice all group attributeGroup any
          anyAttribute simpleContent complexContent restriction extension list union enumeration
          pattern length minInclusive maxExclusive whiteSpace assertion assert alternative key keyref
          unique selector field openContent defaultOpenContent notation annotation include import
          redefine override""");
  private static final List<String> ATTRIBUTES =
      words(
          """
          name='a' name='b' name='c' ref='t:a' ref='t:b' type='t:a' type='t:b' type='int' type='ID'
          base='t:a' base='t:b' base='string' base='int' base='anyType' itemType='t:a' itemType='int'
          memberTypes='t:a' memberTypes='int' minOccurs='0' minOccurs='2' maxOccurs='0' maxOccurs='3'
          maxOccurs='unbounded' substitutionGroup='t:a' substitutionGroup='t:b' default='1' fixed='1'
          mixed='true' abstract='true' final='#all' block='#all' use='required' use='prohibited'
          form='qualified' namespace='##other' namespace='urn:u' notQName='t:a' mode='suffix'
          processContents='lax' value='1' value='collapse' test='@a' xpath='.' xpath='@a' refer='t:a'
          schemaLocation='0' schemaLocation='1' schemaLocation='2'""");

  private SchemaReaderFuzzer() {}

  /** The first byte chooses the version, and whether the rest is XML or steps that build it. */
  public static void fuzzerTestOneInput(byte[] data) {
    if (data.length == 0) {
      return;
    }
    byte[] rest = Arrays.copyOfRange(data, 1, data.length);
    List<SchemaInput> documents =
        (data[0] & 6) == 0 ? List.of(SchemaInput.ofBytes(address(0), rest)) : build(rest);
    // The resolver answers every request, so that no input leads to a file.
    SchemaResolver resolver =
        request ->
            documents.get(Math.floorMod(Objects.hashCode(request.location()), documents.size()));
    CompilerOptions options =
        CompilerOptions.of((data[0] & 1) == 0 ? XsdVersion.V1_0 : XsdVersion.V1_1);
    Compilation compilation = new SchemaCompiler(options, resolver).check(documents.subList(0, 1));
    if (compilation.render().isEmpty() != compilation.diagnostics().isEmpty()) {
      throw new AssertionError("the report does not show the diagnostics");
    }
  }

  /** Each byte opens an element, adds an attribute, closes an element or starts a document. */
  private static List<SchemaInput> build(byte[] steps) {
    List<SchemaInput> documents = new ArrayList<>();
    StringBuilder text = new StringBuilder(OPEN);
    Deque<String> open = new ArrayDeque<>();
    for (int i = 0; i <= steps.length; i++) {
      int step = i < steps.length ? steps[i] & 0xFF : 0xFF;
      if (step < 0x50) {
        open.push(ELEMENTS.get(step % ELEMENTS.size()));
        text.append('<').append(open.peek()).append(" >");
      } else if (step < 0xC0) {
        if (text.charAt(text.length() - 2) == ' ') {
          text.insert(text.length() - 1, ATTRIBUTES.get(step % ATTRIBUTES.size()) + " ");
        }
      } else if (step < 0xFF) {
        text.append(open.isEmpty() ? "" : "</" + open.pop() + ">");
      } else {
        open.forEach(name -> text.append("</").append(name).append('>'));
        open.clear();
        documents.add(SchemaInput.ofText(address(documents.size()), text + "</schema>"));
        text.setLength(OPEN.length());
      }
    }
    return documents;
  }

  private static URI address(int index) {
    return URI.create("memory:/" + index);
  }

  private static List<String> words(String text) {
    return List.of(text.split("\\s+", -1));
  }
}
