package dev.xsdc.examples.frameworks;

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.util.List;
import org.springframework.core.io.ClassPathResource;
import org.springframework.ws.server.EndpointInterceptor;
import org.springframework.ws.server.EndpointInvocationChain;
import org.springframework.ws.server.endpoint.PayloadEndpoint;
import org.springframework.ws.server.endpoint.adapter.PayloadEndpointAdapter;
import org.springframework.ws.soap.saaj.SaajSoapMessageFactory;
import org.springframework.ws.soap.server.SoapMessageDispatcher;
import org.springframework.ws.soap.server.endpoint.interceptor.PayloadValidatingInterceptor;
import org.springframework.ws.transport.http.WebServiceMessageReceiverHttpHandler;

/** A Spring-WS service that answers a valid request with the request itself. */
public final class SpringWsQuotes {
  private SpringWsQuotes() {}

  /** Serves at {@code /quotes}. */
  public static HttpServer start(InetSocketAddress address) throws Exception {
    PayloadValidatingInterceptor validation = new PayloadValidatingInterceptor();
    validation.setSchema(new ClassPathResource("quote.xsd"));
    validation.afterPropertiesSet();

    PayloadEndpoint echo = request -> request;
    SoapMessageDispatcher dispatcher = new SoapMessageDispatcher();
    dispatcher.setEndpointAdapters(List.of(new PayloadEndpointAdapter()));
    dispatcher.setEndpointMappings(
        List.of(
            message -> new EndpointInvocationChain(echo, new EndpointInterceptor[] {validation})));

    SaajSoapMessageFactory messages = new SaajSoapMessageFactory();
    messages.afterPropertiesSet();
    WebServiceMessageReceiverHttpHandler handler = new WebServiceMessageReceiverHttpHandler();
    handler.setMessageFactory(messages);
    handler.setMessageReceiver(dispatcher);

    HttpServer server = HttpServer.create(address, 0);
    server.createContext("/quotes", handler);
    server.start();
    return server;
  }
}
