package dev.xsdc.runtime.adapter;

import static com.google.common.truth.Truth.assertThat;

import com.ctc.wstx.stax.WstxInputFactory;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.xsdc.runtime.ValidationOptions;
import java.io.StringReader;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.transform.stax.StAXSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StaxReaderTest {
  private static final String DOCUMENT =
      "<!DOCTYPE a [<!ELEMENT a ANY>]><a xmlns='u' b='1'>x<?p d?></a>";

  static List<XMLInputFactory> factories() {
    return List.of(
        XMLInputFactory.newDefaultFactory(), new WstxInputFactory(), new InputFactoryImpl());
  }

  @ParameterizedTest
  @MethodSource("factories")
  void readsPastADoctypeWithEveryImplementation(XMLInputFactory factory) throws Exception {
    for (StAXSource source :
        List.of(
            new StAXSource(factory.createXMLStreamReader(new StringReader(DOCUMENT))),
            new StAXSource(factory.createXMLEventReader(new StringReader(DOCUMENT))))) {
      EventLog events = new EventLog();
      Input.of(source).send(ValidationOptions.defaults(), events);
      assertThat(events.toString().replaceAll("@\\S+", ""))
          .isEqualTo("xmlns:=u <{u}a b=1 [x] ?p=d </{u}a");
    }
  }
}
