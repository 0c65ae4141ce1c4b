package dev.xsdc.compiler.project;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopLevelSchemasTest {
  @TempDir Path folder;

  private List<String> classNames() throws IOException {
    return TopLevelSchemas.find(folder, "p").stream().map(ValidatorSettings::className).toList();
  }

  @Test
  void leavesOutPartsAndSubfolders() throws IOException {
    Schemas.write(
        folder.resolve("purchase-order.xsd"),
        "<xs:include schemaLocation='parts/a.xsd'/><xs:import namespace='u' schemaLocation='3d.XSD'/>");
    Schemas.write(
        folder.resolve("parts/a.xsd"), "<xs:redefine schemaLocation='../base types.xsd'/>");
    Schemas.write(folder.resolve("base types.xsd"), "");
    Schemas.write(folder.resolve("3d.XSD"), "");
    Schemas.write(folder.resolve("object.xsd"), "");
    Files.writeString(folder.resolve("catalog.xml"), "");

    assertThat(classNames()).containsExactly("p.X3d", "p.ObjectSchema", "p.PurchaseOrder");
  }

  @Test
  void takesWsdlBesideTheSchemasThatItUses() throws IOException {
    String wsdl = "<definitions xmlns='http://schemas.xmlsoap.org/wsdl/'>%s</definitions>";
    Schemas.write(folder.resolve("order.xsd"), "");
    Files.writeString(
        folder.resolve("order.wsdl"), wsdl.formatted("<import location='part.wsdl'/>"));
    Files.writeString(
        folder.resolve("part.wsdl"),
        wsdl.formatted(
            "<types><schema xmlns='http://www.w3.org/2001/XMLSchema'><include schemaLocation='order.xsd'/></schema></types>"));
    Files.writeString(folder.resolve("stock.wsdl"), wsdl.formatted(""));

    assertThat(classNames()).containsExactly("p.Order", "p.OrderWsdl", "p.Stock");
  }

  @Test
  void keepsDocumentsThatIncludeEachOtherOrAreBroken() throws IOException {
    Schemas.write(folder.resolve("a.xsd"), "<xs:include schemaLocation='b.xsd'/>");
    Schemas.write(folder.resolve("b.xsd"), "<xs:include schemaLocation='a.xsd'/>");
    Schemas.write(folder.resolve("c.xsd"), "<xs:include schemaLocation='none.xsd'/><broken");

    assertThat(classNames()).containsExactly("p.A", "p.B", "p.C");
  }

  @ParameterizedTest
  @CsvSource({"com.acme, com.acme.xsd", "com.acme-corp, com.acme_corp.xsd", "int.3m, _int._3m.xsd"})
  void makesAPackageOfAnyGroup(String groupId, String packageName) {
    assertThat(TopLevelSchemas.defaultPackage(groupId)).isEqualTo(packageName);
  }
}
