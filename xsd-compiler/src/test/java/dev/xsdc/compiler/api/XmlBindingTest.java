package dev.xsdc.compiler.api;

import static com.google.common.truth.Truth.assertThat;
import static dev.xsdc.compiler.api.Orders.INVALID;
import static dev.xsdc.compiler.api.Orders.NAMESPACE;
import static dev.xsdc.compiler.api.Orders.SCHEMA;
import static dev.xsdc.compiler.api.Orders.VALID;
import static dev.xsdc.compiler.api.Orders.line;
import static dev.xsdc.compiler.api.Orders.order;
import static dev.xsdc.compiler.api.Orders.source;
import static org.junit.jupiter.api.Assertions.assertThrows;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.MarshalException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.UnmarshalException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The schema serves Jakarta XML Binding in both directions. */
class XmlBindingTest {
  @XmlRootElement(namespace = NAMESPACE)
  static final class Order {
    @XmlElement(name = "line", namespace = NAMESPACE)
    final List<Line> lines = new ArrayList<>();
  }

  static final class Line {
    @XmlElement(namespace = NAMESPACE)
    int quantity;
  }

  private static JAXBContext context;

  @BeforeAll
  static void bind() throws JAXBException {
    context = JAXBContext.newInstance(Order.class);
  }

  @Test
  void unmarshalsOnlyWhatIsValid() throws JAXBException {
    Unmarshaller unmarshaller = context.createUnmarshaller();
    unmarshaller.setSchema(SCHEMA);

    UnmarshalException e =
        assertThrows(UnmarshalException.class, () -> unmarshaller.unmarshal(source(INVALID)));
    Order order = (Order) unmarshaller.unmarshal(source(VALID));

    assertThat(e.getLinkedException()).hasMessageThat().contains("<quantity> must be at least 1");
    assertThat(order.lines.get(0).quantity).isEqualTo(1);
  }

  @Test
  void anEventHandlerHearsOfEachErrorWithItsLine() throws JAXBException {
    List<Integer> lines = new ArrayList<>();
    Unmarshaller unmarshaller = context.createUnmarshaller();
    unmarshaller.setSchema(SCHEMA);
    unmarshaller.setEventHandler(event -> lines.add(event.getLocator().getLineNumber()));

    unmarshaller.unmarshal(source(order(line("0") + "\n" + line("1") + "\n" + line("-1"))));

    assertThat(lines).containsExactly(2, 4).inOrder();
  }

  @Test
  void marshalsOnlyWhatIsValid() throws JAXBException {
    Marshaller marshaller = context.createMarshaller();
    marshaller.setSchema(SCHEMA);
    Order order = new Order();
    order.lines.add(new Line());
    StringWriter out = new StringWriter();

    MarshalException e =
        assertThrows(MarshalException.class, () -> marshaller.marshal(order, new StringWriter()));
    order.lines.get(0).quantity = 5;
    marshaller.marshal(order, out);

    assertThat(e.getLinkedException()).hasMessageThat().contains("must be at least 1");
    assertThat(out.toString()).contains("quantity>5</");
  }
}
