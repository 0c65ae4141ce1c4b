package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.spi.content.ContentModel;
import dev.xsdc.runtime.spi.content.Wildcard;
import dev.xsdc.runtime.spi.datatype.SimpleType;
import dev.xsdc.runtime.spi.xpath.Assertions;
import dev.xsdc.runtime.spi.xpath.TypeTest;

/** Makes the calls of one row of {@link PackedRows}. */
final class RowUnpacker {
  private final PackedRows table;
  private final String run;
  private final int rowsPerRun;
  private int position;

  RowUnpacker(PackedRows table, String run, int rowsPerRun, int index) {
    this.table = table;
    this.run = run;
    this.rowsPerRun = rowsPerRun;
    position = startOfField(index);
  }

  Row<?> row() {
    Row<?> row = start(word());
    while (run.charAt(position) != 0) {
      String call = word();
      if (fillShared(row, call)) {
        continue;
      }
      if (row instanceof ElementDeclaration.Builder element) {
        fillElement(element, call);
      } else if (row instanceof TypeDefinition.Builder type) {
        fillType(type, call);
      } else if (row instanceof AttributeUse.Builder attribute) {
        fillAttribute(attribute, call);
      } else {
        fillConstraint((IdentityConstraint.Builder) row, call);
      }
    }
    return row;
  }

  private Row<?> start(String call) {
    return switch (call) {
      case "element" -> Rows.element(number(), number());
      case "attribute" -> Rows.attribute(number(), number());
      case "simple" -> Rows.simple(number());
      case "restricts" -> Rows.restricts(number());
      case "extension" -> Rows.extension(number());
      case "unique" -> Rows.unique(string());
      case "key" -> Rows.key(string());
      case "keyref" -> Rows.keyref(string(), number());
      default -> throw unknown(call);
    };
  }

  private boolean fillShared(Row<?> row, String call) {
    switch (call) {
      case "at" -> row.at(string(), number());
      case "byDefault" -> row.byDefault(string(), strings());
      case "fixed" -> row.fixed(string(), strings());
      case "isAbstract" -> row.isAbstract();
      case "blocksExtension" -> row.blocksExtension();
      case "blocksRestriction" -> row.blocksRestriction();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void fillElement(ElementDeclaration.Builder row, String call) {
    switch (call) {
      case "nillable" -> row.nillable();
      case "keys" -> row.keys(string(), string(), number());
      case "when" -> row.when((TypeTest) part(), number());
      case "otherwise" -> row.otherwise(number());
      default -> throw unknown(call);
    }
  }

  private void fillType(TypeDefinition.Builder row, String call) {
    switch (call) {
      case "value" -> row.value((SimpleType) part());
      case "elements" -> row.elements((ContentModel) part());
      case "mixed" -> row.mixed((ContentModel) part());
      case "listOf" -> row.listOf(number());
      case "unionOf" -> row.unionOf(string(), string());
      case "isId" -> row.isId();
      case "holdsIdentifiers" -> row.holdsIdentifiers();
      case "attributes" -> row.attributes((AttributeCheck) part(), number(), string());
      case "anyAttribute" -> row.anyAttribute((Wildcard) part());
      case "activeDefaults" -> row.activeDefaults();
      case "asserts" -> row.asserts((Assertions) part());
      case "localElementTypes" -> row.localElementTypes(string());
      case "localAttributeTypes" -> row.localAttributeTypes(string());
      default -> throw unknown(call);
    }
  }

  private static void fillAttribute(AttributeUse.Builder row, String call) {
    switch (call) {
      case "required" -> row.required();
      case "inheritable" -> row.inheritable();
      case "global" -> row.global();
      default -> throw unknown(call);
    }
  }

  private void fillConstraint(IdentityConstraint.Builder row, String call) {
    switch (call) {
      case "select" -> row.select(paths());
      case "field" -> row.field(string(), paths());
      case "or" -> row.or(paths());
      default -> throw unknown(call);
    }
  }

  /** A path is 1 if it starts with {@code .//}, its steps, its attribute and its namespaces. */
  private KeyPath[] paths() {
    KeyPath[] paths = new KeyPath[number()];
    for (int i = 0; i < paths.length; i++) {
      boolean descendants = number() == 1;
      int[] steps = new int[number()];
      for (int step = 0; step < steps.length; step++) {
        steps[step] = number();
      }
      paths[i] = new KeyPath(descendants, steps, number(), strings());
    }
    return paths;
  }

  private String word() {
    int start = position;
    position = run.indexOf(' ', start) + 1;
    return run.substring(start, position - 1);
  }

  private int number() {
    int start = position;
    position = run.indexOf(' ', start) + 1;
    return Integer.parseInt(run, start, position - 1, 10);
  }

  private Object part() {
    return table.part(number());
  }

  private String string() {
    int start = startOfField(rowsPerRun + number());
    return run.substring(start, run.indexOf(0, start));
  }

  private String[] strings() {
    String[] strings = new String[number()];
    for (int i = 0; i < strings.length; i++) {
      strings[i] = string();
    }
    return strings;
  }

  private int startOfField(int index) {
    int start = 0;
    for (int field = 0; field < index; field++) {
      start = run.indexOf(0, start) + 1;
    }
    return start;
  }

  private static IllegalStateException unknown(String call) {
    return new IllegalStateException("a packed row has the unknown call " + call);
  }
}
