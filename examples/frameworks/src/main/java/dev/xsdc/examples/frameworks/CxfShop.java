package dev.xsdc.examples.frameworks;

import jakarta.jws.WebParam;
import jakarta.jws.WebResult;
import jakarta.jws.WebService;
import jakarta.jws.soap.SOAPBinding;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import org.apache.cxf.annotations.SchemaValidation;
import org.apache.cxf.endpoint.Server;
import org.apache.cxf.jaxws.JaxWsServerFactoryBean;
import org.apache.cxf.ws.addressing.EndpointReferenceUtils;

/** A CXF service whose WSDL holds two schemas and imports a third. */
@WebService(
    name = "Shop",
    serviceName = "ShopService",
    portName = "ShopPort",
    targetNamespace = CxfShop.NAMESPACE,
    wsdlLocation = "classpath:shop.wsdl")
@SOAPBinding(parameterStyle = SOAPBinding.ParameterStyle.BARE)
@SchemaValidation
public final class CxfShop {
  static final String NAMESPACE = "urn:example:shop";

  /** The request. */
  @XmlRootElement(name = "purchase", namespace = NAMESPACE)
  @XmlType(name = "")
  public static final class Purchase {
    @XmlElement(namespace = NAMESPACE)
    public String sku = "";

    @XmlElement(namespace = NAMESPACE)
    public int quantity;

    @XmlElement(namespace = NAMESPACE)
    public String wrapping = "none";
  }

  @WebResult(name = "receipt", partName = "receipt", targetNamespace = NAMESPACE)
  public String buy(
      @WebParam(name = "purchase", partName = "purchase", targetNamespace = NAMESPACE)
          Purchase purchase) {
    return purchase.quantity + " of " + purchase.sku;
  }

  /** Serves at an address, unless the schemas fail to load. */
  public static Server start(String address) {
    JaxWsServerFactoryBean factory = new JaxWsServerFactoryBean();
    factory.setServiceBean(new CxfShop());
    factory.setAddress(address);
    factory.setStart(false);
    Server server = factory.create();
    // When any schema factory fails, CXF logs that and serves without validating.
    if (EndpointReferenceUtils.getSchema(server.getEndpoint().getEndpointInfo().getService())
        == null) {
      server.destroy();
      throw new IllegalStateException("the schemas did not load; CXF has logged why");
    }
    server.start();
    return server;
  }
}
